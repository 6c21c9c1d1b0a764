// Numbers that other text lies on, or runs into.
import { overlap } from '../geometry.js';
import { hasDigit, unreadable } from './glyphs.js';
import type { Run } from '../types.js';
import { SMALLER_TYPE_RATIO, WORD_GAP } from '../tolerances.js';

/** In ems: digits whose baselines are further apart than this can be told apart. */
const NEAR_LINE = 0.35;
const RULE_OR_LEADER = /^[._·…]+$/;

// One text lies on another when they share this much of the narrower, and this many ems.
const MIN_OVERLAP_SHARE = 0.5;
const MIN_OVERLAP = 0.3;

/** Text that is struck again may be cut into other words, so a part of the same text is no rival. */
function liesOn(number: Run, other: Run): boolean {
  const narrower = Math.min(number.right - number.left, other.right - other.left);
  if (overlap(number, other) < Math.max(narrower * MIN_OVERLAP_SHARE, number.size * MIN_OVERLAP)) return false;
  return !RULE_OR_LEADER.test(other.text) && !number.text.includes(other.text) && !other.text.includes(number.text);
}

/** Digits in another size, which would be taken for the start of the number. */
function runsInto(number: Run, other: Run): boolean {
  const [small, large] = [Math.min(number.size, other.size), Math.max(number.size, other.size)];
  if (small > large * SMALLER_TYPE_RATIO || other.left > number.left || number.left - other.right > small * WORD_GAP)
    return false;
  return /\d$/.test(other.text) && /^\d/.test(number.text);
}

function collides(sorted: Run[], at: number, step: 1 | -1): boolean {
  const word = sorted[at]!;
  const { left, right, base, size } = word;
  for (let next = at + step; next >= 0 && next < sorted.length; next += step) {
    const other = sorted[next]!;
    if (Math.abs(other.base - base) > size * NEAR_LINE) break;
    if (other.left < right && other.right > left - size * WORD_GAP && (liesOn(word, other) || runsInto(word, other)))
      return true;
  }
  return false;
}

/** Makes such numbers unreadable. `sorted` is by baseline. */
export const withoutCollisions = (sorted: Run[]): Run[] =>
  sorted.map((word, at) =>
    hasDigit(word) && (collides(sorted, at, -1) || collides(sorted, at, 1)) ? unreadable(word) : word,
  );
