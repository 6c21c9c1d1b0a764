// Notes which rows a build has changed or removed, so that a copy of the mart can be kept in step.
import type { Queries } from '../../adapters/db/sql.js';
import { hasChanged, type Slice, slicesOf } from '../../domain/mart/changes.js';
import type { News } from './news.js';
import { inDays, inScope } from './project.js';

/** The relations that can be synced, with what tells their rows apart beside company and period. */
export const SYNCED: Record<string, string[]> = { company_quarter_metrics: [], metric_facts: ['metric', 'basis'] };

async function noteSlice(tx: Queries, relation: string, { companySet, from, metrics }: Slice, at: Date): Promise<void> {
  const isCovered = tx.unsafe(
    `${inScope('company_id', companySet)} and ${inDays('period_end', from)} and ${inScope('metric', metrics)}`,
  );
  const rest = tx.unsafe(SYNCED[relation]!.join(', ') || "'' as metric, '' as basis");
  await tx`
    insert into raw.mart_changes (relation, company_id, period_end, metric, basis, hash, changed_at)
    select ${relation}, company_id, period_end, metric, basis, now.hash, ${at}
    from (select company_id, period_end, ${rest}, md5(own::text)::uuid as hash from marts.${tx(relation)} as own where ${isCovered}) as now
    full join (select * from raw.mart_changes where relation = ${relation} and ${isCovered}) as before
      using (company_id, period_end, metric, basis)
    where now.hash is distinct from before.hash
    on conflict (relation, company_id, period_end, metric, basis) do update set hash = excluded.hash, changed_at = excluded.changed_at`;
}

/** Builds never overlap and each gets a later time than the last, so a reader who has seen one time has seen all before it. */
export async function noteChanges(tx: Queries, news: News): Promise<void> {
  const changed = Object.keys(SYNCED).filter((relation) => hasChanged(news.of(relation)));
  if (changed.length === 0) return;
  const [stamp] = await tx<{ at: Date }[]>`
    select greatest(date_trunc('milliseconds', clock_timestamp()), max(changed_at) + interval '1 ms') as at from raw.mart_changes`;
  for (const relation of changed)
    for (const slice of slicesOf(news.of(relation))) await noteSlice(tx, relation, slice, stamp!.at);
}

/** The time of the last build that changed anything. */
export async function changedUntil(sql: Queries): Promise<string> {
  const [last] = await sql<{ at: Date }[]>`select coalesce(max(changed_at), 'epoch') as at from raw.mart_changes`;
  return last!.at.toISOString();
}
