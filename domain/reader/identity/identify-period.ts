import { says } from '../../language/word-lists.js';
import { spanOfColumn, type StatementDates, statementDates } from './statement-dates.js';
import type { DocumentLayout } from '../../layout/types.js';
import { commonest, groupBy, maxBy } from '../../lists.js';
import { type PeriodPhrase, possibleSpans, readPeriodPhrase, type Span } from '../../language/period-phrases.js';
import { type Month, monthNumber, monthOf, type ReportPeriod, yearOf } from '../../periods.js';
import { type ReportType, reportTypeIn } from '../../report-types.js';
import { oddYearLength } from './year-length.js';

interface Dating {
  period: ReportPeriod | null;
  type: ReportType | null;
}

const ENOUGH_COLUMNS = 4;

/** Short texts that may be the report's title: the cover's, largest first, then the next pages' headings and headers. */
function titleTexts({ pages }: DocumentLayout): string[][] {
  return pages.slice(0, 4).map((page, index) => {
    const short = page.blocks.filter(
      (block) => block.text.length < 130 && (index === 0 || block.isHeading || block.isRunning || block.lines === 1),
    );
    const heads = page.tables.flatMap((table) => [table.corner, ...table.columns.map(({ header }) => header)]);
    return [
      ...short.toSorted((a, b) => b.size - a.size).map((block) => block.text),
      ...(index === 0 && page.tables.length < 2 ? heads.filter(reportTypeIn) : []),
    ];
  });
}

/** The periods of table columns that name their months and year. */
function columnSpans({ pages }: DocumentLayout): Span[] {
  const tables = pages.flatMap((page) => page.tables).filter((table) => table.rows.length > 1);
  return tables.flatMap((table) => table.columns.flatMap(({ header }) => spanOfColumn(header, table) ?? []));
}

/** The latest period end that a fair share of the columns have. */
function latestEnd(spans: Span[]): number | undefined {
  const counts = [...groupBy(spans, (span) => span.end)].map(([end, group]) => ({ end, count: group.length }));
  const most = Math.max(...counts.map(({ count }) => count));
  return maxBy(
    counts.filter(({ count }) => count * 3 >= most),
    ({ end }) => end,
  )?.end;
}

/** The title's lines: they often give quarter, months and year apart. */
function titlePhrases(pages: string[][]): PeriodPhrase[] {
  const phrases = pages.flatMap((texts, index) => {
    const isOnlyTime = (phrase: PeriodPhrase) => (phrase.rest.match(/[a-z]{3,}/g) ?? []).length <= (index ? 0 : 2);
    // Past the cover, twelve months over New Year are more often a rolling year than a whole financial year.
    const mayBeRolling = ({ months }: PeriodPhrase) => index > 0 && months[0] === months[1]! + 1;
    const bare = texts.filter((text) => !reportTypeIn(text)).map(readPeriodPhrase);
    return [
      ...texts.filter(reportTypeIn).map(readPeriodPhrase),
      ...bare.filter((phrase) => isOnlyTime(phrase) && !mayBeRolling(phrase)),
    ];
  });
  return phrases.filter(
    (phrase) => phrase.months.length !== 1 || ((phrase.day ?? 31) >= 28 && says(phrase.rest, 'report')),
  );
}

/** The longest range of months that ends with the title's first. `spans` are the tables' own, for a title in doubt. */
function titleRange(phrases: PeriodPhrase[], spans: Span[]): Span | undefined {
  const { years = [], isSplitYear } = phrases.find((phrase) => phrase.years.length) ?? {};
  const isFirstQuarter = phrases.some(({ quarters }) => quarters?.[1] === 1);
  const ranges = phrases.flatMap((phrase) => {
    const lent = isSplitYear ? { years, isSplitYear } : { years: years.toSorted().slice(-1) };
    const possible = possibleSpans(phrase.years.length ? phrase : { ...phrase, ...lent });
    if (possible.length < 2) return possible;
    const beginsYear = isFirstQuarter || possible[0]!.months! > 3;
    return (beginsYear ? possible[1] : possible.find(({ end }) => spans.some((span) => span.end === end))) ?? [];
  });
  return maxBy(
    ranges.filter((span) => span.end === ranges[0]!.end),
    (span) => span.months ?? 0,
  );
}

