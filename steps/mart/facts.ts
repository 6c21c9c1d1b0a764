import type { Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { columnOf, findMetric } from '../../domain/catalogue.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import type { BriefFact, CompanyHistory, Peers, Restatement, StoredReport } from '../../domain/mart/types.js';
import { type Basis, parsePeriod, quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { freshMarts } from './fresh.js';

export interface MartFilter {
  company?: string;
  period?: string;
  /** In the wide mart it leaves out the other metrics' columns. */
  metric?: string;
  limit?: number;
  offset?: number;
}

export const BRIEF = [
  'company_id',
  'company',
  'period_end',
  'metric',
  'basis',
  'value',
  'currency',
  'origin',
  'flags',
  'split_adjusted_value',
  'derived_yoy_change',
  'derived_yoy_change_pct',
];

/** The rows of a mart relation, with its columns in order even when there are no rows. */
export async function martRows(
  services: Services,
  relation: 'company_quarter_metrics' | 'metric_facts',
  { company, period, metric, limit, offset }: MartFilter = {},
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
  return {
    columns,
    rows: key ? rows.map((row) => Object.fromEntries(columns.map((name) => [name, row[name] as unknown]))) : [...rows],
  };
}

/** Every company's figures for a quarter; by default the latest for which a report has been read. */
export async function peers(services: Services, period: string | undefined, basis: Basis = 'quarter'): Promise<Peers> {
  const sql = await freshMarts(services);
  const known = await sql<
    { period_end: string; reports: number }[]
  >`select period_end, sum(reports) as reports from marts.coverage group by 1 order by 1 desc`;
  const chosen = period ? parsePeriod(period) : (known.find(({ reports }) => reports > 0) ?? known[0])?.period_end;
  const quarter = chosen ? quarterLabel(chosen) : null;
  const ends = known.map(({ period_end }) => period_end).filter((end) => quarterLabel(end) === quarter);
  const facts = await sql<BriefFact[]>`
    select ${sql(BRIEF)} from marts.metric_facts where period_end = any (${ends}::date[]) and basis in ('instant', ${basis}) order by period_end`;
  return { quarters: [...new Set(known.map(({ period_end }) => quarterLabel(period_end)))], quarter, facts };
}

/** One company's figures over time, with its reports and restatements. */
export async function companyHistory(
  services: Services,
  typed: string,
  basis: Basis = 'quarter',
): Promise<CompanyHistory> {
  const sql = await freshMarts(services);
  const { id, name } = await requireCompany(sql, typed);
  return {
    name,
    facts: await sql<
      BriefFact[]
    >`select ${sql(BRIEF)} from marts.metric_facts where company_id = ${id} and basis in ('instant', ${basis}) order by period_end`,
    reports: await sql<
      StoredReport[]
    >`select * from raw.reports where company_id = ${id} order by period_end desc, created_at desc`,
    restatements: await sql<
      Restatement[]
    >`select * from marts.restatements where company_id = ${id} order by period_end desc, metric`,
  };
}

/** The length of a flow's period, as a column beside those of marts.metric_facts. */
export const monthsColumn = (sql: Sql) => sql`round((period_end - period_start) / 30.4)::int as months`;
