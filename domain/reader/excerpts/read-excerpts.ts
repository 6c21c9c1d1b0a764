// The report's own words for a one-page note: its events, one-off items, dividend and outlook.
import { type Excerpt, EXCERPT_TOPICS } from '../../commitments/types.js';
import { isOnly, says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { memoize } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { scopeUnder } from '../labels/scope.js';
import type { StatementLine } from '../statements/lines.js';
import { readCauses } from './causes.js';
import { namesItself } from './own-name.js';
import { endsInStop, MAX_LETTERS, type Passage, passagesOf, quoteOf, sentencesIn, type Stretch } from './passages.js';
import { isRepeat } from './repeats.js';
import { endOfLetter, sectionNamedBy } from './sections.js';
import { isOfQuarter, QUARTERS, timingOf } from './timing.js';
import { mayBeWorthQuoting, type Setting, verdictOn } from './topics.js';
import { amountsIn, metricsOf, weightOfAmounts, weightOfKind } from './weights.js';

const MIN_WORDS = 4;
const MAX_PER_TOPIC = 8;

interface Weighed extends Excerpt {
  weight: number;
  amounts: number[];
}

/** A break may have cut a sentence at either end. Only a listed event may do without its full stop. */
function isWhole({ text }: Stretch, { passage, section }: Setting): boolean {
  if (!/^[\p{Lu}\d]/u.test(text) || text.includes('\ufffd') || text.split(' ').length < MIN_WORDS) return false;
  if (endsInStop(text)) return true;
  const isListed = section && section !== 'outlook' && (passage.isBullet || passage.text === text);
  return Boolean(isListed) && /[\p{L}\d)%]$/u.test(text) && !says(text, 'excerpt_unfinished');
}

/** "The company" is another one, once a heading or the paragraph has turned to it. */
function isOfOthers({ text, start }: Stretch, { passage, section }: Setting, context: ReportContext): boolean {
  if (section) return false;
  const scope = scopeUnder(passage.headings.slice(0, 2), context.namesOtherCompany);
  if (scope === 'parent' || scope === 'definitions') return true;
  const hasTurned = scope === 'associate' || context.namesOtherCompany(passage.text.slice(0, start));
  return hasTurned && !(namesItself(text, context) && context.namesOtherCompany(text));
}

/** True for a sentence that tells more of the event before it. */
function addsTo(next: Stretch, setting: Setting, context: ReportContext): boolean {
  const topic = verdictOn(next.text, setting, context)?.topic;
  if (!isWhole(next, setting) || says(next.text, 'excerpt_empty') || topic === 'dividend' || topic === 'one_off')
    return false;
  if (!setting.section || setting.section === 'outlook') return false;
  return setting.passage.isBullet || says(next.text, 'excerpt_leans_back') || !weightOfKind(next.text);
}

function excerptsIn(setting: Setting, context: ReportContext, hasTwoSpans: boolean): Weighed[] {
  const { passage, section } = setting;
  const sentences = sentencesIn(passage);
  const found: Weighed[] = [];
  let usedUpTo = -1;
  for (const [at, sentence] of sentences.entries()) {
    const verdict = at > usedUpTo && isWhole(sentence, setting) && verdictOn(sentence.text, setting, context);
    if (!verdict || isOfOthers(sentence, setting, context)) continue;
    const isEvent = verdict.topic === 'during' || verdict.topic === 'after';
    // What is left of a long event is no event of its own.
    if (isEvent && section && at > 0 && ((passage.isBullet && found.length) || !weightOfKind(sentence.text))) continue;

    const isDependent = says(sentence.text, 'excerpt_leans_back');
    const leansBack = at > 0 && isDependent;
    const first = leansBack ? sentences[at - 1]! : sentence;
    if (leansBack && (at - 1 <= usedUpTo || !isWhole(first, setting))) continue;
    const fits = (last: Stretch) => last.start + last.text.length - first.start <= MAX_LETTERS;
    if (!fits(sentence)) continue;
    const next = sentences[at + 1];
    const takesNext = isEvent && !leansBack && next && fits(next) && addsTo(next, setting, context);
    usedUpTo = takesNext ? at + 1 : at;

    const quoted = quoteOf(passage, first, sentences[usedUpTo]);
    const amounts = amountsIn(quoted.quote, context);
    const weight = verdict.weight + (isEvent ? weightOfAmounts(amounts) : 0) - (leansBack ? 1 : isDependent ? 3 : 0);
    // The note gives the quarter's result, which a one-off item of the year to date would only seem to explain.
    const mayMislead =
      verdict.topic === 'one_off' && hasTwoSpans && !isOfQuarter(quoted.quote, setting.timing, context.period);
    const metrics = mayMislead ? [] : metricsOf(verdict.topic, quoted.quote);
    found.push({ topic: verdict.topic, metrics, ...quoted, weight, amounts });
  }
  return found;
}

function settingsOf(passages: Passage[], context: ReportContext): Setting[] {
  const closing = endOfLetter(passages);
  const sectionOf = memoize(sectionNamedBy);
  return passages.flatMap((passage) => {
    if (passage.isHeading) return [];
    const [heading = '', outer = ''] = passage.headings;
    // A list of the year's events may have a sub-heading for each quarter.
    const isQuarter = sectionOf(outer) === 'during' && QUARTERS.some((quarter) => isOnly(heading, quarter));
    const section = isQuarter ? 'during' : sectionOf(heading);
    const endsLetter = closing.includes(passage);
    if (!section && !endsLetter && !mayBeWorthQuoting(passage.text)) return [];
    const timing = section && (timingOf(passage.text, context.period) ?? timingOf(heading, context.period));
    // A heading over both kinds of event dates none of them.
    const isUndated = section === 'during_and_after' && !timingOf(passage.text, context.period);
    return { passage, section, endsLetter, timing: isUndated ? undefined : timing };
  });
}

/** A report's excerpts by topic, the weightiest of each first. */
export function readExcerpts({ pages }: DocumentLayout, context: ReportContext, lines: StatementLine[]): Excerpt[] {
  const passages = pages.filter(({ number }) => !context.appendedPages?.has(number)).flatMap(passagesOf);
  const hasTwoSpans = context.period.monthsIntoYear > 3 && lines.some(({ months }) => months === 3);
  const found = settingsOf(passages, context).flatMap((setting) => excerptsIn(setting, context, hasTwoSpans));
  const kept: Weighed[] = [];
  for (const excerpt of found.toSorted((a, b) => b.weight - a.weight)) {
    const hasRoom = kept.filter(({ topic }) => topic === excerpt.topic).length < MAX_PER_TOPIC;
    if (hasRoom && !kept.some((other) => isRepeat(excerpt, other))) kept.push(excerpt);
  }
  const chosen = EXCERPT_TOPICS.flatMap((wanted) => kept.filter(({ topic }) => topic === wanted)).map(
    ({ topic, metrics, quote, page, box }) => ({ topic, metrics, quote, page, box }),
  );
  return [...chosen, ...readCauses(passages, context)];
}
