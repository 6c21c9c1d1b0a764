// Rows of the mart's own relations, in one currency.
import type { Queries } from '../../adapters/db/sql.js';
import { type Catalogue, columnOf } from '../../domain/catalogue.js';
import { atRate, type Converter, currencyCode } from '../../domain/figures/currency.js';
import { unique } from '../../domain/lists.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import { hasCurrency } from '../../domain/mart/recipes.js';
import type { Row, Sheet } from '../../domain/mart/sheet.js';
import { monthOfDate } from '../../domain/periods.js';
import { converterTo } from './currency.js';

const FACT_COLUMNS = { original_value: 'numeric', original_currency: 'text', exchange_rate: 'numeric' };
const WIDE_COLUMNS = { conversion: 'text' };

const amountAt = (value: unknown, rate: number | undefined) =>
  typeof value === 'number' && rate ? atRate(value, rate) : null;

function convertedFact(row: Row, { to, rateFor }: Converter): Row {
  const [currency, day, start] = [row.currency, row.period_end, row.period_start] as (string | null)[];
  if (!currency || currency === to)
    return { ...row, original_value: null, original_currency: null, exchange_rate: null };
  const months = start && row.basis !== 'instant' ? monthOfDate(day!) - monthOfDate(start) + 1 : null;
  const rate = rateFor({ currency, day: day!, months });
  return {
    ...row,
    ...{ value: amountAt(row.value, rate), split_adjusted_value: amountAt(row.split_adjusted_value, rate) },
    ...{ currency: to, original_value: row.value, original_currency: currency, exchange_rate: rate ?? null },
  };
}

function convertedQuarter(row: Row, catalogue: Catalogue, { to, rateFor }: Converter): Row {
  const result: Row = { ...row, currency: row.currency && to, per_share_currency: row.per_share_currency && to };
  const notes: string[] = [];
  for (const measure of factMeasuresOf(catalogue).filter(hasCurrency)) {
    const isPerShare = measure.key.endsWith('per_share') || measure.key === 'share_price';
    const currency = ((isPerShare ? row.per_share_currency : null) ?? row.currency) as string | null;
    const column = columnOf(measure);
    if (typeof row[column] !== 'number' || !currency || currency === to) continue;
    const months = measure.kind === 'flow' ? 3 : null;
    const rate = rateFor({ currency, day: row.period_end as string, months });
    result[column] = amountAt(row[column], rate);
    notes.push(`${months ? 'flows' : 'balances'} in ${currency} ${rate ? `converted at ${rate}` : 'have no rate'}`);
  }
  return { ...result, conversion: unique(notes).join('; ') || null };
}

/** With a currency, amounts are converted, or empty for want of a rate, and the last columns say how. */
export async function sheetInCurrency(
  sql: Queries,
  catalogue: Catalogue,
  sheet: Sheet,
  currency: string | undefined,
): Promise<Sheet> {
  const code = currencyCode(currency);
  if (!code) return sheet;
  const converter = await converterTo(sql, code);
  const isOfFacts = sheet.columns.includes('value');
  const added = isOfFacts ? FACT_COLUMNS : WIDE_COLUMNS;
  return {
    columns: [...sheet.columns, ...Object.keys(added)],
    types: { ...sheet.types, ...added },
    rows: sheet.rows.map((row) =>
      isOfFacts ? convertedFact(row, converter) : convertedQuarter(row, catalogue, converter),
    ),
  };
}
