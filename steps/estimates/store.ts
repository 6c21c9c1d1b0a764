// Keeps estimates. They are no facts, so storing one calls for no build.
import { type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Estimate } from '../../domain/estimates/types.js';

export type NewEstimate = Estimate;

const KEY = ['company_id', 'period_end', 'metric', 'basis', 'source'] as const;

/** An estimate replaces the same source's earlier one of that figure, also within the list. */
export async function saveEstimates(sql: Queries, estimates: NewEstimate[]): Promise<void> {
  const rows = new Map<string, NewEstimate>();
  for (const { company_id, period_end, metric, basis, source, value, currency, made_on, label } of estimates) {
    const row = { company_id, period_end, metric, basis, source, value, currency, made_on, label };
    rows.set(JSON.stringify(KEY.map((column) => row[column])), row);
  }
  await upsertRows(sql, 'raw.estimates', [...KEY], [...rows.values()]);
}

export const estimatesFor = (sql: Queries, companyId: string, periodEnd: string) => sql<Estimate[]>`
  select * from raw.estimates where company_id = ${companyId} and period_end = ${periodEnd} order by lower(source), metric, basis`;
