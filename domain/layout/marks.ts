// Ink that no character stands for. All measures are in ems.
import { maxBy } from '../lists.js';
import { between, byBase } from './geometry.js';
import type { Box, Run } from './types.js';

/** What shows of a mark. */
export interface SeenMark {
  box: Box;
  /** It is a bar, a dot, a square or a triangle, as no digit is. */
  isSolid: boolean;
}

/** Something drawn that no character stands for. */
export interface Mark {
  box: Box;
  /** Its ink may take only a part of its box, as a picture's does. */
  hasMargin?: boolean;
  /** Slow, since it draws the mark. Undefined when nothing of it can be seen. */
  look: () => SeenMark | undefined;
}

export const THICKEST_LINE = 0.25;

export const isFlat = ({ 0: left, 1: top, 2: right, 3: bottom }: Box): boolean => bottom - top <= (right - left) * 0.5;

export const isLevelWith = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  Math.abs(base - size * 0.44 - (top + bottom) / 2) < size * 0.28;

export const isSignOf = ({ 0: from, 1: top, 2: to, 3: bottom }: Box, { left, size }: Run): boolean =>
  to > left - size * 0.4 &&
  to < left + size * 0.15 &&
  to - from > size * 0.2 &&
  from > left - size * 1.2 &&
  bottom - top < size * THICKEST_LINE;

/** Finds the words on a mark's line, up to `reach` from it, unless none of them has a digit. */
export function wordFinder(words: Run[]): (mark: Mark, reach: number) => Run[] {
  const numbers = words.filter(({ text }) => /[\d\ufffd]/.test(text)).sort(byBase);
  const largest = maxBy(numbers, ({ size }) => size)?.size ?? 0;
  return ({ box: { 0: from, 1: top, 2: to, 3: bottom } }, reach) => {
    const isNear = ({ left, right, base, size }: Run) =>
      base >= top && base < bottom + size * 0.75 && left < to + size * reach && right > from - size * reach;
    return between(numbers, top, bottom + largest * 0.75).some(isNear) ? words.filter(isNear) : [];
  };
}
