// Of years of daily prices, the days that a query can mean.
import { json } from '../../adapters/db/sql.js';
import type { PriceDay } from '../../domain/figures/choose.js';
import type { Stretch } from '../../domain/figures/needs.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Mart } from '../mart/open.js';

type Row = PriceDay & { company_id: string };

export interface PriceSearch {
  company_id: string;
  /** Each month's last price within these is taken, and the first to meet each report. */
  stretches: Stretch[];
  /** These are taken too. */
  days: string[];
}

/** Each company's oldest and newest price. */
export async function outerPriceDays({ sql, relation }: Mart, ids: string[]): Promise<Map<string, PriceDay[]>> {
  const prices = sql`select price_date, period_end from ${relation('int_prices')} where company_id = id`;
  const rows = await sql<Row[]>`
    select id as company_id, edges.*
    from unnest(${ids}::text[]) as id, lateral (
      (${prices} order by price_date limit 1) union all (${prices} order by price_date desc limit 1)
    ) as edges
    order by price_date`;
  return groupBy(rows, ({ company_id }) => company_id);
}

function merged(stretches: Stretch[]): Stretch[] {
  const result: Stretch[] = [];
  for (const [first, last] of stretches.toSorted(([a], [b]) => a.localeCompare(b))) {
    const open = result.at(-1);
    if (!open || first > open[1]) result.push([first, last]);
    else if (last > open[1]) open[1] = last;
  }
  return result;
}

export async function priceDaysIn({ sql, relation }: Mart, searches: PriceSearch[]): Promise<Map<string, PriceDay[]>> {
  const stretches = searches.flatMap(({ company_id: id, stretches, days }) =>
    merged(stretches).map(([first, last]) => ({
      id,
      first,
      last,
      days: unique(days).filter((day) => day >= first && day <= last),
    })),
  );
  const rows = await sql<Row[]>`
    select id as company_id, prices.*
    from jsonb_to_recordset(${json(sql, stretches)}) as stretch (id text, first date, last date, days date[])
    cross join lateral (
      select price_date, period_end from ${relation('int_prices')}
      where company_id = id and price_date between first and last and (is_last_of_month or is_first_of_period or price_date = any (days))
      offset 0
    ) as prices
    order by price_date`;
  return groupBy(rows, ({ company_id }) => company_id);
}
