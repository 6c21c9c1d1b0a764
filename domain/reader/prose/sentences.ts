// What a sentence says that its numbers are, and how far that can be trusted.
import { describesProperties, type Metric } from '../../catalogue.js';
import { findIn, says, without } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import { isExact, type LabelMatch } from '../labels/labels.js';
import { announcesDividend } from '../shares/dividend-year.js';
import { type Doubt, doubt, gravest } from '../types.js';
import { endsInUnknownWord, narrowingWords } from './clauses.js';
import { type Link, linksOf } from './links.js';
import { pairedLinks } from './pairs.js';
import type { Quantity } from './quantities.js';
import type { Discourse, Subject } from './scene.js';
import { subjectOf } from './subjects.js';

/** A quantity, and the words that say what it is. */
export interface Statement {
  quantity: Quantity;
  subject: string;
  /** The words that may date it, nearest first. */
  timeWords: string[];
  match: LabelMatch;
  doubt: Doubt;
}

/** A sentence while it is read. */
interface Progress {
  sentence: string;
  discourse: Discourse;
  statements: Statement[];
  /** It has turned to a part of the group, and what follows may be about that part too. */
  isNarrowed: boolean;
}

// An amount in whole currency that is smaller than this has more likely lost its "million".
const LEAST_WHOLE_AMOUNT = 100_000;

/** A loss, or a fall in value, is often printed with no sign. */
function signed({ quantity, lead, tail }: Link, { match, text }: Subject): Quantity {
  const words = without(`${text} ${lead.split(/[,;]/).at(-1)}`, 'profit_or_loss');
  const isNegative =
    says(words, 'negative') ||
    says(tail, 'negative_tail') ||
    (match.metric.traits.includes('is_change') && says(words, 'downward')) ||
    (match.metric.traits.includes('is_growth') && says(lead, 'fell'));
  const canBeNegative = match.metric.range[0] < 0;
  const value = isNegative && canBeNegative ? -Math.abs(quantity.number.value) : quantity.number.value;
  // A sentence gives the market value, which is negative for a liability.
  const number = { ...quantity.number, value: match.metric.negative_as_asset ? -value : value };
  // "A loss of 12 (5)" does not say which way the earlier figure went.
  return { ...quantity, number, bracketed: number.value === quantity.number.value ? quantity.bracketed : undefined };
}

function unitDoubt({ unit, number, printed }: Quantity, metric: Metric): Doubt | undefined {
  if (!unit.dimension && !['multiple', 'count', 'shares'].includes(metric.unit)) return doubt('doubtful', 'no_unit');
  if (metric.unit !== 'money') return undefined;
  if (!unit.scale && Math.abs(number.value) < LEAST_WHOLE_AMOUNT) return doubt('doubtful', 'scale_word_missing');
  const mayBeThousands = unit.scale === 1e6 && /^\D*[1-9]\d{0,2}[.,]\d{3}$/.test(printed) && number.step < 1;
  return mayBeThousands ? doubt('unconfirmed', 'ambiguous_separator') : undefined;
}

/** Opening words such as "Excluding projects," or "In Malmö," narrow all that follows. */
const isNarrowedBy = ({ before }: Subject, context: ReportContext): boolean =>
  before.some(
    ({ text }) =>
      says(text, 'narrowing_opener') || (says(text, 'place_opener') && narrowingWords(text, context).length > 0),
  );

function tailDoubt({ tail }: Subject, context: ReportContext): Doubt | undefined {
  const plain = without(without(tail, 'dilution'), 'negative_tail');
  const narrows =
    says(plain, 'narrowing_opener') || (says(plain, 'narrowing_tail') && narrowingWords(plain, context).length > 0);
  return narrows ? doubt('unconfirmed', 'sentence_about_part') : undefined;
}

/** Areas, values and occupancies are printed for single properties too, but seldom with a comparison or a closing date. */
function passingDoubt(link: Link, subject: Subject, { sentence, discourse, statements }: Progress): Doubt | undefined {
  const { metric } = subject.match;
  const followsFirm = statements.some((earlier) => earlier.doubt.standing === 'firm' && isExact(earlier.match));
  if (link.quantity.hasComparison || followsFirm) return undefined;
  const isOfWhole = discourse.isOnPortfolio || says(sentence, 'portfolio') || says(sentence, 'we_own');
  const isInPassing = link.isAttached || subject.form === 'counted';
  // No single property has an equity ratio or earnings per share.
  const isOnlyOfGroups = !metric.traits.length || metric.unit === 'shares' || metric.traits.includes('is_change');
  if (isOnlyOfGroups || isOfWhole || (metric.traits.includes('for_the_year') && announcesDividend(sentence)))
    return undefined;
  if (isInPassing)
    return doubt(
      says(sentence, 'whole') && !describesProperties(metric) ? 'contextual' : 'unconfirmed',
      'mentioned_in_passing',
    );
  const isSize = describesProperties(metric) && metric.traits.includes('size');
  const isFactBox = describesProperties(metric) && link.lead.endsWith(':');
  return isFactBox || (isSize && !says(sentence, 'whole')) ? doubt('contextual', 'mentioned_in_passing') : undefined;
}

