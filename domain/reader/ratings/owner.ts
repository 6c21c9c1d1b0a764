// Signs that a rating is another company's.
import { says, without } from '../../language/word-lists.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { MONTHS } from '../excerpts/timing.js';
import { agenciesIn, gradesIn } from './marks.js';

/** True when a name that is neither an agency's nor the company's stands in a text. */
export function namesStranger(text: string, context: ReportContext): boolean {
  const known = [...agenciesIn(text), ...gradesIn(text)];
  const ownWords = wordsOf(context.identity.company ?? '');
  return [...text.matchAll(/(?<![\p{L}\d&])\p{Lu}\p{L}[\p{L}\d]*/gu)]
    .filter(({ index }) => !known.some(({ start, end }) => index >= start && index < end))
    .flatMap(([name]) => wordsOf(without(name, 'rating_common_words')))
    .some(
      (word) =>
        !context.ownName.has(stem(word)) && !ownWords.includes(word) && !MONTHS.some((month) => says(word, month)),
    );
}

export const standsUnderOthers = (headings: string[], context: ReportContext): boolean =>
  headings.slice(0, 1).some((heading) => says(heading, 'rating_of_others') || context.namesOtherCompany(heading));