function monthsIntoYearAt(
  end: number,
  stated: (number | undefined)[],
  spans: Span[],
  type: ReportType | undefined,
): number {
  const own = spans.filter((span) => span.end === end && span.months && !span.rolling).map((span) => span.months!);
  const [fromRange, fromQuarter] = stated;
  if (type === 'annual' || type === 'year_end') return Math.max(12, fromRange ?? 0, ...own);
  if (fromRange && (fromRange > 3 || (end % 12 === 2 && !own.some((months) => months === 6 || months === 9))))
    return fromRange;
  const longest = Math.max(0, ...own.filter((months) => months !== 12));
  if (longest > 3) return longest;
  const lastYearEnd = commonest(
    spans.filter((span) => span.months === 12 && span.end < end && (end - span.end) % 12 !== 0).map((span) => span.end),
  );
  if (fromQuarter) return fromQuarter;
  if (lastYearEnd !== undefined) return (end - lastYearEnd) % 12;
  // With no year to date in it, and a balance sheet compared with the day before it began, it is a first quarter.
  const dates = spans.filter((span) => !span.months).map((span) => span.end);
  if (fromRange === 3 && dates.includes(end - 3) && !dates.includes(end - (end % 12) - 1)) return 3;
  return (end % 3 === 2 ? (end % 12) + 1 : fromRange) ?? 3;
}

function periodByTitles(titles: string[][], spans: Span[]): Dating {
  const named = titles.flat().map(reportTypeIn).find(Boolean);
  const phrases = titlePhrases(titles);
  const range = titleRange(phrases, spans);
  const years = phrases.find((phrase) => phrase.years.length)?.years;
  const quarters = phrases.find((phrase) => phrase.quarters)?.quarters;
  const length = phrases.find((phrase) => phrase.length === 9)?.length;
  const inTables = latestEnd(spans);
  const titleMonths = quarters
    ? quarters[1] * 3
    : (length ?? (named === 'annual' || named === 'year_end' ? 12 : undefined));
  const year = years && Math.max(...years);

  let end = range?.end;
  if (end === undefined && year && titleMonths) {
    // "Q1 2025/26" is not January to March. The tables' own dates settle it when they fit the title.
    const inCalendar = monthOf(year, titleMonths);
    const fitsTitle =
      inTables !== undefined &&
      Math.abs(yearOf(inTables) - year) <= 1 &&
      !spans.some((span) => span.end === inCalendar && span.end >= inTables);
    const isBroken =
      fitsTitle &&
      (years.length > 1 ||
        spans.some(
          (span) => span.end === inTables && span.months === titleMonths && (inTables - titleMonths + 1) % 12 !== 0,
        ));
    end = isBroken ? inTables : years.length > 1 ? undefined : inCalendar;
  }
  // Under a split year the tables may date only their full years, so they must end with the title's month.
  const lastMonth = phrases.find(({ months }) => months.length === 2)?.months[1];
  const fitsMonths = inTables !== undefined && (lastMonth ?? monthNumber(inTables)) === monthNumber(inTables);
  if (end === undefined && (named ?? spans.length >= ENOUGH_COLUMNS) && fitsMonths) end = inTables;
  if (end === undefined) return { period: null, type: named ?? null };
  const monthsIntoYear = monthsIntoYearAt(end, [range?.months, titleMonths], spans, named);
  const type = named === 'interim' && monthsIntoYear === 12 ? 'year_end' : named;
  return { period: { end, monthsIntoYear }, type: type ?? null };
}

/** True when the tables are of another time than a period: they pass it, or its year is not over in them. */
function isRefuted({ end, monthsIntoYear }: ReportPeriod, spans: Span[]): boolean {
  const later = spans.filter((span) => span.end > end && span.months && span.months < 12);
  const years = spans.filter((span) => span.months === 12 && !span.rolling);
  const isUnfinished =
    years.some((year) => year.end < end && (end - year.end) % 12 !== 0) ||
    (spans.some((span) => span.end === end && (span.months === 6 || span.months === 9)) &&
      !years.some((year) => year.end === end));
  return later.length >= 2 || (monthsIntoYear === 12 && monthNumber(end) !== 12 && isUnfinished);
}