function doubtOf(link: Link, subject: Subject, progress: Progress, context: ReportContext): Doubt {
  const isOfWhich =
    (says(link.lead, 'of_which_in_text') || says(progress.sentence, 'opens_with_of')) && subject.form === 'stated';
  const mayBeChange =
    endsInUnknownWord(link.lead, context) &&
    !link.quantity.hasComparison &&
    subject.form === 'stated' &&
    !subject.match.metric.traits.includes('is_change');
  return gravest(
    unitDoubt(link.quantity, subject.match.metric),
    subject.doubt,
    tailDoubt(subject, context),
    (progress.isNarrowed || isOfWhich) && doubt('unconfirmed', 'sentence_about_part'),
    subject.isObject && !link.isAttached && doubt('unconfirmed', 'sentence_about_attribute'),
    subject.match.metric.unit === 'shares' &&
      says(subject.text, 'one_share_class') &&
      doubt('unconfirmed', 'maybe_one_share_class'),
    says(link.lead, 'bound') && doubt('doubtful', 'approximate'),
    subject.match.metric.negative_as_asset &&
      signed(link, subject).number.value <= 0 &&
      doubt('unconfirmed', 'maybe_unsigned_liability'),
    link.isInRange && doubt('doubtful', 'end_of_range'),
    subject.match.metric.unit === 'shares' &&
      says(progress.sentence.slice(0, link.quantity.end), 'authorised_capital') &&
      doubt('excluded', 'authorised_capital'),
    mayBeChange && doubt('contextual', 'maybe_the_change'),
    says(progress.sentence, 'respectively') &&
      !says(progress.sentence, 'dilution') &&
      doubt('doubtful', 'one_of_a_pair'),
    passingDoubt(link, subject, progress),
  );
}

/** The statements of a sentence. `discourse` carries what its paragraph has said, and is brought up to date. */
export function statementsIn(sentence: string, discourse: Discourse, context: ReportContext): Statement[] {
  const links = linksOf(sentence, context);
  const pair = pairedLinks(sentence, links, context);
  const progress: Progress = {
    sentence: pair ? without(sentence, 'respectively') : sentence,
    discourse,
    statements: [],
    isNarrowed: false,
  };
  Object.assign(discourse, {
    earlierSubject: discourse.subject,
    subject: undefined,
    waiting: undefined,
    range: undefined,
    last: undefined,
  });
  const leads: string[] = [];
  for (const link of pair ?? links) {
    const { subject, named, waiting } = subjectOf(link, sentence, discourse, context);
    leads.push(link.lead);
    progress.isNarrowed ||= subject
      ? isNarrowedBy(subject, context)
      : link === links[0] && says(link.lead, 'narrowing_opener');
    if (subject) {
      const verdict = doubtOf(link, subject, progress, context);
      const own = subject.form === 'repeated' ? link.lead : subject.text;
      const ownTail = subject.form === 'stated' && !subject.tail ? '' : link.tail;
      const earlier = progress.statements.at(-1)?.timeWords ?? [];
      const ownWords = `${own} ${ownTail}`;
      progress.statements.push({
        quantity: signed(link, subject),
        subject: subject.text,
        timeWords: [ownWords, subject.before.map(({ text }) => text).join(', '), ...earlier, leads[0]!],
        match: subject.match,
        doubt: verdict,
      });
      const isSound = verdict.standing === 'firm' && isExact(subject.match);
      if (isSound && describesProperties(subject.match.metric) && subject.match.metric.traits.includes('size'))
        discourse.isOnPortfolio = true;
      // What is said of a segment holds for the rest of the sentence, but an adjusted measure may stand beside a plain one.
      progress.isNarrowed ||= subject.match.standing === 'doubtful' && narrowingWords(subject.text, context).length > 0;
    }
    const rangeOf = (lead: string) => lead.slice(0, (findIn(lead, 'range') ?? findIn(lead, 'verb'))?.index);
    discourse.range = link.isInRange ? (discourse.range ?? rangeOf(link.lead)) : undefined;
    if (!link.isChange || subject) Object.assign(discourse, { subject: named, waiting, last: subject?.match });
  }
  return progress.statements;
}
