import type { Sql } from '../../adapters/db/sql.js';
import type { AskedFact } from '../../domain/ask/select.js';
import { isValuation } from '../../domain/mart/measures.js';
import { monthsColumn } from '../mart/facts.js';

const SHARE_PRICE = 'share_price';

const printed = (sql: Sql, metric: string, ids: string[]) => sql<AskedFact[]>`
  select *, ${monthsColumn(sql)}
  from marts.metric_facts where metric = ${metric} and company_id = any (${ids}::text[])`;

/** A column of marts.valuation in the shape of facts. */
const valued = (sql: Sql, column: string, ids: string[]) => sql<AskedFact[]>`
  select company_id, company, period_end, to_char(period_end, 'YYYY"Q"Q') as quarter, ${column}::text as metric, 'instant' as basis, null as months,
    ${sql(column)} as value, ${sql(column)} as split_adjusted_value, price_date, 'derived' as origin, '{}'::text[] as flags,
    ${column === SHARE_PRICE || column === 'market_cap' ? sql`currency` : sql`null`} as currency
  from marts.valuation where ${sql(column)} is not null and company_id = any (${ids}::text[])`;

/** Every figure that some companies have for a measure. */
export async function factsOf(sql: Sql, key: string, ids: string[]): Promise<AskedFact[]> {
  if (isValuation(key)) return valued(sql, key, ids);
  const facts = await printed(sql, key, ids);
  if (key !== SHARE_PRICE) return facts;
  const imported = (await valued(sql, key, ids)).filter(({ price_date, period_end }) => price_date !== period_end);
  return [...facts, ...imported.map((fact) => ({ ...fact, origin: 'reported' as const }))];
}
