// What an amount is the level or the growth of.
import type { Measure } from '../../catalogue.js';
import { says } from '../../language/word-lists.js';
import type { Amount } from './amounts.js';
import { isPlainlyMeant, lastNameIn, unknownWordsIn, withoutQualifier } from './names.js';
import type { CommitmentContext } from './types.js';

export interface Subject {
  measure: Measure;
  isGrowth: boolean;
  /** The words that name it, which a later amount may go without. */
  words: string;
}

const WORDS_AFTER = 5;

/** The subject that the words before an amount name. */
export function subjectIn(
  words: string,
  { unit, tail }: Pick<Amount, 'unit' | 'tail'>,
  context: CommitmentContext,
): Subject | undefined {
  const text = withoutQualifier(words);
  const perShare = unit.perShare ?? says(`${text} ${tail}`, 'per_share');
  const isPercent = (unit.dimension ?? 'percent') === 'percent' && !unit.scale;
  const level = lastNameIn(text, unit.dimension === 'percent' ? unit : { ...unit, perShare }, context);
  const mayGrow = isPercent && says(`${text} ${tail}`, 'commitment_growth');
  const grown = mayGrow ? lastNameIn(text, { dimension: 'money', perShare }, context) : undefined;
  const isGrowth = Boolean(grown && (!level || grown.end > level.end || level.measure === grown.measure));
  const name = isGrowth ? grown : level;
  if (!name || !isPlainlyMeant(name, text, context)) return undefined;
  // "Is to rise by 2 per cent" is a change, and no level.
  if (!isGrowth && says(text, 'commitment_by')) return undefined;
  const own = text.slice(name.start, name.end);
  const isPerShare = name.measure.unit === 'money_per_share';
  return { measure: name.measure, isGrowth, words: isGrowth || isPerShare ? text : own };
}

/** "Net debt may not be more than 65 per cent of the value of the properties". */
function shareOfValue({ lead, tail }: Amount, { measures }: CommitmentContext): Subject | undefined {
  if (!says(tail, 'commitment_of_value') || !says(lead, 'commitment_debt') || says(lead, 'commitment_portion'))
    return undefined;
  const measure = measures.get(says(lead, 'commitment_secured') ? 'secured_ltv' : 'ltv');
  return measure && { measure, isGrowth: false, words: measure.name.en };
}

/** "20 mdkr i fastigheter", "10 per cent annual growth in net asset value". */
function namedAfter(amount: Amount, context: CommitmentContext): Subject | undefined {
  const words = amount.tail.trim().split(/\s+/);
  for (let count = Math.min(words.length, WORDS_AFTER * 2); count > 0; count--) {
    const text = words.slice(0, count).join(' ');
    const subject = subjectIn(text, { unit: amount.unit, tail: '' }, context);
    const before = subject && text.slice(0, text.indexOf(subject.words));
    if (subject && !unknownWordsIn(before!, context).length) return subject;
  }
  return undefined;
}

/** An amount's subject. `earlier` holds the words that named the one before, and counts where no other thing is named. */
export function subjectOf(
  amount: Amount,
  earlier: string | undefined,
  context: CommitmentContext,
): Subject | undefined {
  const own = subjectIn(amount.lead, amount, context);
  if (amount.unit.dimension === 'percent' && says(amount.tail, 'commitment_of'))
    return says(amount.tail, 'commitment_of_value') ? (own ?? shareOfValue(amount, context)) : undefined;
  if (own) return own;
  const isBare = unknownWordsIn(withoutQualifier(amount.lead), context).length === 0;
  const after = isBare || says(amount.tail, 'commitment_in') ? namedAfter(amount, context) : undefined;
  return (
    after ??
    (isBare && earlier ? subjectIn(`${earlier} ${amount.lead.replace(/[,;:]/g, ' ')}`, amount, context) : undefined)
  );
}
