// A proposed dividend may be withdrawn, or voted down, before it is paid.
import { findAllIn, says } from '../../language/word-lists.js';
import { type ReportPeriod, yearOf } from '../../periods.js';
import { classesIn } from './classes.js';

const SENTENCE_END = /\n|(?<=\.)\s+(?=\p{Lu})/u;
const yearsIn = (text: string): number[] => (text.match(/\b20\d\d\b/g) ?? []).map(Number);

/** Reports also recall earlier years' withdrawals. */
function isOfYear(sentence: string, year: number): boolean {
  const named = findAllIn(sentence, 'dividend_for_year').flatMap(([phrase]) => yearsIn(phrase));
  if (named.length) return named.includes(year);
  const years = yearsIn(sentence);
  return years.length === 0 || years.some((own) => own > year);
}

function isOfOrdinaryDividend(sentence: string): boolean {
  const { classes } = classesIn(sentence);
  const isOfOthers = classes.length > 0 && !classes.includes('A') && !classes.includes('B');
  return !isOfOthers || says(sentence, 'ordinary_shares');
}

/** True when a report says that no dividend is paid for the last financial year. `pages` hold a block a line. */
export function withdrawsDividend(pages: string[], { end, monthsIntoYear }: ReportPeriod): boolean {
  const year = yearOf(monthsIntoYear >= 12 ? end : end - monthsIntoYear);
  return pages
    .filter((page) => says(page, 'dividend_or_price'))
    .flatMap((page) => page.split(SENTENCE_END))
    .some((one) => says(one, 'dividend_withdrawn') && isOfYear(one, year) && isOfOrdinaryDividend(one));
}
