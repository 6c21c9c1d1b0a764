// The mart's own relations, row for row, as a BI tool sees them.
import type { Services } from '../../adapters/services.js';
import { columnOf, findMetric } from '../../domain/catalogue.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { asOf } from '../mart/as-of.js';
import { freshMarts } from '../mart/fresh.js';
import { sheetInCurrency } from './converted-rows.js';

export interface MartFilter {
  company?: string;
  period?: string;
  /** In the wide mart it leaves out the other metrics' columns. */
  metric?: string;
  /** Amounts are converted to it. */
  currency?: string;
  limit?: number;
  offset?: number;
  /** Only what was public on this day. */
  as_of?: string;
}

type Relation = 'company_quarter_metrics' | 'metric_facts';

/** Runs work on the relations as they stood on the filter's day. */
export async function asFiltered<T>(
  services: Services,
  marts: Relation[],
  { as_of: day, company }: MartFilter,
  work: (services: Services) => Promise<T>,
): Promise<T> {
  const scope = day && company ? [(await requireCompany(await services.db(), company)).id] : undefined;
  return asOf(services, { day, marts, scope }, work);
}

/** The rows of a mart relation, with its columns in order even when there are no rows. */
export const martRows = (services: Services, relation: Relation, filter: MartFilter = {}) =>
  asFiltered(services, [relation], filter, (then) => rowsOf(then, relation, filter));

async function rowsOf(
  services: Services,
  relation: Relation,
  { company, period, metric, currency, limit, offset }: MartFilter,
): Promise<{ columns: string[]; rows: Record<string, unknown>[] }> {
  const sql = await freshMarts(services);
  const measures = factMeasuresOf(services.catalogue);
  const key = metric && findMetric({ metrics: measures }, metric).key;
  const rows = await sql`
    select * from marts.${sql(relation)}
    where true
      ${company ? sql`and company_id = ${(await requireCompany(sql, company)).id}` : sql``}
      ${period ? sql`and quarter = ${quarterLabel(parsePeriod(period))}` : sql``}
      ${key && relation === 'metric_facts' ? sql`and metric = ${key}` : sql``}
    order by company, company_id, period_end ${relation === 'metric_facts' ? sql`, metric, basis` : sql``}
    limit ${limit ?? null} offset ${offset ?? 0}`;
  const others = key ? measures.filter((own) => own.key !== key).map(columnOf) : [];
  const columns = rows.columns.map(({ name }) => name).filter((name) => !others.includes(name));
  const kept = key
    ? rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name] as unknown])))
    : [...rows];
  return sheetInCurrency(sql, services.catalogue, { columns, rows: kept }, currency);
}
