// The one loader of facts: printed, derived, credit, valuation and member figures are all rows of marts.all_facts.
import type { Fragment } from 'postgres';
import { json, type Queries } from '../../adapters/db/sql.js';
import { type FactKey, factIdOf, SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import type { OpenMetric } from '../../domain/figures/stored.js';
import { groupBy } from '../../domain/lists.js';
import { isCreditMeasure, measuresOf } from '../../domain/mart/measures.js';
import type { Fact, Slot } from '../../domain/mart/types.js';
import type { Mart } from '../mart/open.js';

/** Whose figure a fact is, and what dates it: the group's or a member's at a period's end, or the share's on a day. */
export type FactKind = 'group' | 'member' | 'price';

/** Some of a company's facts. Its `days` are the ends of periods, or the days of prices. */
export interface Need {
  company_id: string;
  metrics: string[];
  days: string[];
  /** Only the flows of these lengths. */
  months?: number[];
}

export const kindOf = ({ price_date, breakdown }: FactKey): FactKind =>
  price_date ? 'price' : breakdown ? 'member' : 'group';

/** Holds for the rows of a slot. */
export const atSlot = (sql: Queries, { company_id, period_end, metric, basis }: Slot): Fragment =>
  sql`(${sql(SLOT_COLUMNS)}) = (${company_id}, ${period_end}::date, ${metric}, ${basis})`;

const asksAny = ({ metrics, days }: Need): boolean => metrics.length > 0 && days.length > 0;

const eachNeed = (sql: Queries, needs: Need[]): Fragment => sql`
  jsonb_to_recordset(${json(sql, needs.filter(asksAny))}) as need (company_id text, metrics text[], days date[], months int[])`;

/**
 * The parts of marts.all_facts that can hold some facts. They are read one by one, since planning a query of the whole view takes
 * as long as running it.
 */
function partsFor({ catalogue }: Mart, kind: FactKind, needs: Need[]): [model: string, needs: Need[]][] {
  if (kind !== 'group') return [[`int_${kind}_facts`, needs]];
  const credit = measuresOf(catalogue)
    .filter(isCreditMeasure)
    .map(({ key }) => key);
  const only = (isCredit: boolean) =>
    needs.map((need) => ({ ...need, metrics: need.metrics.filter((key) => credit.includes(key) === isCredit) }));
  return [
    ['int_group_facts', only(false)],
    ['int_credit_facts', only(true)],
  ];
}

/** With no columns named it gives them all. */
export async function loadFacts<Row extends object>(
  mart: Mart,
  kind: FactKind,
  needs: Need[],
  columns?: readonly string[],
): Promise<Row[]> {
  const { sql, relation } = mart;
  let facts: Row[] = [];
  for (const [model, own] of partsFor(mart, kind, needs).filter(([, own]) => own.some(asksAny))) {
    // "offset 0" keeps each need an index look-up.
    const rows = await sql<Row[]>`
      select facts.*
      from ${eachNeed(sql, own)}
      cross join lateral (
        select ${columns ? sql(columns) : sql`*`} from ${relation(model)} as own
        where own.company_id = need.company_id and ${sql(kind === 'price' ? 'price_date' : 'period_end')} = any (need.days)
          and metric = any (need.metrics) and (own.months = any (need.months)) is not false
        offset 0
      ) as facts`;
    facts = facts.concat(rows);
  }
  return facts;
}

/** The whole rows at some keys, by their ids. A row that only says why a measure is withheld is among them. */
export async function factsAt<Row extends Pick<Fact, 'fact_id'> = Fact>(
  mart: Mart,
  keys: FactKey[],
): Promise<Map<string, Row>> {
  const found = new Map<string, Row>();
  for (const [kind, own] of groupBy(new Map(keys.map((key) => [factIdOf(key), key])).values(), kindOf)) {
    const needs = own.map((key) => ({
      company_id: key.company_id,
      metrics: [key.metric],
      days: [key.price_date ?? key.period_end],
    }));
    for (const fact of await loadFacts<Row>(mart, kind, needs)) found.set(fact.fact_id, fact);
  }
  return found;
}

/** Of the metrics that some needs name, those that are unresolved or withdrawn. */
export async function loadOpenMetrics({ sql, relation }: Mart, needs: Need[]): Promise<OpenMetric[]> {
  if (!needs.some(asksAny)) return [];
  return sql<OpenMetric[]>`
    select company_id, period_end, metric, bool_or(is_withdrawn) as is_withdrawn
    from ${eachNeed(sql, needs)}
    cross join lateral (
      select period_end, metric, is_withdrawn from (
        select company_id, report_period_end as period_end, metric, false as is_withdrawn
        from ${relation('stg_reports')} join ${relation('stg_outcomes')} using (report_id) where outcome = 'unresolved'
        union all
        select company_id, period_end, metric, true from ${relation('stg_corrections')} where action = 'not_reported' and undone_at is null
      ) as both_kinds
      where company_id = need.company_id and period_end = any (need.days) and metric = any (need.metrics)
      offset 0
    ) as open
    group by company_id, period_end, metric`;
}
