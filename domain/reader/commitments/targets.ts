// Targets and covenants in sentences.
import type { CommitmentKind } from '../../commitments/types.js';
import { says } from '../../language/word-lists.js';
import { type Amount, amountsIn, withoutBrackets } from './amounts.js';
import { limitsOf, sideOf } from './limits.js';
import { qualifierIn, unknownWordsIn } from './names.js';
import { type Subject, subjectOf } from './subjects.js';
import { type CommitmentContext, NO_TERMS, type Terms } from './types.js';
import { CUE_LISTS, hasPresentVerb, isFormer, kindsIn, lastIndexIn, lastPastVerbIn } from './words.js';
import { deadlineIn, namesYear } from './years.js';

const GROUP_RATIOS = [
  'equity_ratio',
  'ltv',
  'secured_ltv',
  'interest_coverage',
  'net_debt_to_ebitda',
  'return_on_equity_pct',
  'surplus_ratio',
];

/** What a paragraph has said so far. */
export interface Setting {
  /** The kind that its other sentences, or its headings, give to a sentence that names none. */
  kind: CommitmentKind | 'unclear' | undefined;
  /** The words that named the last subject. */
  subject?: string;
}

/** The terms of a target or a covenant. `words` are all that may date it, narrow it or make its growth yearly. */
export function limitTerms(
  amount: Amount,
  subject: Subject,
  kind: CommitmentKind,
  words: string,
  context: CommitmentContext,
): Terms | undefined {
  const limits = limitsOf(amount, subject, kind, context);
  const deadline = kind === 'target' ? deadlineIn(words, context.period) : undefined;
  const isGrowthInAll =
    subject.isGrowth && !says(words, 'commitment_yearly') && (namesYear(words) || says(words, 'unit_years'));
  if (!limits || isGrowthInAll) return undefined;
  return { ...NO_TERMS, kind, ...limits, for_period_end: deadline ?? null, qualifier: qualifierIn(words) ?? null };
}

/** A dividend policy is a share of some profit, and so has no metric. */
export function dividendPolicy(amount: Amount, words: string): Terms | undefined {
  if (amount.unit.dimension !== 'percent' || !says(words, 'commitment_dividend') || says(words, 'commitment_growth'))
    return undefined;
  const side = amount.from === amount.to ? sideOf(amount) : undefined;
  return {
    ...NO_TERMS,
    kind: 'target',
    low: side === 'high' ? null : amount.from,
    high: side === 'low' ? null : amount.to,
  };
}

/** Whether an amount's own clause makes it a limit. `follows` is true where it goes on from a clause that did. */
function isLimit(amount: Amount, follows: boolean, setting: Setting, context: CommitmentContext): boolean {
  const { lead, tail } = amount;
  const [cue, modal] = [lastIndexIn(lead, ...CUE_LISTS), lastIndexIn(lead, 'commitment_modal')];
  if (lastPastVerbIn(lead) > Math.max(cue, modal)) return false;
  // In "is to be completed in May, and has an occupancy of" the verb that binds has had its clause.
  const clause = Math.max(lead.lastIndexOf(','), lastIndexIn(lead, 'commitment_and'));
  if (modal >= 0) return cue >= 0 || clause < modal || !hasPresentVerb(lead.slice(clause));
  const isBounded = Boolean(sideOf(amount)) || amount.from !== amount.to;
  if (cue >= 0) {
    // In "in line with the target, the ratio is 48" the target has ended before the number.
    const rest = lead.slice(cue);
    const isLookingBack = says(lead, 'commitment_meets') || lastPastVerbIn(lead) >= 0;
    if (isLookingBack && !isBounded && unknownWordsIn(rest, context).length) return false;
    if (says(rest, 'commitment_meets')) return false;
    return !rest.includes(',') || (isBounded && !hasPresentVerb(rest.slice(rest.lastIndexOf(','))));
  }
  if (follows) return isBounded || !hasPresentVerb(lead);
  return isBounded && !hasPresentVerb(lead) && Boolean(setting.kind ?? kindsIn(tail)[0]);
}

