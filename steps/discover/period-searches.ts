import { upsertRows } from '../../adapters/db/sql.js';
import { quarterEndOf } from '../../domain/periods.js';
import type { Search } from './search.js';

/** Keeps how the look for a quarter ended, so that a gap can be shown with its cause. */
export async function notePeriodSearch(
  { services, company }: Search,
  periodEnd: string,
  outcome: string,
  notes: string[],
): Promise<void> {
  const key = { company_id: company.id, period_end: quarterEndOf(periodEnd) };
  await upsertRows(await services.db(), 'raw.period_searches', Object.keys(key), [
    { ...key, outcome, notes, searched_at: new Date() },
  ]);
}
