import { namesPeriod, namesSpan, readPeriodPhrase, resolveSpan, type Span } from '../../period-phrases.js';
import { yearOf } from '../../periods.js';
import { fold } from '../../text.js';
import type { ReportContext } from '../context.js';

const THE_YEAR = /\b(?:aret|arets|helaret|rakenskapsaret|delarsperioden|the (?:full )?year|year's)\b/;
const THE_PERIOD = /\b(?:perioden|periodens|rapportperioden|the (?:reporting |interim )?period)\b/;
const AT_THE_END = /(?:vid|per) (?:\w+ )?(?:utgang\w*|slut\w*)(?: av \w+)?|at (?:the )?(?:end of the \w+|\w+[ -]end)/g;
const EARLIER =
  /foregaende|forra|tidigare|arsskiftet|ingang|borjan|previous|last year|prior|earlier|beginning|start of/;

const withoutNumbers = (text: string): string =>
  fold(text)
    .replace(/\([^()]*\)/g, ' ')
    .replace(/\d[\d ,.]*\d? ?(?:mkr|msek|%|procent|percent)/g, ' ');

/** The span of months that a sentence or heading names, if it names one. */
function spanNamedIn(text: string, { period }: ReportContext): Span | undefined {
  const plain = withoutNumbers(text).replace(AT_THE_END, ' ');
  const phrase = readPeriodPhrase(plain);
  const span = namesSpan(phrase) ? resolveSpan(phrase, period) : undefined;
  if (span?.months) return span;
  const isOwnYear = phrase.years.length === 1 && phrase.years[0] === yearOf(period.end) && !namesSpan(phrase);
  const isYear =
    THE_YEAR.test(plain) || (isOwnYear && period.monthsIntoYear === 12 && !/rapport|report|kommunike/.test(plain));
  return isYear ? { end: period.end, months: period.monthsIntoYear } : undefined;
}

const saysThePeriod = (text: string): boolean =>
  THE_PERIOD.test(
    fold(text)
      .replace(AT_THE_END, ' ')
      .replace(/periodens resultat|(?:profit|loss|result) for the period/g, ''),
  );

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
  for (const [index, text] of texts.entries()) {
    const span = spanNamedIn(text, context) ?? (saysThePeriod(text) ? (byHeading ?? yearToDate) : undefined);
    if (!span) continue;
    // An earlier sentence and the heading have equal claims.
    return index >= own.length && byHeading && byHeading.months !== span.months ? undefined : span;
  }
  const isOnlyPeriod = period.monthsIntoYear === 3 || identity.type === 'annual';
  return byHeading ?? (isOnlyPeriod || saysThePeriod(headings[0] ?? '') ? yearToDate : undefined);
}

/** True when a sentence speaks of another time than the end of the report's period. */
export function isAboutAnotherTime(text: string, { period }: ReportContext): boolean {
  const plain = withoutNumbers(text);
  const phrase = readPeriodPhrase(plain);
  if (EARLIER.test(plain) && !(period.monthsIntoYear === 12 && /arsskiftet/.test(plain))) return true;
  if (!namesPeriod(phrase)) return false;
  if (!namesSpan(phrase)) return phrase.years.some((year) => year !== yearOf(period.end));
  return (resolveSpan(phrase, period)?.end ?? (phrase.months.length ? undefined : period.end)) !== period.end;
}
