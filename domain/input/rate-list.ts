// The European Central Bank's reference rates, as it publishes them and as spreadsheets save them again.
import { Parser } from 'htmlparser2';
import { KvartalError } from '../errors.js';
import { type DecimalMark, parseNumber } from '../language/numbers.js';
import { faultOf, isFooter, type TableLine } from './csv-rows.js';
import { badFile, dateOf, fail, isDayFirst } from './days.js';

export interface DayOfRates {
  rate_date: string;
  /** Units of each currency for one euro. */
  per_euro: Record<string, number>;
}

const NO_RATE = /^(?:|-+|–|#?n\/?a|null)$/i;
// The krona has kept well within these, so anything else is another kind of rate or a misread number.
const SEK_PER_EURO = [5, 25] as const;

const isDateHeader = (cell: string): boolean => /^(?:date|datum)$/i.test(cell.trim());
const isCurrency = (cell: string): boolean => /^[a-z]{3}$/i.test(cell.trim());

/** How many of a row's cells head a column of rates, if one of them is the date's. */
export function rateHeadersIn(cells: string[]): number {
  const bare = cells.map((cell) => cell.replaceAll('"', ''));
  return bare.some(isDateHeader) ? bare.filter(isCurrency).length : 0;
}

const notRates = (): KvartalError =>
  badFile(
    'no_rates',
    "The file does not hold the European Central Bank's reference rates: it needs dates, and SEK for one euro. Nothing was imported.",
  );

function dayOf(rate_date: string, texts: [string, string][], mark: DecimalMark, line: number): DayOfRates[] {
  const rates = texts
    .filter(([, text]) => !NO_RATE.test(text))
    .map(([currency, text]) => {
      const rate = /^\d+(?:\.\d+)?e[-+]?\d+$/i.test(text) ? Number(text) : parseNumber(text, mark)?.value;
      return [currency.toUpperCase(), rate && rate > 0 ? rate : fail(line, `"${text}" is not a rate.`)] as const;
    });
  const per_euro = Object.fromEntries(rates);
  if (per_euro.SEK === undefined) return [];
  if (per_euro.SEK < SEK_PER_EURO[0] || per_euro.SEK > SEK_PER_EURO[1] || (per_euro.EUR ?? 1) !== 1)
    fail(line, `Its rates are not for one euro: SEK is ${per_euro.SEK}.`);
  return [{ rate_date, per_euro }];
}

function checked(days: DayOfRates[]): DayOfRates[] {
  if (days.length === 0) throw notRates();
  const byDate = new Map<string, DayOfRates>();
  for (const day of days) {
    if ((byDate.get(day.rate_date) ?? day).per_euro.SEK !== day.per_euro.SEK)
      throw new KvartalError('bad_csv', `The file gives two rates for ${day.rate_date}. Nothing was imported.`);
    byDate.set(day.rate_date, day);
  }
  return [...byDate.values()];
}

/** The rates of a table with a row for each day and a column for each currency. */
export function ratesInRows(rows: TableLine[]): DayOfRates[] {
  const header = rows.find(({ cells }) => rateHeadersIn(cells) && cells.some((cell) => /^sek$/i.test(cell)));
  if (!header) throw notRates();
  const date = header.cells.findIndex(isDateHeader);
  const krona = header.cells.findIndex((cell) => /^sek$/i.test(cell));
  const columns = [...header.cells.entries()].filter(([, cell]) => isCurrency(cell));
  const data = rows.filter(
    (row) => row.line > header.line && row.cells.some(Boolean) && !isFooter(row) && !rateHeadersIn(row.cells),
  );
  const mark = data.some(({ cells }) => cells[krona]?.includes(',')) ? ',' : '.';
  const dayFirst = isDayFirst(data.map(({ cells }) => cells[date] ?? ''));
  const days = data.flatMap(({ line, cells }) => {
    const isCutShort = cells.length <= columns.at(-1)![0] && cells.length <= krona + 1;
    const fault = faultOf({ line, cells }, header) ?? (isCutShort && 'It has fewer fields than the header.');
    if (fault) fail(line, fault);
    const texts = columns.map(([at, currency]): [string, string] => [currency, cells[at] ?? '']);
    return dayOf(dateOf(cells[date] ?? '', dayFirst, line), texts, mark, line);
  });
  return checked(days);
}

/** The rates of `<Cube time="…">` elements that hold `<Cube currency="USD" rate="1.1355"/>`. */
export function ratesInXml(text: string): DayOfRates[] {
  const days: { time: string; line: number; texts: [string, string][] }[] = [];
  let line = 1;
  const parser = new Parser(
    {
      onopentag(_name, { time, currency, rate }) {
        if (time) days.push({ time, line, texts: [] });
        else if (currency && rate && isCurrency(currency)) days.at(-1)?.texts.push([currency, rate]);
      },
    },
    { xmlMode: true },
  );
  for (const own of text.split('\n')) {
    parser.write(`${own}\n`);
    line++;
  }
  parser.end();
  return checked(days.flatMap((day) => dayOf(dateOf(day.time, undefined, day.line), day.texts, '.', day.line)));
}
