// Keeps estimates. They are no facts, so storing one calls for no build.
import { type Queries, upsertRows } from '../../adapters/db/sql.js';

export interface NewEstimate {
  company_id: string;
  period_end: string;
  /** A metric's key, or the id of a series. */
  metric: string;
  basis: 'quarter' | 'ytd' | 'r12' | 'instant';
  source: string;
  /** In base units, with the sign that the reports give the figure. */
  value: number;
  currency: string | null;
  made_on: string;
  label: string | null;
}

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
