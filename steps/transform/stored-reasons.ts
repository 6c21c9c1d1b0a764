import { json, type Queries } from '../../adapters/db/sql.js';
import { reasonOfSentence } from '../../domain/language/old-sentences.js';
import type { Reasons } from '../../domain/language/reasons.js';

async function codeVerdicts(sql: Queries, reasons: Reasons): Promise<void> {
  const stored = await sql<{ reason: string }[]>`select distinct reason from raw.candidates where reason_code is null`;
  const known = stored.flatMap(({ reason: sentence }) => {
    const reason = reasonOfSentence(reasons, sentence);
    return reason ? { sentence, ...reason } : [];
  });
  if (known.length === 0) return;
  await sql`
    update raw.candidates set reason_code = known.code, reason_params = known.params
    from jsonb_to_recordset(${json(sql, known)}) as known (sentence text, code text, params jsonb)
    where reason = known.sentence and reason_code is null`;
}

async function codeChecks(sql: Queries, reasons: Reasons): Promise<void> {
  const stored = await sql<{ checks: string[] }[]>`
    select distinct checks from raw.candidates where check_reasons is null and checks <> '{}'`;
  if (stored.length === 0) return;
  const known = stored.map(({ checks }) => ({
    checks,
    reasons: checks.map((sentence) => reasonOfSentence(reasons, sentence) ?? null),
  }));
  await sql`
    update raw.candidates set check_reasons = known.reasons
    from jsonb_to_recordset(${json(sql, known)}) as known (checks text[], reasons jsonb)
    where candidates.checks = known.checks and check_reasons is null`;
}

/** Gives codes to the reasons that an earlier release stored as sentences alone. */
export async function addReasonCodes(sql: Queries, reasons: Reasons): Promise<void> {
  await codeVerdicts(sql, reasons);
  await codeChecks(sql, reasons);
}