function periodByTitle([cover = [], ...inner]: string[][], spans: Span[]): Dating {
  const whole = periodByTitles([cover, ...inner], spans);
  if (!whole.period) return whole;
  const isInTables = spans.length < ENOUGH_COLUMNS || spans.some((span) => span.end === whole.period!.end);
  if (isInTables && !isRefuted(whole.period, spans)) return whole;
  // Inner pages also name other reports, in a calendar or a reference.
  const { period, type } = periodByTitles([cover], spans);
  return period && !isRefuted(period, spans) ? { period, type } : { period: null, type };
}

/** The month that the statements end with, or undefined if they bear the title out or cannot say. */
function endByStatements(
  { period, type }: Dating,
  { spans, lastYear }: StatementDates,
  all: Span[],
): Month | undefined {
  const latest = spans.length >= (period ? 2 : 1) ? Math.max(...spans.map(({ end }) => end)) : undefined;
  if (latest !== undefined && yearOf(latest) === lastYear) return latest === period?.end ? undefined : latest;
  const isWholeYear = type === 'annual' || type === 'year_end';
  if (!lastYear || !isWholeYear || (period && yearOf(period.end) === lastYear)) return undefined;
  const inThatYear = all.filter(({ end }) => yearOf(end) === lastYear);
  return commonest(inThatYear.map(({ end }) => end)) ?? monthOf(lastYear, 12);
}

/** A cover may mention an annual report. Statements for nine months, and none for twelve, show that this is not one. */
function asInterim({ period, type }: Dating, { spans }: StatementDates): Dating {
  const longest = Math.max(0, ...spans.filter(({ end }) => end === period?.end).map(({ months = 0 }) => months));
  const isPartOfYear =
    period?.monthsIntoYear === 12 && (longest === 9 || longest === 6) && longest === monthNumber(period.end);
  return isPartOfYear ? { period: { ...period, monthsIntoYear: longest }, type: 'interim' } : { period, type };
}

/** A closing report's year may be short or long. Otherwise one for a part of a year is an interim report. */
function withItsLength(dating: Dating, layout: DocumentLayout, cover: string[], dates: StatementDates): Dating {
  const { period, type } = dating;
  if (period?.monthsIntoYear !== 12 || !type) return asInterim(dating, dates);
  const titles = cover.filter(reportTypeIn);
  const isClosing = titles.length > 0 && titles.every((text) => reportTypeIn(text) !== 'interim');
  // Nine months from January are an interim report's, whatever else the cover mentions.
  const isTitledAsYear = (months: number) =>
    months !== monthNumber(period.end) || titles.some((text) => readPeriodPhrase(text).months.at(-1) === months);
  const months = isClosing ? oddYearLength(layout, period.end, dates.spans, isTitledAsYear) : undefined;
  return months ? { period: { ...period, monthsIntoYear: months }, type } : asInterim(dating, dates);
}

/** A report's period and type, from its title and the columns of its tables. No report ends after `now`. */
export function identifyPeriod(layout: DocumentLayout, now: Month): Dating {
  const titles = titleTexts(layout);
  const spans = columnSpans(layout).filter(({ end }) => end <= now);
  const dates = statementDates(layout);
  const byTitle = withItsLength(periodByTitle(titles, spans), layout, titles[0] ?? [], dates);
  const end = endByStatements(byTitle, dates, spans);
  if (end === undefined || end > now)
    return byTitle.period && byTitle.period.end > now ? { ...byTitle, period: null } : byTitle;
  // An excerpt may hold only older tables, so a title that names its months, and that some column shares, stands.
  const isBorneOut =
    byTitle.period &&
    byTitle.period.end > end &&
    spans.filter((span) => span.end === byTitle.period!.end).length >= ENOUGH_COLUMNS;
  if (isBorneOut) return byTitle;
  const monthsIntoYear = monthsIntoYearAt(end, [], spans, byTitle.type ?? undefined);
  return withItsLength({ period: { end, monthsIntoYear }, type: byTitle.type }, layout, titles[0] ?? [], dates);
}
