import type { Queries } from '../../adapters/db/sql.js';
import { type Converter, converterOf, type DayRate } from '../../domain/figures/currency.js';

/** The currencies besides SEK that the mart has amounts or prices in. */
const foreignCurrencies = async (sql: Queries): Promise<string[]> =>
  (
    await sql<{ currency: string }[]>`
      select currency from marts.metric_facts where currency <> 'SEK'
      union select currency from intermediate.int_prices where currency <> 'SEK' order by 1`
  ).map(({ currency }) => currency);

/** The rates into a currency `from` some others: by default from all that the mart has. */
export async function converterTo(sql: Queries, to: string, from?: string[]): Promise<Converter> {
  const others = (from ?? (await foreignCurrencies(sql))).filter((own) => own !== to);
  if (from && others.length === 0) return converterOf([], to);
  const currencies = [to, ...others].filter((own) => own !== 'SEK');
  const rows = await sql<DayRate[]>`
    select currency, rate_date, sek_per_unit from marts.exchange_rates
    where currency = any (${currencies}::text[]) order by rate_date`;
  return converterOf(rows, to);
}
