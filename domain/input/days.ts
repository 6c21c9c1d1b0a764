// Days as users' files and flags give them.
import { KvartalError, UsageError } from '../errors.js';
import { readPeriodPhrase } from '../language/period-phrases.js';

const DAY_AND_MONTH = /^(\d\d?)([./-])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
// The first time zone to reach a day is this far ahead of UTC.
const MOST_HOURS_AHEAD = 14;

/** Why a user's file is refused. `cause` names that for the page, which has its own words. */
export const badFile = (cause: string, message: string, params: Record<string, string | number> = {}): KvartalError =>
  Object.assign(new KvartalError('bad_csv', message), { detail: { code: cause, params } });

/** Stops an import for a fault in one of its lines. `text` is the cell at fault. */
export function fail(line: number, problem: string, cause = 'bad_line', text = ''): never {
  throw badFile(cause, `Line ${line}: ${problem} Nothing was imported.`, { line, text });
}

const dayInStockholm = (moment: Date): string => moment.toLocaleDateString('sv-SE', { timeZone: 'Europe/Stockholm' });

const ZONED_MOMENT = /^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)$/i;
const EXCHANGE_CLOCKS = ['Europe/Stockholm', 'Europe/Helsinki'].map(
  (timeZone) => new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'medium' }),
);

/** Scripts stamp a day's price with the exchange's midnight, which in UTC is the evening before. */
function dayBegunAt(text: string): string | undefined {
  const [, day, time, zone = ''] = ZONED_MOMENT.exec(text) ?? [];
  const offset = /\d/.test(zone) ? zone.replace(':', '').padEnd(5, '0') : '+0000';
  const moment = Date.parse(`${day}T${time}${offset.slice(0, 3)}:${offset.slice(3)}`);
  if (!day || time!.startsWith('00:00') || Number.isNaN(moment)) return undefined;
  const clocks = offset === '+0000' ? EXCHANGE_CLOCKS : EXCHANGE_CLOCKS.slice(0, 1);
  return clocks
    .map((clock) => clock.format(moment))
    .find((local) => local.endsWith('00:00:00'))
    ?.slice(0, 10);
}

/** True for a day that has not begun anywhere. */
export const isInFuture = (day: string): boolean => Date.parse(day) > Date.now() + MOST_HOURS_AHEAD * 36e5;

export function checkDay(flag: string, typed: string | undefined): void {
  if (typed && !(/^\d{4}-\d\d-\d\d$/.test(typed) && new Date(typed).toJSON()?.startsWith(typed)))
    throw new UsageError(`Write ${flag} as 2025-09-30.`);
}

/** Whether the day comes first in dates such as 03/04/2025, if any date in the column shows it. */
export function isDayFirst(texts: string[]): boolean | undefined {
  const dates = texts.flatMap((text) => [DAY_AND_MONTH.exec(text) ?? []].filter((found) => found.length));
  if (dates.some((found) => Number(found[1]) > 12 || found[2] === '.')) return true;
  return dates.some((found) => Number(found[3]) > 12) ? false : undefined;
}

function dateParts(text: string, dayFirst: boolean | undefined, line: number): number[] {
  const iso = /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?:$|[ T])/.exec(dayBegunAt(text) ?? text);
  if (/^[3-6]\d{4}$/.test(text))
    return new Date(EXCEL_EPOCH + Number(text) * 864e5).toISOString().slice(0, 10).split('-').map(Number);
  if (/^1\d{9}$/.test(text))
    return dayInStockholm(new Date(Number(text) * 1000))
      .split('-')
      .map(Number);
  if (iso) return iso.slice(1).map(Number);
  const [, first, , second, year] = DAY_AND_MONTH.exec(text) ?? [];
  if (year?.length === 2)
    fail(line, `"${text}" does not show which part is the year. Write dates as 2025-09-30.`, 'unclear_date', text);
  if (year && dayFirst === undefined && Number(first) !== Number(second))
    fail(line, `"${text}" may have the day or the month first. Write dates as 2025-09-30.`, 'unclear_date', text);
  if (year) return (dayFirst ? [year, second, first] : [year, first, second]).map(Number);
  const day = /(?<!\d)\d\d?(?!\d)/.exec(text)?.[0];
  const { years, months } = readPeriodPhrase(text.replace(/(?<!\d)\d\d?(?!\d)/, ' '));
  return [years[0], months[0], day].map(Number);
}

/** A cell as an ISO date. One that is in the future is a slip. */
export function dateOf(text: string, dayFirst: boolean | undefined, line: number): string {
  const [year = NaN, month = NaN, day = NaN] = dateParts(text, dayFirst, line);
  const date = new Date(Date.UTC(year, month - 1, day));
  if (date.getUTCMonth() !== month - 1 || !(year >= 1950)) fail(line, `"${text}" is not a date.`, 'not_a_date', text);
  const iso = date.toISOString().slice(0, 10);
  return isInFuture(iso) ? fail(line, `"${text}" is in the future.`, 'future_date', text) : iso;
}
