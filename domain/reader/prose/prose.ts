import { says } from '../../language.js';
import { describesProperties } from '../../catalogue.js';
import { toShown } from '../../layout/geometry.js';
import type { Block, PageLayout } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import { followsOtherTopic } from './paragraph-topics.js';
import { boxOfFigure } from './quantities.js';
import { SCOPE_REASONS, scopeOfSentence, scopeUnder } from '../labels/scope.js';
import { sectionDoubt } from '../labels/sections.js';
import { isAboutAnotherTime, spanOfFlow } from './sentence-periods.js';
import { statementsIn } from './sentences.js';
import { type Candidate, doubt } from '../types.js';
import { candidatesOf } from '../judge/values.js';

const SENTENCE_END = /(?<=[.!?])(?<!\b(?:ca|inkl|exkl|incl|excl|approx|No|sq|resp)\.) (?=[\p{Lu}•])| • /gu;
function sentencesOf(text: string): { text: string; offset: number }[] {
  const starts = [0, ...[...text.matchAll(SENTENCE_END)].map((found) => found.index + found[0].length)];
  return starts.map((offset, index) => ({ text: text.slice(offset, starts[index + 1]).trimEnd(), offset }));
}

const speaksOfItself = (sentence: string, { lexicon, ownName }: ReportContext): boolean =>
  /\b(?:vår[at]?|our|bolagets|company|koncern\w*|group)\b/i.test(sentence) ||
  lexicon.read(sentence).words.some((word) => ownName.has(word));

/** The section that a block stands in, as a key. */
const sectionOf = (block: Block, page: PageLayout): string => `page ${page.number} under ${block.headings[0] ?? ''}`;

function candidatesInBlock(block: Block, page: PageLayout, context: ReportContext): Candidate[] {
  const sectionScope = scopeUnder(block.headings, context.namesOtherCompany, ['target']);
  const sentences = sentencesOf(block.text);
  return sentences.flatMap(({ text, offset }, index) => {
    if (!/\d/.test(text)) return [];
    return statementsIn(text, context).flatMap(({ quantity, subject, match, doubt: own }) => {
      // What comes after a figure often explains it ("due to acquisitions") and does not change whose it is.
      const upToFigure = text.slice(0, quantity.end);
      const scope = scopeOfSentence(upToFigure) ?? (context.namesOtherCompany(upToFigure) ? 'associate' : sectionScope);
      const before = sentences.slice(0, index).map((other) => other.text);
      const { hasComparison } = quantity;
      const mention = { metric: match.metric, upToFigure, sentence: text, before, hasComparison };
      const isOfMarket =
        !hasComparison && says(block.headings[0] ?? '', 'market_heading') && !speaksOfItself(text, context);
      const isAmongEvents =
        !hasComparison && describesProperties(match.metric) && says(block.headings[0] ?? '', 'events_heading');
      const isFlow = match.metric.kind === 'flow';
      const tail = /^[^,;(]*?(?= och | and |[,;(]|$)/.exec(text.slice(quantity.end))?.[0] ?? '';
      const clause = upToFigure + tail;
      const span = isFlow
        ? spanOfFlow([`${subject} ${tail}`, upToFigure], before.toReversed(), block.headings, context)
        : undefined;
      const isRollingAmount = span?.rolling && match.metric.unit === 'money';
      const doubts = [
        own,
        followsOtherTopic(mention, context) &&
          doubt('unconfirmed', 'its paragraph is about something other than the group'),
        isAmongEvents && doubt('unconfirmed', 'among events it may be about a deal'),
        isOfMarket && doubt('contextual', 'its section is about the market'),
        sectionDoubt(block.headings[0], match.metric, 'prose'),
        isRollingAmount && doubt('unconfirmed', 'a rolling amount in prose is often earnings capacity'),
        scope && doubt('excluded', SCOPE_REASONS[scope]),
        isAboutAnotherTime(clause, context) && doubt('doubtful', 'the sentence speaks of another time'),
      ];
      const { number, unit, printed, printedAt } = quantity;
      const box = toShown(boxOfFigure(block, offset + printedAt, printed.length), page);
      const place = {
        page: page.number,
        box,
        label: subject.replace(/^[•,\s]+/, ''),
        printed,
        header: block.headings[0] ?? '',
        source: sectionOf(block, page),
      };
      const row = `${place.source} at ${box.join()}`;
      return candidatesOf(
        {
          ...place,
          row,
          form: 'prose',
          isOcr: page.textSource === 'ocr',
          weight: 2.5,
          match,
          number,
          unit,
          span,
          doubts,
        },
        context,
      );
    });
  });
}

/** Every number in a page's sentences that may be a metric. */
export const candidatesInProse = (page: PageLayout, context: ReportContext): Candidate[] =>
  page.blocks
    .filter((block) => block.figures.length && !block.isRunning)
    .flatMap((block) => candidatesInBlock(block, page, context));
