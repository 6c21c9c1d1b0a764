import { phrasesOf, sourceOf } from '../language/word-lists.js';
import {
  namesPeriod,
  namesSpan,
  type PeriodPhrase,
  readPeriodPhrase,
  resolveSpan,
} from '../language/period-phrases.js';
import { endDate, type Month, monthNumber, monthOf } from '../periods.js';
import { fold } from '../text.js';
import { type AskedPeriod, LATEST } from '../figures/query.js';
import type { Words } from './words.js';

export interface Clock {
  thisYear: number;
  /** The latest period that is loaded, which dates a quarter that is named without its year. */
  latest: Month;
}

const COUNTS_PER_LANGUAGE = 9;

/** A pattern for a small count, in digits or in words. */
export const countSource = (): string => `(?:(?<![\\d.,])\\d\\d?(?![\\d.,%]\\d|\\d)|${sourceOf('ask_counts')})`;

export const countOf = (text: string): number =>
  Number(text) || (phrasesOf('ask_counts').map(fold).indexOf(text) % COUNTS_PER_LANGUAGE) + 2;

const yearAsked = (year: number): AskedPeriod => ({ end: `${year}-12-31`, months: 12, to_date: false, is_year: true });

function periodOf(phrase: PeriodPhrase, { latest }: Clock): AskedPeriod | undefined {
  const { years, months, quarters, rolling, toDate, length } = phrase;
  if (years.length > 1) return undefined;
  if (!namesSpan(phrase)) return yearAsked(years[0]!);
  if (!years.length && !months.length && !quarters)
    return { ...LATEST, months: rolling ? 12 : (length ?? null), to_date: Boolean(toDate) };
  const isWholeYear = years.length > 0 && !rolling && !toDate;
  const end = isWholeYear ? monthOf(years[0]!, 12) : latest;
  const span = resolveSpan(phrase, { end, monthsIntoYear: monthNumber(end) });
  if (!span) return undefined;
  // A month that is named alone is a balance's date, and the span of no flow.
  const isMonth = months.length === 1 && phrase.day === undefined && !span.months;
  return {
    end: endDate(!years.length && span.end > latest ? span.end - 12 : span.end),
    months: isMonth ? 1 : (span.months ?? null),
    to_date: Boolean(toDate),
    is_year: false,
  };
}

/** "The last four quarters", as a series. */
export function takeLastFew(words: Words): { step_months: number; last: number } | undefined {
  const source = `${sourceOf('ask_last_periods')} (${countSource()}) (?:(${sourceOf('ask_quarters')})|${sourceOf('ask_years')})`;
  return words.takeEach(source, ([, count, quarters]) => ({
    step_months: quarters ? 3 : 12,
    last: countOf(count!),
  }))[0];
}

/** The periods that a question names, in its order. Words about time that make no period are left unused. */
export function takePeriods(words: Words, clock: Clock): AskedPeriod[] {
  const periods: AskedPeriod[] = [];
  if (words.take('latest_quarter')) periods.push({ ...LATEST, months: 3 });
  const isEnd = words.take('end_of');
  const relative = (list: string, year: number) => (words.take(list) ? [year] : []);
  const impliedYears = [...relative('last_year', clock.thisYear - 1), ...relative('this_year', clock.thisYear)];

  const apart = new RegExp(`(?<!year[ -])${sourceOf('ask_apart')}|(?<!\\d), |;`, 'g');
  const cuts = [0, ...[...words.text.matchAll(apart)].map(({ index }) => index), words.text.length];
  const parts = cuts.slice(1).map((end, at) => ({
    start: cuts[at]!,
    end,
    phrase: readPeriodPhrase(words.text.slice(cuts[at], end).replace(/\b(20\d\d) ?q/, '$1q')),
  }));
  const dated = parts.filter(({ phrase }) => namesPeriod(phrase));
  for (const { start, end, phrase } of dated) {
    // In "Q1 and Q2 2025" the year is said once.
    const shared =
      (phrase.quarters ?? phrase.months[0])
        ? (dated.findLast((other) => other.phrase.years.length)?.phrase.years ?? impliedYears.splice(0))
        : [];
    const period = periodOf({ ...phrase, years: phrase.years.length ? phrase.years : shared }, clock);
    if (!period) continue;
    periods.push(isEnd ? { ...period, is_year: false, months: period.months === 1 ? null : period.months } : period);
    const kept: string[] = phrase.rest.match(/[\p{L}\p{N}]+/gu) ?? [];
    for (const token of words.tokens().filter((own) => own.start >= start && own.end <= end)) {
      if (kept.includes(token.text)) kept.splice(kept.indexOf(token.text), 1);
      else if (/\w/.test(token.text)) words.use(token.start, token.end);
    }
  }
  periods.push(...impliedYears.map(yearAsked));
  // "At year end" alone is the latest one.
  if (isEnd && periods.length === 0)
    periods.push({ ...LATEST, end: endDate(clock.latest - (monthNumber(clock.latest) % 12)) });
  return periods;
}
