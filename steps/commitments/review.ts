// Confirming, correcting and rejecting a commitment or a rating. The decisions are listed and undone as all others are.
import { randomUUID } from 'node:crypto';
import { insertRows, lockFor } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import {
  bareCommitment,
  bareRating,
  type Decided,
  type DecidedCommitment,
  type DecidedRating,
} from '../../domain/commitments/decided.js';
import { type TypedLimits, typedLimits, type TypedRating, typedRating } from '../../domain/commitments/typed.js';
import type { Commitment, Rating } from '../../domain/commitments/types.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import type { ListedDecision, Reviewed } from '../../domain/mart/decisions.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { openMart } from '../mart/open.js';
import { listDecisions } from '../review/decisions.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';

export const QUOTED_ACTIONS = ['confirm', 'set', 'not_reported'] as const;

export interface QuotedDecision {
  /** `not_reported` rejects it. */
  action: (typeof QUOTED_ACTIONS)[number];
  reason?: string;
}

type Noun = 'commitment' | 'rating';

const SHARED = ['ordinal', 'quote', 'page', 'box'];

/** What a decision keeps of the row, so that it needs no reading to stand on. */
const KEPT: Record<Noun, string[]> = {
  commitment: [
    ...[...SHARED, 'sole_subject_id', 'kind', 'metric', 'measure', 'low', 'high'],
    ...['currency', 'for_period_end', 'previous', 'status', 'qualifier'],
  ],
  rating: [...SHARED, 'agency', 'rating', 'outlook', 'previous_rating'],
};

interface Standing<Read, Row> {
  id: string;
  report: Pick<Commitment, 'company_id' | 'company' | 'period_end' | 'report_id'>;
  read: Read;
  /** Its row in the mart, unless it is rejected. */
  row: Row | null;
}

/** It is also found by an id that it had when the standing decision was made. */
async function standingOf<Read, Row>(services: Services, noun: Noun, id: string): Promise<Standing<Read, Row>> {
  const { sql, relation } = await openMart(services);
  const key = sql(`${noun}_id`);
  const [found] = await sql<Standing<Read, Row>[]>`
    select
      own.${key} as id,
      jsonb_build_object('company_id', company_id, 'company', name, 'period_end', period_end, 'report_id', report_id) as report,
      (select jsonb_object_agg(key, value) from jsonb_each(to_jsonb(own)) where key = any (${KEPT[noun]}::text[])) as read,
      (select to_jsonb(mart) from ${relation(`${noun}s`)} as mart where (mart.company_id, mart.${key}) = (own.company_id, own.${key})) as row
    from ${relation(`int_${noun}s`)} as own join raw.companies on companies.id = company_id
    where own.${key} = ${id} or correction_id in (select id from raw.quoted_corrections where quoted_id = ${id})`;
  if (found) return found;
  throw new KvartalError('not_found', `No ${noun} has the id ${id}. \`kvartal commitments\` lists them.`);
}

async function decisionsOn(services: Services, own: Standing<Decided, unknown>): Promise<ListedDecision[]> {
  const subjectOf = (read: Decided | null) => (read && 'kind' in read ? read.sole_subject_id : null);
  const subject = subjectOf(own.read);
  const all = await listDecisions(services, own.report.company_id);
  return all.filter(({ metric, quoted }) => metric === own.id || (subject !== null && subjectOf(quoted) === subject));
}

export async function reviewedCommitment(services: Services, id: string): Promise<Reviewed<Commitment>> {
  const own = await standingOf<DecidedCommitment, Commitment>(services, 'commitment', id);
  const row = own.row ?? bareCommitment(own.read, own.id, own.report);
  return { row, is_rejected: !own.row, decisions: await decisionsOn(services, own) };
}

export async function reviewedRating(services: Services, id: string): Promise<Reviewed<Rating>> {
  const own = await standingOf<DecidedRating, Rating>(services, 'rating', id);
  const row = own.row ?? bareRating(own.read, own.id, own.report);
  return { row, is_rejected: !own.row, decisions: await decisionsOn(services, own) };
}

/** The same decision twice in a row is one. */
async function store(services: Services, own: Standing<Decided, unknown>, decision: QuotedDecision, quoted: Decided) {
  const { action, reason = '' } = decision;
  const { company_id, period_end, report_id } = own.report;
  const id = randomUUID();
  const row = {
    ...{ id, decision_id: id, company_id, period_end, metric: own.id, basis: 'instant', action, reason },
    ...{ report_id, page: quoted.page, box: quoted.box, quoted_id: own.id, quoted },
  };
  const sql = await services.db();
  await sql.begin(async (tx) => {
    await lockFor(tx, `corrections of ${company_id}`);
    const { count } = await tx`
      select from (
        select * from raw.quoted_corrections where report_id = ${report_id} and quoted_id = ${own.id} and undone_at is null
        order by created_at desc limit 1
      ) as latest
      where action = ${action} and quoted = ${JSON.stringify(quoted)}::text::jsonb and ${reason} in ('', reason)`;
    if (count) return;
    await insertRows(tx, 'raw.decisions', [row]);
    await markStale(tx, [company_id], 'raw.quoted_corrections');
  });
  await buildMarts(services);
}

function assertNothingTyped(...fields: unknown[]): void {
  if (fields.some((field) => field !== undefined)) throw new UsageError('Only the action "set" takes values.');
}

export async function decideCommitment(services: Services, id: string, decision: QuotedDecision & TypedLimits) {
  const own = await standingOf<DecidedCommitment, Commitment>(services, 'commitment', id);
  const { catalogue } = services;
  if (decision.action !== 'set') assertNothingTyped(decision.low, decision.high);
  const typed = decision.action === 'set' && typedLimits(own.read, decision, measuresOf(catalogue), catalogue.metrics);
  await store(services, own, decision, { ...own.read, ...typed });
  return reviewedCommitment(services, own.id);
}

export async function decideRating(services: Services, id: string, decision: QuotedDecision & TypedRating) {
  const own = await standingOf<DecidedRating, Rating>(services, 'rating', id);
  if (decision.action !== 'set') assertNothingTyped(decision.rating, decision.outlook);
  const typed = decision.action === 'set' && typedRating(own.read, decision);
  await store(services, own, decision, { ...own.read, ...typed });
  return reviewedRating(services, own.id);
}
