// A dividend belongs to the year that it is paid for. It is proposed when that year is over, and decided and paid in the next.
import type { Span } from '../../language/period-phrases.js';
import { findAllIn, says } from '../../language/word-lists.js';
import { monthNumber, monthOf } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { type Doubt, doubt } from '../types.js';
import { classesIn } from './classes.js';

const YEAR = /(?<![\d,.])(?:19|20)\d\d(?![\d]|[,.]\d)/g;

/** The financial year of a dividend in a sentence, where the sentence tells it. */
export function spanOfDividend(sentence: string, { period }: ReportContext): Span | undefined {
  const text = sentence.replace(/\([^()]*\)/g, ' ');
  const yearStart = period.end - period.monthsIntoYear;
  const lastYearEnd = period.monthsIntoYear >= 12 ? period.end : yearStart;
  const closingMonth = monthNumber(lastYearEnd);
  const named = findAllIn(text, 'dividend_for_year').flatMap(([phrase]) => phrase.match(YEAR) ?? []);
  // A broken year goes by two numbers, and a sentence with two years may have two dividends.
  if (named.length)
    return named.length === 1 && closingMonth === 12 ? { end: monthOf(Number(named[0]), 12), months: 12 } : undefined;
  const [isProposed, isDecided] = [says(text, 'dividend_proposed'), says(text, 'dividend_decided')];
  const years = [...new Set(text.match(YEAR))].map(Number);
  // "The meeting resolved as the board proposed" is a decision, and "proposes that it be paid" a proposal.
  const isDecision = isDecided && (!isProposed || says(text, 'meeting_resolved'));
  if (!isDecision && !isProposed) return undefined;
  // What is paid in a part of the year may be one instalment.
  if (isDecision && period.monthsIntoYear < 12 && !says(text, 'meeting_resolved')) return undefined;
  if (years.length && closingMonth === 12 && isDecision)
    return { end: monthOf(Math.min(...years) - 1, 12), months: 12 };
  if (isDecision) return years.length ? undefined : { end: yearStart, months: 12 };
  const isOfLastYear = years.every((year) => monthOf(year, 12) >= lastYearEnd);
  // Late in a year, a proposal is of an extra dividend.
  return isOfLastYear && period.end - lastYearEnd <= 3 ? { end: lastYearEnd, months: 12 } : undefined;
}

/** What the opening of a list of a meeting's decisions says of a dividend among them. */
export function listedDividend(opening: string, context: ReportContext): { span?: Span; doubt?: Doubt } {
  if (!says(opening, 'meeting_resolved')) return {};
  const span = says(opening, 'extra_dividend') ? undefined : spanOfDividend(opening, context);
  return span ? { span } : { doubt: doubt('unconfirmed', 'maybe_year_decided') };
}

/** True for a row whose dividend may stand under the year that decided it. */
export const isByYearDecided = (label: string): boolean =>
  says(label, 'dividend_decided') && !says(label, 'dividend_proposed');

/** A proposal or a resolution is of the whole dividend, however its sentence is built. */
export const announcesDividend = (sentence: string): boolean =>
  (says(sentence, 'dividend_proposed') || says(sentence, 'meeting_resolved')) && !says(sentence, 'extra_dividend');

/** The doubt that the words from a dividend's figure to the next number cast on it. */
export function dividendDoubt(fromFigure: string, upToFigure: string): Doubt | undefined {
  const [after = ''] = /\p{L}\D*/u.exec(fromFigure) ?? [];
  const { classes } = classesIn(after);
  if (classes.length && !classes.includes('A') && !classes.includes('B')) return doubt('excluded', 'other_share_class');
  const isInstalment = says(after, 'each_instalment') || says(upToFigure, 'before_instalment');
  return isInstalment ? doubt('doubtful', 'maybe_instalment') : undefined;
}
