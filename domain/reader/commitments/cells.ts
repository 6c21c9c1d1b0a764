// What a table's cell or a tile promises, given its label and what heads it.
import type { CommitmentKind } from '../../commitments/types.js';
import { type Unit, unitOf } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import { type Amount, amountsIn, withoutBrackets } from './amounts.js';
import { canBeGuided, previousOf, statusOf } from './guidance.js';
import { limitsOf } from './limits.js';
import { qualifierIn, unknownWordsIn, withoutQualifier } from './names.js';
import { type Subject, subjectOf } from './subjects.js';
import { dividendPolicy, limitsIn, limitTerms } from './targets.js';
import { type CommitmentContext, NO_TERMS, type Terms } from './types.js';
import { foldable, isFormer, lastPastVerbIn } from './words.js';
import { guidedYearIn, namesYear, yearUnderWay } from './years.js';

export interface Cell {
  kind: CommitmentKind;
  label: string;
  text: string;
  /** Its column's header, the table's corner, and the heading over it. */
  heads: string[];
  /** The cell that holds the guidance before this one. */
  earlier?: string;
}

function guidanceTerms(amount: Amount, subject: Subject, cell: Cell, context: CommitmentContext): Terms | undefined {
  const texts = [cell.label, ...cell.heads];
  const { period } = context;
  const year =
    texts.some(namesYear) || period.monthsIntoYear === 12 ? guidedYearIn(texts, period) : yearUnderWay(period);
  const limits = canBeGuided(subject) && limitsOf(amount, subject, 'guidance', context);
  if (!limits || !year || /Q\d/.test(cell.heads[0] ?? '')) return undefined;
  const [earlier] = amountsIn(foldable(cell.earlier ?? amount.asides.find(isFormer) ?? ''), context);
  const previous = (earlier && previousOf(earlier, amount, subject)) ?? null;
  const terms: Terms = {
    ...NO_TERMS,
    kind: 'guidance',
    ...limits,
    for_period_end: year,
    previous,
    qualifier: qualifierIn(cell.label) ?? null,
  };
  return { ...terms, status: statusOf(terms, cell.heads.join('; ')) };
}

function unitFor({ unit }: Amount, { label, heads, kind }: Cell, { usualUnit }: CommitmentContext): Unit {
  const own = { ...unitOf(label), ...unit };
  if (own.dimension || own.perShare || says(label, 'per_share')) return own;
  const stated = heads.map(unitOf).find(({ dimension }) => dimension);
  return kind === 'guidance' ? { ...(stated ?? usualUnit), ...own } : own;
}

/** The commitments of a cell: a sign and a number, a bare number, or a sentence. */
export function termsInCell(cell: Cell, context: CommitmentContext): Terms[] {
  const { kind, heads } = cell;
  const [label, text] = [foldable(cell.label), foldable(cell.text)];
  const amounts = amountsIn(text, context);
  const [first] = amounts;
  if (!first || says(label, 'commitment_look_alike') || isFormer(label)) return [];
  if (kind !== 'guidance' && subjectOf(first, undefined, context)) {
    const inSentence = limitsIn(text, { kind }, context);
    if (inSentence.length) return inSentence;
  }
  const policy = kind === 'target' && dividendPolicy(first, `${label} ${text}`);
  if (policy) return [policy];

  const name = withoutBrackets(label).replace(/,[^,]{0,9}$/, ' ');
  return amounts.flatMap((printed, at) => {
    const amount = { ...printed, unit: unitFor(printed, cell, context) };
    const { lead, tail } = amount;
    const isOther = isFormer(lead) || lastPastVerbIn(lead) >= 0 || (at > 0 && !lead.trim());
    // A label names one thing, so a word of it that is not understood may make it another.
    const subject = isOther ? undefined : subjectOf(amount, name, context);
    if (!subject || unknownWordsIn(withoutQualifier(name), context).length > subject.words.split(/\W+/).length + 1)
      return [];
    const words = [label, lead, tail, heads[0]].join('; ');
    return (
      (kind === 'guidance'
        ? guidanceTerms(amount, subject, cell, context)
        : limitTerms(amount, subject, kind, words, context)) ?? []
    );
  });
}
