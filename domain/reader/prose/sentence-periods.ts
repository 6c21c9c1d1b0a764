import { says, without } from '../../language/word-lists.js';
import { namesPeriod, namesSpan, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { yearOf } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { quantitiesIn } from './quantities.js';

/** A text without its amounts, which can look like dates, and without what it compares with. */
function timeWordsOf(text: string, { decimalMark }: ReportContext): string {
  const amounts = quantitiesIn(text, decimalMark).filter(({ unit }) => unit.dimension && unit.dimension !== 'months');
  const plain = amounts.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text);
  return without(plain.replace(/\([^()]*\)/g, ' '), 'compared_time');
}

/** The span of months that a sentence or heading names, if it names one. */
function spanNamedIn(text: string, context: ReportContext): Span | undefined {
  const { period } = context;
  const plain = without(timeWordsOf(text, context), 'at_the_end');
  const yearToDate = { end: period.end, months: period.monthsIntoYear };
  if (says(plain, 'year_so_far')) return yearToDate;
  const phrase = readPeriodPhrase(plain.replace(/ +/g, ' '));
  const span = namesSpan(phrase) ? resolveSpan(phrase, period) : undefined;
  if (span?.months) return span;
  const isOwnYear = phrase.years.length === 1 && phrase.years[0] === yearOf(period.end) && !namesSpan(phrase);
  const isYear = says(plain, 'the_year') || (isOwnYear && period.monthsIntoYear === 12 && !says(plain, 'report'));
  return isYear ? yearToDate : undefined;
}

const saysThePeriod = (text: string): boolean =>
  says(without(without(text, 'at_the_end'), 'result_for_the_period'), 'the_period');

/**
 * The period of a flow, from its own words, the sentences before it, nearest first, and then its headings.
 * "The period" is what the heading says, or else the year to date.
 */
export function spanOfFlow(
  own: string[],
  earlier: string[],
  headings: string[],
  context: ReportContext,
): Span | undefined {
  const texts = [...own, ...earlier];
  const { period, identity } = context;
  const yearToDate = { end: period.end, months: period.monthsIntoYear };
  const named = headings.map((heading) => spanNamedIn(heading, context));
  const byHeading = named.find(Boolean);
  // A section called "The period" on a page about the quarter may be about either.
  const isInDoubt =
    !named[0] && saysThePeriod(headings[0] ?? '') && byHeading && byHeading.months !== yearToDate.months;
  if (isInDoubt) return texts.map((text) => spanNamedIn(text, context)).find(Boolean);
  const namesQuarterToo = own.some((text) => spanNamedIn(text, context)?.months === 3);
  for (const [index, text] of texts.entries()) {
    const thePeriod = namesQuarterToo ? yearToDate : (byHeading ?? yearToDate);
    const span = spanNamedIn(text, context) ?? (saysThePeriod(text) ? thePeriod : undefined);
    if (!span) continue;
    // An earlier sentence and the heading have equal claims.
    return index >= own.length && byHeading && byHeading.months !== span.months ? undefined : span;
  }
  const isOnlyPeriod = period.monthsIntoYear === 3 || identity.type === 'annual';
  return byHeading ?? (isOnlyPeriod || saysThePeriod(headings[0] ?? '') ? yearToDate : undefined);
}

/** True when a sentence speaks of another time than the end of the report's period. */
export function isAboutAnotherTime(text: string, context: ReportContext): boolean {
  const { period } = context;
  const plain = timeWordsOf(text, context);
  const phrase = readPeriodPhrase(plain.replace(/ +/g, ' '));
  if (says(plain, 'earlier') || (period.monthsIntoYear !== 12 && says(plain, 'turn_of_the_year'))) return true;
  if (!namesPeriod(phrase)) return false;
  if (!namesSpan(phrase)) return phrase.years.some((year) => year !== yearOf(period.end));
  return (resolveSpan(phrase, period)?.end ?? (phrase.months.length ? undefined : period.end)) !== period.end;
}
