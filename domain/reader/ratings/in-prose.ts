// Ratings in sentences.
import type { Agency } from '../../commitments/types.js';
import { says, without } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { yearOf } from '../../periods.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { namesItself } from '../excerpts/own-name.js';
import { type Passage, quoteOf, sentencesIn } from '../excerpts/passages.js';
import { sectionNamedBy } from '../excerpts/sections.js';
import { MONTHS, timingOf, yearsIn } from '../excerpts/timing.js';
import { agenciesIn, gradesIn } from './marks.js';
import type { Sighting } from './settle.js';
import { outlookIn, ratingsStatedIn } from './statements.js';

/** True when a name that is neither an agency's nor the company's stands in a text. */
export function namesStranger(text: string, context: ReportContext): boolean {
  const known = [...agenciesIn(text), ...gradesIn(text)];
  const ownWords = wordsOf(context.identity.company ?? '');
  return [...text.matchAll(/(?<![\p{L}\d&])\p{Lu}[\p{L}\d]+/gu)]
    .filter(({ index }) => !known.some(({ start, end }) => index >= start && index < end))
    .flatMap(([name]) => wordsOf(without(name, 'rating_common_words')))
    .some(
      (word) =>
        !context.ownName.has(stem(word)) && !ownWords.includes(word) && !MONTHS.some((month) => says(word, month)),
    );
}

export const standsUnderOthers = (headings: string[], context: ReportContext): boolean =>
  headings.slice(0, 1).some((heading) => says(heading, 'rating_of_others') || context.namesOtherCompany(heading));

function isOwn(sentence: string, earlier: string, passage: Passage, context: ReportContext): boolean {
  const upToGrade = sentence.slice(0, gradesIn(sentence)[0]?.start);
  if (namesStranger(upToGrade, context) || context.namesOtherCompany(sentence)) return false;
  if (namesItself(sentence, context)) return true;
  const hasTurned = says(earlier, 'rating_of_others') || context.namesOtherCompany(earlier);
  return !hasTurned && !namesStranger(sentence, context) && !standsUnderOthers(passage.headings, context);
}

function isHistory(sentence: string, { period }: ReportContext): boolean {
  const years = yearsIn(sentence);
  return years.length > 0 && Math.max(...years) < yearOf(period.end) - 1 && !says(sentence, 'rating_since');
}

function onlyAgencyIn(text: string): Agency | undefined {
  const agencies = unique(agenciesIn(text).map(({ value }) => value));
  return agencies.length === 1 ? agencies[0] : undefined;
}

/** A sentence that gives nothing but the outlook of the rating before it. */
const isOnOutlook = (sentence: string): boolean =>
  !gradesIn(sentence).length &&
  !agenciesIn(sentence).length &&
  !says(sentence, 'rating_not_held') &&
  (says(sentence, 'rating_word') || says(sentence.split(' ').slice(0, 2).join(' '), 'rating_outlook')) &&
  sentence.length < 80;

export function ratingsInPassage(passage: Passage, context: ReportContext): Sighting[] {
  const sentences = sentencesIn(passage);
  return sentences.flatMap((sentence, at) => {
    const { text } = sentence;
    if (!gradesIn(text).length || says(text, 'rating_withdrawn') || isHistory(text, context)) return [];
    const earlier = sentences[at - 1]?.text ?? '';
    if (!isOwn(text, earlier, passage, context)) return [];
    const implied = says(text, 'rating_word') ? onlyAgencyIn(`${passage.headings[0]} ${earlier}`) : undefined;
    const stated = ratingsStatedIn(text, implied);
    const next = sentences[at + 1];
    const later = next && stated.length === 1 && !stated[0]!.outlook && isOnOutlook(next.text) && outlookIn(next.text);
    const isAfter = sectionNamedBy(passage.headings[0]) === 'after' || timingOf(text, context.period) === 'after';
    return stated.map((rating) => ({
      ...rating,
      outlook: later || rating.outlook,
      ...quoteOf(passage, sentence, later ? next : sentence),
      isLatest: isAfter && says(text, 'rating_changed'),
      isSentence: /\.$/.test(text),
    }));
  });
}

/** The agencies whose rating of the company a passage says has ended. */
export const withdrawnIn = (passage: Passage): Agency[] =>
  sentencesIn(passage)
    .map(({ text }) => text)
    .filter((text) => says(text, 'rating_withdrawn') && says(text, 'rating_word'))
    .filter((text) => !says(text, 'rating_of_other_kind') && !says(text, 'rating_of_others'))
    .flatMap((text) => agenciesIn(text).map(({ value }) => value));
