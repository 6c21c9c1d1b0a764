// The numbers and ranges of a sentence or a cell, each with the words that belong to it.
import { datePattern } from '../../language/quantity-patterns.js';
import type { Unit } from '../../language/units.js';
import { findIn, isOnly, says } from '../../language/word-lists.js';
import { matchesIn } from '../../text.js';
import type { ReportContext } from '../context.js';
import { quantitiesIn } from '../prose/quantities.js';
import { blank, saysAny } from './words.js';

export interface Amount {
  start: number;
  end: number;
  /** As printed. They differ only in a range. */
  from: number;
  to: number;
  unit: Unit;
  /** Its clause up to it, and after it, without what stands in brackets. */
  lead: string;
  tail: string;
  /** The brackets that stand in those words. */
  asides: string[];
  /** The next amount takes its place: "the covenant of 1.75 has been lowered to 1.4". */
  isReplaced: boolean;
}

type Span = Pick<Amount, 'start' | 'end' | 'from' | 'to' | 'unit'>;

const BRACKET = /\([^()]*\)/g;
const RANGE_DASH = /(?<=\d ?(?:%|x|m|bn)? ?)[-‐-―−](?= ?(?:[A-Z]{3,4} ?)?\d)/g;

export const withoutBrackets = (text: string): string => text.replace(BRACKET, blank);

function isRange(text: string, first: Span, second: Span, before: string): boolean {
  const between = text.slice(first.end, second.start);
  const [one, other] = [first.unit.dimension, second.unit.dimension];
  if (one && other && one !== other) return false;
  if (between.trim() === '~') return true;
  if (says(before, 'commitment_between')) return isOnly(between, 'commitment_and') || isOnly(between, 'commitment_to');
  return (
    isOnly(between, 'commitment_to') && !saysAny(before, ['commitment_from', 'commitment_by']) && first.to < second.from
  );
}

function spansIn(plain: string, { decimalMark }: ReportContext): Span[] {
  const text = plain.replace(datePattern(), (date) => '#'.repeat(date.length)).replace(RANGE_DASH, '~');
  const spans: Span[] = [];
  for (const { start, end, number, unit } of quantitiesIn(text, decimalMark)) {
    const own = { start, end, from: number.value, to: number.value, unit };
    const last = spans.at(-1);
    if (last && isRange(text, last, own, text.slice(0, last.start))) {
      // "SEK 950 million to 1.1 billion" changes its scale on the way.
      const from = last.unit.scale && unit.scale ? (last.from * last.unit.scale) / unit.scale : last.from;
      Object.assign(last, { end, from, to: own.to, unit: { ...last.unit, ...unit } });
    } else spans.push(own);
  }
  // In "from 590 to 615 mkr" the unit is printed once.
  spans.forEach((span, at) => {
    const next = spans[at + 1];
    if (next && !span.unit.scale && isOnly(text.slice(span.end, next.start), 'commitment_to'))
      span.unit = { ...next.unit, ...span.unit };
  });
  return spans;
}

function clauseEndIn(text: string): number | undefined {
  const ends = [text.search(/[,;:]/), findIn(text, 'commitment_and')?.index ?? -1].filter((at) => at >= 0);
  return ends.length ? Math.min(...ends) : undefined;
}

/** The amounts of a text, outside its brackets. */
export function amountsIn(text: string, context: ReportContext): Amount[] {
  // A bracket between a number and its unit must leave them side by side.
  const plain = withoutBrackets(text.replace(/(?<=\d)( \([^()]*\))( ?(?:%|per cent|\p{L}+))/gu, '$2$1'));
  const brackets = matchesIn(text, BRACKET);
  const spans = spansIn(plain, context);
  let leadStart = 0;
  return spans.map((span, at) => {
    const next = spans[at + 1];
    const after = plain.slice(span.end, next?.start);
    const clauseEnd = clauseEndIn(after);
    const tail = after.slice(0, clauseEnd);
    const asides = brackets
      .filter(({ index }) => index >= span.start && index <= span.end + tail.length)
      .map(([bracket]) => bracket.slice(1, -1));
    const lead = plain.slice(leadStart, span.start);
    leadStart = span.end + (clauseEnd ?? 0);
    const isReplaced = Boolean(next) && clauseEnd === undefined && says(after, 'commitment_changed_to');
    // With no break before the next amount, the words between them lead up to that one.
    return {
      ...span,
      lead,
      tail: next && clauseEnd === undefined && !says(tail, 'commitment_of') ? '' : tail,
      asides,
      isReplaced,
    };
  });
}
