// Share prices as exchanges, brokers and spreadsheets save them.
import { faultOf, isFooter, type TableLine } from './csv-rows.js';
import { KvartalError } from '../errors.js';
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from '../language/numbers.js';
import { readPeriodPhrase } from '../language/period-phrases.js';
import { oncePerWordLists, printedTermOf } from '../language/word-lists.js';
import { slugOf } from '../text.js';

export interface PriceRow {
  line: number;
  /** Its ISIN, ticker and name, as far as the file gives them. */
  names: string[];
  date: string;
  price: number;
  currency?: string;
}

// Of several columns for the price, the first that matches is taken.
const COLUMNS = {
  date: [/^(?:date|datum|dag|day|handelsdag|trade-date|trading-day|price-date|kursdatum|tid|time|timestamp)$/],
  price: [
    /^(?:close|closing|closing-price|close-price|close-last|stangning|stangningskurs|slutkurs|stangningspris|closeprice)(?:-[a-z]{3})?$/,
    /^(?:last|last-price|senast|senaste|senast-betalt|senaste-kurs|sista|sista-betalkurs|price|share-price|kurs|pris|aktiekurs|borskurs)(?:-[a-z]{3})?$/,
  ],
  names: [
    /^isin(?:-kod|-code)?$/,
    /^(?:ticker|symbol|kortnamn)$/,
    /^(?:name|namn|company|bolag|aktie|instrument|vardepapper|share)$/,
  ],
  currency: [/^(?:currency|valuta|ccy)$/],
};
const NO_VALUE = /^(?:|-+|–|n\/?a|null|0(?:[.,]0+)?)$/i;
const DAY_AND_MONTH = /^(\d\d?)([./-])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

const columnsFor = (cells: string[], field: keyof typeof COLUMNS): number[] =>
  COLUMNS[field].flatMap((pattern) => [...cells.keys()].filter((at) => pattern.test(slugOf(cells[at]!))));

/** How many of a row's cells head a column of a price list, if one of them is the price's. */
export const priceHeadersIn = (cells: string[]): number =>
  columnsFor(cells, 'price').length
    ? (['date', 'price', 'names', 'currency'] as const).flatMap((field) => columnsFor(cells, field)).length
    : 0;

function fail(line: number, problem: string): never {
  throw new KvartalError('bad_csv', `Line ${line}: ${problem} Nothing was imported.`);
}

/** Whether the day comes first in dates such as 03/04/2025, if any date in the column shows it. */
function isDayFirst(texts: string[]): boolean | undefined {
  const dates = texts.flatMap((text) => [DAY_AND_MONTH.exec(text) ?? []].filter((found) => found.length));
  if (dates.some((found) => Number(found[1]) > 12 || found[2] === '.')) return true;
  return dates.some((found) => Number(found[3]) > 12) ? false : undefined;
}

function dateParts(text: string, dayFirst: boolean | undefined, line: number): number[] {
  const iso = /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?:$|[ T])/.exec(text);
  if (/^[3-6]\d{4}$/.test(text))
    return new Date(EXCEL_EPOCH + Number(text) * 864e5).toISOString().slice(0, 10).split('-').map(Number);
  if (iso) return iso.slice(1).map(Number);
  const [, first, , second, year] = DAY_AND_MONTH.exec(text) ?? [];
  if (year?.length === 2) fail(line, `"${text}" does not show which part is the year. Write dates as 2025-09-30.`);
  if (year && dayFirst === undefined && Number(first) !== Number(second))
    fail(line, `"${text}" may have the day or the month first. Write dates as 2025-09-30.`);
  if (year) return (dayFirst ? [year, second, first] : [year, first, second]).map(Number);
  const day = /(?<!\d)\d\d?(?!\d)/.exec(text)?.[0];
  const { years, months } = readPeriodPhrase(text.replace(/(?<!\d)\d\d?(?!\d)/, ' '));
  return [years[0], months[0], day].map(Number);
}

