import { describesProperties } from '../../catalogue.js';
import { findAllIn, says, without } from '../../language/word-lists.js';
import { figureBeforeLabel } from '../../layout/cells.js';
import { toShown } from '../../layout/geometry.js';
import type { Box, DocumentLayout, PageLayout } from '../../layout/types.js';
import { concatMap } from '../../lists.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { candidatesOf } from '../judge/values.js';
import { type Scope, SCOPE_REASONS, scopeOfSentence, scopeUnder } from '../labels/scope.js';
import { outlineDoubt, sectionDoubt } from '../labels/sections.js';
import { dividendDoubt, listedDividend, spanOfDividend } from '../shares/dividend-year.js';
import { type Candidate, type Doubt, doubt } from '../types.js';
import { followsOtherTopic } from './paragraph-topics.js';
import { leadInOf, type Paragraph, paragraphsOf, sentencesOf } from './paragraphs.js';
import { boxOfFigure } from './quantities.js';
import { isAboutAnotherTime, spanOfFlow } from './sentence-periods.js';
import { type Statement, statementsIn } from './sentences.js';
import type { Discourse } from './scene.js';

/** A statement in its place. */
interface Setting {
  statement: Statement;
  sentence: string;
  before: string[];
  headings: string[];
  /** Its period is settled, whatever other times the sentence names. */
  isDated: boolean;
}

export const WEIGHT = 2.5;

const speaksOfItself = (sentence: string, { ownName }: ReportContext): boolean =>
  says(sentence, 'itself') || wordsOf(sentence).some((word) => ownName.has(stem(word)));

/** In "some loans will be renewed and the average term was", the plan or the target ends where the outcome begins. */
function withoutOutlookBefore(text: string): string {
  const scope = scopeOfSentence(text);
  if ((scope !== 'forecast' && scope !== 'target') || says(text, 'earnings_capacity') || says(text, 'narrowing_opener'))
    return text;
  const start = findAllIn(text, 'opens_main_clause').at(-1)?.index;
  if (!start || !says(text.slice(start), 'past_outcome')) return text;
  return without(without(text.slice(0, start), 'forecast_words'), 'target_words') + text.slice(start);
}

function scopeOf({ statement, sentence, headings }: Setting, context: ReportContext): Scope | undefined {
  const { quantity, subject, match } = statement;
  // What comes after a figure often explains it ("due to acquisitions") and does not change whose it is.
  const upToFigure = sentence.slice(0, quantity.end);
  const told = match.metric.traits.includes('is_growth') ? without(upToFigure, 'like_for_like') : upToFigure;
  const own = scopeOfSentence(quantity.hasComparison ? withoutOutlookBefore(told) : told);
  const isOfWhole =
    says(subject, 'whole_portfolio') ||
    says(subject, 'group') ||
    (quantity.hasComparison && !describesProperties(match.metric));
  // Deals that are named first may only be the cause: "after three purchases the portfolio is worth".
  const isOnlyCause = own === 'part' && isOfWhole && !scopeOfSentence(subject) && !says(upToFigure, 'after_the_period');
  const isOfDeal =
    describesProperties(match.metric) &&
    !quantity.hasComparison &&
    !isOfWhole &&
    says(sentence.slice(quantity.end), 'dealt');
  if (own ? !isOnlyCause : isOfDeal) return own ?? 'part';
  if (context.namesOtherCompany(upToFigure)) return 'associate';
  const inSection = scopeUnder(headings, context.namesOtherCompany, ['target']);
  return inSection === 'part' &&
    !headings.some((heading) => says(heading, 'after_the_period')) &&
    (says(upToFigure, 'group') || says(subject, 'whole_portfolio')) &&
    !says(upToFigure, 'deal')
    ? undefined
    : inSection;
}

