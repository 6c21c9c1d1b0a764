// Guidance in sentences: the company's own forecast for a year that is not over.
import type { CommitmentStatus } from '../../commitments/types.js';
import { findIn, says } from '../../language/word-lists.js';
import { type Amount, amountsIn, withoutBrackets } from './amounts.js';
import { limitsOf, valueIn } from './limits.js';
import { qualifierIn } from './names.js';
import { type Subject, subjectIn, subjectOf } from './subjects.js';
import { type CommitmentContext, NO_TERMS, type Terms } from './types.js';
import { blankBetween, isFormer, kindsIn, lastIndexIn, lastPastVerbIn, saysAny } from './words.js';
import { guidedYearIn, namesYear, yearUnderWay } from './years.js';

/** A sentence among its neighbours. */
export interface Passage {
  sentence: string;
  before: string[];
  after: string[];
  heading: string;
}

const SENTENCES_AFTER = 2;
/** A figure that is further than this many times from the forecast is not the forecast before it. */
const MOST_REVISION = 2;

/** "Based on today's portfolio and the deals announced" names things that are not forecast. */
function withoutProviso(sentence: string): string {
  const opener = findIn(sentence, 'commitment_proviso');
  if (!opener) return sentence;
  const rest = sentence.slice(opener.index);
  const verb = Math.min(
    ...['commitment_expects', 'commitment_guidance', 'commitment_modal', 'commitment_link'].map(
      (list) => findIn(rest, list)?.index ?? rest.length,
    ),
  );
  const comma = rest.lastIndexOf(',', verb);
  const isFronted = !/\p{L}{4}/u.test(sentence.slice(0, opener.index)) || /,\s*$/.test(sentence.slice(0, opener.index));
  return blankBetween(
    sentence,
    opener.index,
    opener.index + (isFronted && comma > 0 && verb < rest.length ? comma : verb),
  );
}

export const canBeGuided = ({ measure, isGrowth }: Subject): boolean =>
  !isGrowth && measure.kind === 'flow' && measure.unit.startsWith('money');

/** The middle of an earlier forecast, which may go without its unit. */
export function previousOf(earlier: Amount, { unit, from }: Amount, { measure }: Subject): number | undefined {
  if (earlier.unit.dimension && earlier.unit.dimension !== 'money') return undefined;
  const value = valueIn(measure, (earlier.from + earlier.to) / 2, earlier.unit.scale ? earlier.unit : unit);
  const ratio = value / valueIn(measure, from, unit);
  return ratio < MOST_REVISION && ratio > 1 / MOST_REVISION ? value : undefined;
}

export function statusOf({ low, high, previous }: Terms, words: string): CommitmentStatus | null {
  const middle = ((low ?? high!) + (high ?? low!)) / 2;
  if (previous !== null && previous !== middle) return middle > previous ? 'raised' : 'lowered';
  if (previous !== null || says(words, 'commitment_unchanged')) return 'unchanged';
  const [isRaised, isLowered] = [says(words, 'commitment_raised'), says(words, 'commitment_lowered')];
  if (isRaised === isLowered) return null;
  return isRaised ? 'raised' : 'lowered';
}

const isEarlier = ({ lead, tail, isReplaced }: Amount): boolean =>
  (isReplaced || isFormer(lead) || says(lead, 'commitment_from') || says(tail, 'commitment_ended')) &&
  !says(`${lead} ${tail}`, 'commitment_last_year');

/** The amounts that may be the forecast before this one, the nearest first. */
function earlierAmounts(own: Amount, all: Amount[], { before, after }: Passage, context: CommitmentContext): Amount[] {
  const at = all.indexOf(own);
  const inBrackets = own.asides.filter((aside) => isFormer(aside) && !says(aside, 'commitment_last_year'));
  // "Is expected to rise from 560" starts from an outcome, and "is raised from 590" from a forecast.
  const isRevised = all.some(({ lead }) =>
    saysAny(lead, ['commitment_raised', 'commitment_lowered', 'commitment_guidance', 'commitment_compared']),
  );
  const beside = [all[at + 1], all[at - 1]].filter((other) => other !== undefined);
  const around = [...after.slice(0, SENTENCES_AFTER), ...before.slice(-1)].filter(
    (text) =>
      !says(text, 'commitment_last_year') &&
      (namesYear(text) ? guidedYearIn([text], context.period) : context.period.monthsIntoYear < 12) &&
      (isFormer(text) || (says(text, 'commitment_guidance') && lastPastVerbIn(text) >= 0)),
  );
  return [
    ...inBrackets.flatMap((aside) => amountsIn(aside, context)),
    ...beside.filter((other) => isEarlier(other) && (isRevised || isFormer(other.lead))),
    ...around
      .flatMap((text) => amountsIn(text, context))
      .filter(({ lead }) => !says(lead, 'commitment_by') && (isFormer(lead) || says(lead, 'commitment_guidance'))),
  ];
}