function dateOf(text: string, dayFirst: boolean | undefined, line: number): string {
  const [year = NaN, month = NaN, day = NaN] = dateParts(text, dayFirst, line);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || !(year >= 1950)) fail(line, `"${text}" is not a date.`);
  return date.toISOString().slice(0, 10);
}

const currencyAround = oncePerWordLists(
  () => new RegExp(String.raw`^(?:[A-Z]{3}|[$€]) ?| ?(?:[A-Z]{3}|${printedTermOf('currency_sign')}\.?|:-|€)$`, 'gi'),
);

function priceOf(text: string, mark: DecimalMark | undefined, line: number): number {
  if (/^[\d.]+e[-+]\d+$/i.test(text)) return Number(text);
  const digits = text.normalize('NFKC').replace(currencyAround(), '').replace(/['’]/g, ' ');
  if (isAmbiguous(digits) && !mark)
    fail(line, `"${text}" may have a thousands mark or three decimals. Write it with two decimals.`);
  const price = parseNumber(digits, mark)?.value;
  return price && price > 0 ? price : fail(line, `"${text}" is not a price.`);
}

const currencyIn = (text = ''): string | undefined =>
  text.includes('€') ? 'EUR' : /\b(?:SEK|EUR|NOK|DKK|USD|GBP)\b/.exec(text.toUpperCase())?.[0];

/** A currency that is given but not understood must not pass for the default. */
function currencyOf(cell: string, line: number): string | undefined {
  const text = cell.normalize('NFKC').toUpperCase();
  if (NO_VALUE.test(text) || /^KR(?:\.|ONOR)?$/.test(text)) return undefined;
  return (
    currencyIn(text) ?? /^[A-Z]{3}$/.exec(text)?.[0] ?? fail(line, `"${cell}" is not a currency code such as SEK.`)
  );
}

/** The prices in a table, whatever its title rows, empty rows and footers. Days with no price are left out. */
export function pricesInRows(rows: TableLine[], defaultDate?: string): PriceRow[] {
  const [header] = rows
    .filter(({ cells }) => priceHeadersIn(cells))
    .sort((a, b) => priceHeadersIn(b.cells) - priceHeadersIn(a.cells));
  if (!header)
    throw new KvartalError(
      'bad_csv',
      'No row of the file has a column headed "close" (or "stängningskurs", "senast", "kurs" or "price").',
    );
  const [[price], [date], [currency], names] = (['price', 'date', 'currency', 'names'] as const).map((field) =>
    columnsFor(header.cells, field),
  ) as [[number], number[], number[], number[]];
  if (date === undefined && !defaultDate)
    throw new KvartalError('bad_csv', 'The file has no column headed "date" or "datum". Give the day with --date.');
  const data = rows.filter(
    (row) =>
      row.line > header.line && !isFooter(row) && !priceHeadersIn(row.cells) && !NO_VALUE.test(row.cells[price] ?? ''),
  );
  const texts = data.map(({ cells }) => cells[price]!).filter((text) => !/e[-+]/.test(text));
  const mark =
    decimalMarkOf(texts) ??
    (texts.some((text) => /,\d{4}/.test(text)) ? ',' : texts.some((text) => /\.\d{4}/.test(text)) ? '.' : undefined);
  const dayFirst = isDayFirst(data.map(({ cells }) => cells[date ?? -1] ?? ''));
  return data.map(({ line, cells }) => {
    const fault = faultOf({ line, cells }, header);
    if (fault) fail(line, fault);
    return {
      line,
      names: names.map((at) => cells[at] ?? '').filter(Boolean),
      date: date === undefined ? defaultDate! : dateOf(cells[date] ?? '', dayFirst, line),
      price: priceOf(cells[price]!, mark, line),
      currency:
        currencyOf(cells[currency ?? -1] ?? '', line) ?? currencyIn(cells[price]) ?? currencyIn(header.cells[price]),
    };
  });
}