function doubtsIn(setting: Setting, context: ReportContext): (Doubt | false | undefined)[] {
  const { statement, sentence, before, headings } = setting;
  const { quantity, match, timeWords } = statement;
  const [{ metric }, { hasComparison }, [heading = '']] = [match, quantity, headings];
  const scope = scopeOf(setting, context);
  const mention = { metric, upToFigure: sentence.slice(0, quantity.end), sentence, before, hasComparison };
  const isEvent = says(heading, 'events_heading') || (metric.unit === 'shares' && says(sentence, 'share_issue'));
  const changesWithEvents = describesProperties(metric) || metric.unit === 'shares';
  return [
    statement.doubt,
    metric.traits.includes('for_the_year') &&
      dividendDoubt(sentence.slice(quantity.start), sentence.slice(0, quantity.start)),
    quantity.start > 0 && Boolean(figureBeforeLabel(sentence)?.unit) && doubt('unconfirmed', 'numbers_before_labels'),
    followsOtherTopic(mention, context) && doubt('unconfirmed', 'paragraph_off_topic'),
    isEvent && changesWithEvents && !hasComparison && doubt('unconfirmed', 'among_events'),
    !hasComparison &&
      says(heading, 'market_heading') &&
      !speaksOfItself(sentence, context) &&
      doubt('contextual', 'section_about_market'),
    sectionDoubt(headings[0], metric, 'prose'),
    !says(mention.upToFigure, 'group') && outlineDoubt(headings),
    scope && doubt('excluded', SCOPE_REASONS[scope]),
    metric.additive &&
      says(sentence.slice(0, quantity.end + 12).replace(/\([^()]*\)/g, ''), 'yearly') &&
      doubt('unconfirmed', 'maybe_yearly_amount'),
    !setting.isDated &&
      [timeWords[0]!, timeWords[1]!, timeWords.at(-1)!].some((words) => isAboutAnotherTime(words, context)) &&
      doubt('doubtful', 'sentence_of_other_time'),
  ];
}

/** Where a number at some offset of a paragraph is printed. */
export function placeOf(pieces: Paragraph['pieces'], at: number, printed: string): { page: PageLayout; box: Box } {
  const { block, page, offset } = pieces.findLast((piece) => piece.offset <= at + 1)!;
  return { page, box: toShown(boxOfFigure(block, at - offset, printed.length), page) };
}

function candidatesInParagraph(
  { text: whole, headings, pieces }: Paragraph,
  leadIn: string | undefined,
  context: ReportContext,
): Candidate[] {
  const sentences = sentencesOf(whole);
  const discourse: Discourse = {
    isOnPortfolio: false,
    hasNoSales: says(whole, 'no_sales'),
    isOnValuation: says(headings[0] ?? '', 'valuation_heading'),
  };
  return concatMap(sentences, ({ text: sentence, offset }, index) => {
    if (discourse.isOnPortfolio && says(sentence, 'deal') && !says(sentence, 'no_sales'))
      discourse.isOnPortfolio = false;
    if (!/\d/.test(sentence) || !context.lexicon.mayName(sentence)) return [];
    const before = sentences.slice(0, index).map(({ text }) => text);
    discourse.sentenceBefore = before.at(-1);
    return statementsIn(sentence, discourse, context).flatMap((statement) => {
      const { quantity, subject, match, timeWords } = statement;
      const { number, unit, printed, printedAt, bracketed } = quantity;
      const isDividend = match.metric.traits.includes('for_the_year');
      const ownYear = isDividend ? spanOfDividend(sentence, context) : undefined;
      const opening = before.findLast((text) => text.endsWith(':')) ?? leadIn;
      const listed = isDividend && !ownYear && opening ? listedDividend(opening, context) : undefined;
      const paidFor = ownYear ?? listed?.span;
      const span =
        paidFor ??
        (match.metric.kind === 'flow' ? spanOfFlow(timeWords, before.toReversed(), headings, context) : undefined);
      const isRollingAmount = span?.rolling && match.metric.unit === 'money';
      const doubts = [
        ...doubtsIn({ statement, sentence, before, headings, isDated: Boolean(paidFor) }, context),
        listed?.doubt,
        isRollingAmount && doubt('unconfirmed', 'rolling_amount_in_prose'),
      ];
      const { page, box } = placeOf(pieces, offset + printedAt, printed);
      const earlier = bracketed && placeOf(pieces, offset + bracketed.printedAt, bracketed.printed);
      const source = `page ${page.number} under ${headings[0] ?? ''}`;
      const label = subject
        .replace(/^[^\p{L}\d]+/u, '')
        .replace(/\s+/g, ' ')
        .trim();
      const place = {
        page: page.number,
        box,
        label,
        printed,
        header: headings[0] ?? '',
        source,
        section: headings.at(-1),
        row: `${source} at ${box.join()}`,
      };
      return candidatesOf(
        {
          ...place,
          form: 'prose',
          isOcr: page.textSource === 'ocr',
          weight: WEIGHT,
          match,
          number,
          bracketed:
            earlier?.page === page
              ? { text: bracketed!.printed, number: bracketed!.number, box: earlier.box }
              : undefined,
          unit,
          span,
          doubts,
        },
        context,
      );
    });
  });
}

/** Every number in a document's sentences that may be a metric. */
export const candidatesInProse = (layout: DocumentLayout, context: ReportContext): Candidate[] =>
  paragraphsOf(layout).flatMap((paragraph, index, all) =>
    paragraph.pieces.some(({ block }) => block.figures.length)
      ? candidatesInParagraph(paragraph, leadInOf(index, all), context)
      : [],
  );