function yearOf(
  amount: Amount,
  plain: string,
  { before, heading }: Passage,
  { period }: CommitmentContext,
): string | undefined {
  const texts = [amount.lead, amount.tail, plain, heading, ...before.toReversed()];
  if (texts.some((text) => namesYear(text) || says(text, 'commitment_next_year'))) {
    // A year-end report's heading names the next year over sentences that look back.
    const looksBack =
      period.monthsIntoYear === 12 &&
      !namesYear(plain) &&
      !says(`${plain} ${heading}`, 'commitment_expects') &&
      !says(heading, 'commitment_guidance');
    return looksBack ? undefined : guidedYearIn(texts, period);
  }
  const isForward = says(plain, 'commitment_expects') || period.monthsIntoYear < 12;
  return isForward && (says(plain, 'commitment_this_year') || says(`${plain} ${heading}`, 'commitment_guidance'))
    ? yearUnderWay(period)
    : undefined;
}

export const withdraws = (sentence: string): boolean =>
  says(sentence, 'commitment_guidance') &&
  says(sentence, 'commitment_withdrawn') &&
  !says(sentence, 'commitment_outlook_of_rating');

/** The forecasts of a sentence. */
export function guidanceIn(passage: Passage, context: CommitmentContext): Terms[] {
  const { sentence, before, after, heading } = passage;
  const plain = withoutProviso(withoutProviso(sentence));
  const isNamed = says(plain, 'commitment_guidance');
  const isUnderHeading = says(heading, 'commitment_guidance');
  const isOfDeal =
    says(plain, 'commitment_deal') ||
    before.slice(-1).some((text) => says(text, 'commitment_deal') && !isUnderHeading && !namesYear(plain));
  if ((isOfDeal && !isNamed) || saysAny(withoutBrackets(plain), ['commitment_adds', 'commitment_part_of_year']))
    return [];

  const amounts = amountsIn(plain, context);
  const found: Terms[] = [];
  const inherited = () =>
    [...before.toReversed(), heading]
      .map((text) => subjectIn(text.replace(/\d.*/, ''), { unit: { dimension: 'money' }, tail: '' }, context))
      .find(Boolean);
  let earlier = isNamed || says(plain, 'commitment_pronoun') ? inherited()?.words : undefined;
  let isForecast =
    isUnderHeading && (says(plain, 'commitment_pronoun') || lastPastVerbIn(plain) < 0) && !kindsIn(plain).length;
  for (const amount of amounts) {
    const { lead, tail } = amount;
    const subject = subjectOf(amount, earlier, context);
    earlier =
      subject?.words ?? (says(lead, 'commitment_by') ? lead.trim().split(' ').slice(0, -1).join(' ') : undefined);
    const cue = lastIndexIn(lead, 'commitment_guidance', 'commitment_expects');
    if (kindsIn(lead).length) isForecast = kindsIn(lead).at(-1) === 'guidance';
    if (lastPastVerbIn(lead) > cue && !amounts[amounts.indexOf(amount) - 1]?.isReplaced) isForecast = false;
    const isOld =
      isFormer(lead) &&
      lastIndexIn(lead, 'commitment_former') >
        lastIndexIn(lead, 'commitment_current', 'commitment_raised', 'commitment_lowered');
    const isCompared =
      isOld ||
      amount.isReplaced ||
      says(lead, 'commitment_from') ||
      says(tail, 'commitment_ended') ||
      (cue < 0 && saysAny(`${lead} ${tail}`, ['commitment_last_year', 'commitment_compared']));
    if (isOld && !says(lead, 'commitment_from')) isForecast = false;
    if (!isForecast || isCompared || !subject || !canBeGuided(subject)) continue;
    const [limits, year] = [
      limitsOf(amount, subject, 'guidance', context),
      yearOf(amount, withoutBrackets(plain), passage, context),
    ];
    if (!limits || !year) continue;

    const previous = earlierAmounts(amount, amounts, passage, context)
      .filter((other) => (subjectOf(other, undefined, context)?.measure ?? subject.measure) === subject.measure)
      .map((other) => previousOf(other, amount, subject))
      .find(Boolean);
    const qualifier = qualifierIn(`${lead}; ${tail}`) ?? null;
    const terms: Terms = {
      ...NO_TERMS,
      kind: 'guidance',
      ...limits,
      for_period_end: year,
      previous: previous ?? null,
      qualifier,
    };
    const neighbours = [...before.slice(-1), ...after.slice(0, 1)].filter((text) =>
      saysAny(text, ['commitment_guidance', 'commitment_unchanged']),
    );
    found.push({ ...terms, status: statusOf(terms, [heading, plain, ...neighbours].join('; ')) });
  }
  return found;
}
