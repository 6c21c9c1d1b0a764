// Share prices as exchanges, brokers and spreadsheets save them.
import { withAdjustedMarked } from './adjusted-prices.js';
import { faultOf, isFooter, type TableLine } from './csv-rows.js';
import { badFile, dateOf, fail, isDayFirst } from './days.js';
import { type DecimalMark, decimalMarkOf, isAmbiguous, parseNumber } from '../language/numbers.js';
import { oncePerWordLists, printedTermOf } from '../language/word-lists.js';
import { maxBy } from '../lists.js';
import { slugOf } from '../text.js';

export interface PriceRow {
  line: number;
  /** Its ISIN, ticker and name, as far as the file gives them. */
  names: string[];
  date: string;
  price: number;
  currency?: string;
  /** It is lower than the traded price, by later dividends. */
  isDividendAdjusted?: boolean;
}

// Of several columns for the price, the first that matches is taken.
const COLUMNS = {
  date: [
    /^(?:date|datum|dag|day|handelsdag|trade-date|trading-day|price-date|kursdatum|datetime)$/,
    /^(?:tid|time|timestamp|uppdaterad|updated)$/,
  ],
  price: [
    /^(?:close|closing|closing-price|close-price|close-last|stangning|stangningskurs|slutkurs|stangningspris|closeprice)(?:-[a-z]{3})?$/,
    /^(?:last|latest|last-price|stock-price|senast|senaste|senast-betalt|senaste-kurs|sista|sista-betalkurs|price|share-price|kurs|pris|aktiekurs|borskurs|marknadskurs|dagskurs|aktuell-kurs|senaste-pris|market-price|current-price)(?:-[a-z]{3})?$/,
  ],
  names: [
    /^isin(?:-kod|-code)?$/,
    /^(?:ticker|symbol|kortnamn)$/,
    /^(?:name|namn|company|company-name|bolag|bolagsnamn|aktie|instrument|vardepapper|share)$/,
  ],
  currency: [/^(?:(?:aktiekurs-?|kurs-?|handels|(?:stock-)?price-|trading-)?(?:currency|valuta)|ccy)$/],
};
const NO_VALUE = /^(?:|-+|–|#?n\/?a|nan|null|0(?:[.,]0+)?)$/i;
const TIME_OF_DAY = /^\d\d?[:.]\d\d(?::\d\d)?(?: ?[A-Z]{2,4})?$/i;
const PLAIN_NUMBER = /^[-+−]?\d[\d ]*(?:[.,]\d+|(?:,\d{3})+(?:\.\d+)?) ?%?$/;

/** A screener puts a group before a column's name. "Aktiekurs - Senaste" is a price, and "P/E - Senaste" is not. */
function withoutGroup(header: string): string {
  const [group = '', own] = header.split(/ [-–] /).map(slugOf);
  const isOfShare = group === 'info' || COLUMNS.price.some((pattern) => pattern.test(group));
  return own && isOfShare && !/^[a-z]{3}$/.test(own) ? own : slugOf(header);
}

const columnsFor = (cells: string[], field: keyof typeof COLUMNS): number[] =>
  COLUMNS[field].flatMap((pattern) => [...cells.keys()].filter((at) => pattern.test(withoutGroup(cells[at]!))));

/** How many of a row's cells head a column of a price list, if one of them is the price's. */
export const priceHeadersIn = (cells: string[]): number =>
  columnsFor(cells, 'price').length
    ? (['date', 'price', 'names', 'currency'] as const).flatMap((field) => columnsFor(cells, field)).length
    : 0;

/** How many of a row's cells head a price list's other columns. */
export const otherHeadersIn = (cells: string[]): number =>
  (['date', 'names', 'currency'] as const).flatMap((field) => columnsFor(cells, field)).length;

function noPriceColumn(rows: TableLine[], problem: string): Error {
  const header = maxBy(rows, ({ cells }) => otherHeadersIn(cells))?.cells ?? [];
  const columns = otherHeadersIn(header) ? header.filter((cell) => cell && !otherHeadersIn([cell])) : [];
  if (columns.length === 0) return badFile('no_price_list', problem);
  return badFile('no_price_column', `${problem} Name the prices' column with --column: ${columns.join(', ')}.`, {
    columns: columns.join('\n'),
  });
}

/** A table whose prices are those under a heading that the user names. */
export function withPriceColumn(rows: TableLine[], heading: string): TableLine[] {
  const isNamed = (cell: string) => slugOf(cell) === slugOf(heading);
  const header = rows.find(({ cells }) => cells.some(isNamed));
  if (!header) throw noPriceColumn(rows, `No column is headed "${heading}".`);
  const cells = header.cells.map((cell) =>
    isNamed(cell) ? `close ${currencyIn(cell) ?? ''}` : priceHeadersIn([cell]) ? '' : cell,
  );
  return rows.map((row) => (row === header ? { ...row, cells } : row));
}

const currencyAround = oncePerWordLists(
  () => new RegExp(String.raw`^(?:[A-Z]{3}|[$€]) ?| ?(?:[A-Z]{3}|${printedTermOf('currency_sign')}\.?|:-|€)$`, 'gi'),
);

/** Some vendors keep prices in single precision, so that 213.4 comes out as 213.399994. */
function withoutFloatNoise(price: number): number {
  const short = Number(price.toPrecision(6));
  return Math.abs(Math.fround(short) - price) < 1e-6 ? short : price;
}

function priceOf(text: string, mark: DecimalMark | undefined, line: number): number {
  if (/^[\d.]+e[-+]\d+$/i.test(text)) return Number(text);
  const digits = text.normalize('NFKC').replace(currencyAround(), '').replace(/['’]/g, ' ');
  if (isAmbiguous(digits) && !mark)
    fail(
      line,
      `"${text}" may have a thousands mark or three decimals. Write it with two decimals.`,
      'unclear_price',
      text,
    );
  const price = parseNumber(digits, mark)?.value;
  return price && price > 0 ? withoutFloatNoise(price) : fail(line, `"${text}" is not a price.`, 'not_a_price', text);
}

const currencyIn = (text = ''): string | undefined =>
  text.includes('€') ? 'EUR' : /\b(?:SEK|EUR|NOK|DKK|USD|GBP)\b/.exec(text.toUpperCase())?.[0];

/** A currency that is given but not understood must not pass for the default. */
function currencyOf(cell: string, line: number): string | undefined {
  const text = cell.normalize('NFKC').toUpperCase();
  if (NO_VALUE.test(text) || /^KR(?:\.|ONOR)?$/.test(text)) return undefined;
  return (
    currencyIn(text) ??
    /^[A-Z]{3}$/.exec(text)?.[0] ??
    fail(line, `"${cell}" is not a currency code such as SEK.`, 'not_a_currency', cell)
  );
}

function markIn(texts: string[]): DecimalMark | undefined {
  const hasLongFraction = (mark: DecimalMark) => texts.some((text) => new RegExp(`[${mark}]\\d{4}`).test(text));
  return decimalMarkOf(texts) ?? ([',', '.'] as const).find(hasLongFraction);
}

/**
 * A download script writes a row of fields, a row of tickers and a row that names the dates, with a column for each field and
 * share. This gives the same prices with a row for each share and day.
 */
function unstacked(rows: TableLine[]): TableLine[] {
  const opensWith = (field: 'names' | 'date') => (row: TableLine) => columnsFor(row.cells.slice(0, 1), field).length;
  const filled = rows.filter(({ cells }) => cells.some(Boolean));
  const at = filled.findIndex((row) => opensWith('date')(row) && !row.cells.slice(1).some(Boolean));
  const above = at < 2 ? [] : filled.slice(at - 2, at);
  const [tickers, fields] = [above.find(opensWith('names')), above.find((row) => !opensWith('names')(row))];
  if (!tickers || !fields) return rows;
  const columns = columnsFor(fields.cells, 'price').filter((column) => column > 0);
  const days = filled.slice(at + 1).filter((row) => !isFooter(row));
  const prices = days.flatMap((row) => {
    const fault = faultOf(row, fields);
    if (fault) fail(row.line, fault);
    return columns.map((own) => ({ ...row, cells: [row.cells[0]!, tickers.cells[own] ?? '', row.cells[own] ?? ''] }));
  });
  return [{ line: filled[at]!.line, cells: ['date', 'ticker', 'close'] }, ...prices];
}

/** The prices in a table, whatever its title rows, empty rows and footers. Days with no price are left out. */
export function pricesInRows(table: TableLine[], defaultDate?: string): PriceRow[] {
  const rows = unstacked(table);
  const [header] = rows
    .filter(({ cells }) => priceHeadersIn(cells))
    .sort((a, b) => priceHeadersIn(b.cells) - priceHeadersIn(a.cells));
  if (!header)
    throw noPriceColumn(
      rows,
      'No row of the file has a column headed "close" (or "stängningskurs", "senast", "kurs" or "price").',
    );
  const [[price], [date], [currency], names] = (['price', 'date', 'currency', 'names'] as const).map((field) =>
    columnsFor(header.cells, field),
  ) as [[number], number[], number[], number[]];
  if (date === undefined && !defaultDate)
    throw badFile('no_day', 'The file has no column headed "date" or "datum". Give the day with --date.');
  const data = rows.filter(
    (row) =>
      row.line > header.line && !isFooter(row) && !priceHeadersIn(row.cells) && !NO_VALUE.test(row.cells[price] ?? ''),
  );
  const texts = data.map(({ cells }) => cells[price]!).filter((text) => !/e[-+]/.test(text));
  // Where every price has three decimals, the file's other numbers show what the mark means.
  const otherNumbers = () =>
    data.flatMap(({ cells }) => cells.filter((cell, at) => at !== date && PLAIN_NUMBER.test(cell)));
  const mark = markIn(texts) ?? markIn(otherNumbers());
  const dayFirst = isDayFirst(data.map(({ cells }) => cells[date ?? -1] ?? ''));
  function dayOf(text: string, line: number): string {
    const hasNoDay = date === undefined || TIME_OF_DAY.test(text);
    if (!hasNoDay) return dateOf(text, dayFirst, line);
    return defaultDate ?? fail(line, `"${text}" is a time with no day. Give the day with --date.`, 'no_day');
  }
  const prices = data.map(({ line, cells }) => {
    const fault = faultOf({ line, cells }, header);
    if (fault) fail(line, fault);
    return {
      line,
      names: names.map((at) => cells[at] ?? '').filter(Boolean),
      date: dayOf(cells[date ?? -1] ?? '', line),
      price: priceOf(cells[price]!, mark, line),
      currency:
        currencyOf(cells[currency ?? -1] ?? '', line) ?? currencyIn(cells[price]) ?? currencyIn(header.cells[price]),
    };
  });
  return withAdjustedMarked(prices, header, data);
}
