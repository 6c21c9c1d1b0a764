import type { Sql } from '../../adapters/db/sql.js';
import { type Converter, converterOf, type DayRate } from '../../domain/figures/currency.js';

/** The currencies besides SEK that the mart has amounts or prices in. */
const foreignCurrencies = async (sql: Sql): Promise<string[]> =>
  (
    await sql<{ currency: string }[]>`
      select currency from marts.metric_facts where currency <> 'SEK'
      union select currency from intermediate.int_prices where currency <> 'SEK' order by 1`
  ).map(({ currency }) => currency);

export async function converterTo(sql: Sql, to: string): Promise<Converter> {
  const currencies = [to, ...(await foreignCurrencies(sql))].filter((own) => own !== 'SEK');
  const rows = await sql<DayRate[]>`
    select currency, rate_date, sek_per_unit from marts.exchange_rates
    where currency = any (${currencies}::text[]) order by rate_date`;
  return converterOf(rows, to);
}
