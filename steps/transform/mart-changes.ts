// Notes which rows a build has changed or removed, so that a copy of the mart can be kept in step.
import type { Queries } from '../../adapters/db/sql.js';
import { inScope, type Scope } from './project.js';

/** The relations that can be synced, with what tells their rows apart beside company and period. */
export const SYNCED: Record<string, string[]> = { company_quarter_metrics: [], metric_facts: ['metric', 'basis'] };

/** Builds never overlap and each gets a later time than the last, so a reader who has seen one time has seen all before it. */
export async function noteChanges(tx: Queries, scope: Scope): Promise<void> {
  const [stamp] = await tx<{ at: Date }[]>`
    select greatest(date_trunc('milliseconds', clock_timestamp()), max(changed_at) + interval '1 ms') as at from raw.mart_changes`;
  const isInScope = tx.unsafe(inScope('company_id', scope));
  for (const [relation, more] of Object.entries(SYNCED)) {
    const rest = tx.unsafe(more.length ? more.join(', ') : "'' as metric, '' as basis");
    await tx`
      insert into raw.mart_changes (relation, company_id, period_end, metric, basis, hash, changed_at)
      select ${relation}, company_id, period_end, metric, basis, now.hash, ${stamp!.at}
      from (select company_id, period_end, ${rest}, md5(own::text)::uuid as hash from marts.${tx(relation)} as own where ${isInScope}) as now
      full join (select * from raw.mart_changes where relation = ${relation} and ${isInScope}) as before
        using (company_id, period_end, metric, basis)
      where now.hash is distinct from before.hash
      on conflict (relation, company_id, period_end, metric, basis) do update set hash = excluded.hash, changed_at = excluded.changed_at`;
  }
}

/** The time of the last build that changed anything. */
export async function changedUntil(sql: Queries): Promise<string> {
  const [last] = await sql<{ at: Date }[]>`select coalesce(max(changed_at), 'epoch') as at from raw.mart_changes`;
  return last!.at.toISOString();
}