/** A project or a deal has a value, a yield and an occupancy too, and is also said to be going to have them. */
function isOfGroup(amount: Amount, { measure, isGrowth }: Subject, sentence: string, isCalledLimit: boolean): boolean {
  if (isGrowth || GROUP_RATIOS.includes(measure.key)) return true;
  if (says(amount.lead, 'commitment_deal') || says(amount.lead, 'deal')) return false;
  const isDatedSize = measure.key === 'property_value' && namesYear(sentence);
  return isCalledLimit || Boolean(sideOf(amount)) || isDatedSize;
}

/** "Soliditeten var 43 procent (mål: över 35)". */
function inBrackets(
  asides: string[],
  subject: Subject,
  { unit }: Pick<Amount, 'unit'>,
  context: CommitmentContext,
): Terms[] {
  return asides
    .filter((aside) => !isFormer(aside))
    .flatMap((aside) => amountsIn(aside, context))
    .flatMap((amount) => {
      const kind = kindsIn(amount.lead).at(-1);
      if (!kind || kind === 'guidance' || lastPastVerbIn(amount.lead) >= 0) return [];
      const own = { ...amount, unit: amount.unit.dimension ? amount.unit : unit };
      const meant = subjectOf(own, subject.words, context);
      return (meant && limitTerms(own, meant, kind, `${amount.lead} ${amount.tail}`, context)) ?? [];
    });
}

/** The targets and covenants of a sentence. `setting` is brought up to date. */
export function limitsIn(sentence: string, setting: Setting, context: CommitmentContext): Terms[] {
  const amounts = amountsIn(sentence, context);
  const found: Terms[] = [];
  let earlier = says(sentence, 'commitment_pronoun') ? setting.subject : undefined;
  let named: CommitmentKind | undefined;
  let [follows, isOver] = [false, false];
  const opening = amounts[0]?.lead ?? '';
  for (const [at, amount] of amounts.entries()) {
    const { lead, tail } = amount;
    const isChangedFrom = says(lead, 'commitment_from');
    const subject = subjectOf(amount, earlier, context);
    // A count such as "over 5 years" stands in the middle of a clause, which goes on after it.
    earlier = subject?.words ?? (amount.unit.dimension === 'years' ? lead : undefined);
    if (subject) found.push(...inBrackets(amount.asides, subject, amount, context));

    const kinds = kindsIn(lead);
    named = kinds.at(-1) ?? named;
    const isRenewed = lastIndexIn(lead, 'commitment_current') > lastIndexIn(lead, 'commitment_former');
    const isSuccessor = named !== undefined && (Boolean(amounts[at - 1]?.isReplaced) || (isOver && isRenewed));
    isOver = !isRenewed && (isOver || isFormer(lead));
    follows = isSuccessor || isLimit(amount, follows, setting, context);
    const hasEnded =
      says(tail, 'commitment_ended') ||
      (at === 0 && says(sentence.slice(amount.end, amounts[1]?.start), 'commitment_ended'));
    if (!follows || isOver || isChangedFrom || hasEnded || amount.isReplaced) continue;

    const told = kinds.at(-1) ?? kindsIn(tail)[0] ?? named ?? setting.kind;
    const kind = told ?? (says(sentence, 'commitment_lenders') ? 'unclear' : 'target');
    if (kind === 'guidance' || kind === 'unclear') continue;
    if (subject && !isOfGroup(amount, subject, sentence, Boolean(told))) continue;
    const fronted =
      at > 0 && deadlineIn(opening.split(',')[0]!, context.period) && opening.includes(',')
        ? opening.split(',')[0]
        : '';
    const rest = subject?.isGrowth
      ? withoutBrackets(sentence).slice(amount.end + tail.length, amounts[at + 1]?.end)
      : '';
    const words = `${lead}; ${tail}; ${fronted}; ${says(rest, 'commitment_and') ? '' : rest}`;
    const terms = subject ? limitTerms(amount, subject, kind, words, context) : undefined;
    if (terms) found.push(terms);
  }
  setting.subject = earlier;
  const [only] = amounts;
  const isPolicy = only && says(only.tail, 'commitment_of') && !isFormer(sentence) && lastPastVerbIn(sentence) < 0;
  const policy =
    isPolicy &&
    (says(sentence, 'commitment_modal') || kindsIn(sentence).includes('target')) &&
    dividendPolicy(only, sentence);
  return policy && !found.length && named !== 'covenant' ? [policy] : found;
}
