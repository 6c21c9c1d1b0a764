// Ratings in sentences.
import type { Agency } from '../../commitments/types.js';
import { findIn, says } from '../../language/word-lists.js';
import { minBy, unique } from '../../lists.js';
import { yearOf } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { namesItself } from '../excerpts/own-name.js';
import { endsInStop, type Passage, quoteOf, sentencesIn } from '../excerpts/passages.js';
import { sectionNamedBy } from '../excerpts/sections.js';
import { timingOf, yearsIn } from '../excerpts/timing.js';
import { agenciesIn, gradesIn } from './marks.js';
import { namesStranger, standsUnderOthers } from './owner.js';
import type { News, Sighting } from './settle.js';
import { outlookIn, ratingsStatedIn } from './statements.js';

function isOwn(sentence: string, earlier: string, passage: Passage, context: ReportContext): boolean {
  const upToGrade = sentence.slice(0, gradesIn(sentence)[0]?.start);
  if (namesStranger(upToGrade, context) || context.namesOtherCompany(sentence)) return false;
  if (namesItself(sentence, context)) return true;
  const hasTurned = says(earlier, 'rating_of_others') || context.namesOtherCompany(earlier);
  return !hasTurned && !namesStranger(sentence, context) && !standsUnderOthers(passage.headings, context);
}

/** "It is rated BB" goes on about the bond before it, and a bullet among the targets is one of them. */
function isOtherwiseMeant(sentence: string, earlier: string, { headings }: Passage, context: ReportContext): boolean {
  const [heading = ''] = headings;
  if (!endsInStop(sentence) && says(heading, 'rating_not_held')) return true;
  if (says(sentence, 'rating_of_issuer') || namesItself(sentence, context)) return false;
  return (
    says(earlier, 'rating_of_other_kind') || (says(heading, 'rating_of_other_kind') && !says(heading, 'rating_word'))
  );
}

/** A grade that is only mentioned may be one that is hoped for. Nobody hopes for an outlook. */
const isHeld = (sentence: string): boolean =>
  !endsInStop(sentence) || says(sentence, 'rating_held') || outlookIn(sentence) !== null;

const isAfterPeriod = (sentence: string, { headings }: Passage, { period }: ReportContext): boolean =>
  sectionNamedBy(headings[0]) === 'after' || timingOf(sentence, period) === 'after';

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
    if (!gradesIn(text).length || !isHeld(text) || says(text, 'rating_withdrawn') || isHistory(text, context))
      return [];
    const earlier = sentences[at - 1]?.text ?? '';
    if (!isOwn(text, earlier, passage, context) || isOtherwiseMeant(text, earlier, passage, context)) return [];
    const implied = says(text, 'rating_word') ? onlyAgencyIn(`${passage.headings[0]} ${earlier}`) : undefined;
    const stated = ratingsStatedIn(text, implied);
    const next = sentences[at + 1];
    const later = next && stated.length === 1 && !stated[0]!.outlook && isOnOutlook(next.text) && outlookIn(next.text);
    return stated.map((rating) => ({
      ...rating,
      outlook: later || rating.outlook,
      ...quoteOf(passage, sentence, later ? next : sentence),
      isLatest: isAfterPeriod(text, passage, context) && says(text, 'rating_changed'),
      isSentence: endsInStop(text),
    }));
  });
}

/** What a passage says of an agency without giving a grade: that its rating has ended, or has a new outlook. */
export function newsIn(passage: Passage, context: ReportContext): News[] {
  return sentencesIn(passage).flatMap(({ text }): News[] => {
    if (says(text, 'rating_of_other_kind') || says(text, 'rating_of_others')) return [];
    const ending = says(text, 'rating_word') ? findIn(text, 'rating_withdrawn') : null;
    const agency = minBy(agenciesIn(text), ({ start }) => Math.abs(start - (ending?.index ?? 0)))?.value;
    if (!agency) return [];
    if (ending) return [{ agency, isWithdrawn: true }];
    const isChange = !gradesIn(text).length && says(text, 'rating_changed') && says(text, 'rating_outlook');
    return isChange && isAfterPeriod(text, passage, context) ? [{ agency, outlook: outlookIn(text) }] : [];
  });
}
