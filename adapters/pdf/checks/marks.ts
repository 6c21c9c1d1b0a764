// Ink that no character stands for. All measures are in ems.
import { maxBy } from '../../../domain/lists.js';
import { between, byBase } from '../../../domain/layout/geometry.js';
import type { Box, Run } from '../../../domain/layout/types.js';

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
/** It allows for the blank side of a 1. */
export const WIDEST_SPACE = 0.55;
/** How far from its digits a sign may stand, at the left edge of its cell. */
export const WIDEST_CELL = 6;

export const isFlat = ({ 0: left, 1: top, 2: right, 3: bottom }: Box): boolean => bottom - top <= (right - left) * 0.5;

export const isLevelWith = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  Math.abs(base - size * 0.44 - (top + bottom) / 2) < size * 0.28;

export const isSignOf = ({ 0: from, 1: top, 2: to, 3: bottom }: Box, { left, size }: Run): boolean =>
  to > left - size * 0.4 &&
  to < left + size * 0.15 &&
  to - from > size * 0.2 &&
  from > left - size * 1.2 &&
  bottom - top < size * THICKEST_LINE;

/** A dash that is a character, and the bounds of its ink. */
export interface TypedDash {
  letter: Run;
  box: Box;
}

const isDrawnAgain = ({ letter, box: dash }: TypedDash, marks: Mark[]): boolean =>
  marks.some(
    ({ box, look }) =>
      isFlat(box) &&
      box.every((edge, at) => Math.abs(edge - dash[at]!) < letter.size * (at % 2 ? 0.25 : 0.4)) &&
      look(),
  );

/** The letters of those dashes that have a stroke drawn in their place, so that they show even if they are covered. */
export const redrawnAmong = (dashes: TypedDash[], marks: Mark[]): Run[] =>
  dashes.filter((dash) => isDrawnAgain(dash, marks)).map(({ letter }) => letter);

/** A dash is a mark too, since it may be a sign from another baseline. */
export const markOfDash = ({ box }: TypedDash): Mark => ({ box, look: () => ({ box, isSolid: true }) });

/** A mark, and the words that stand near it on its line. */
export interface Placed {
  mark: Mark;
  line: Run[];
}

const isNear = (word: Run, box: Box, reach: number): boolean =>
  word.base >= box[1] &&
  word.base < box[3] + word.size * 0.75 &&
  word.left < box[2] + word.size * reach &&
  word.right > box[0] - word.size * reach;

/** The marks that have a number near them. A page has hundreds, and few do. */
export function marksAtNumbers(words: Run[], marks: Mark[]): Placed[] {
  if (marks.length === 0) return [];
  const numbers = words.filter(({ text }) => /[\d\ufffd]/.test(text)).sort(byBase);
  const largest = maxBy(numbers, ({ size }) => size)?.size ?? 0;
  const placed: Placed[] = [];
  for (const mark of marks) {
    const { box } = mark;
    const [flat, level] = [isFlat(box), between(numbers, box[1], box[3] + largest * 0.75)];
    const reach = flat ? WIDEST_CELL : WIDEST_SPACE;
    // A rule over a row, or under it, is the commonest mark.
    const isAt = (word: Run) => isNear(word, box, reach) && (!flat || isLevelWith(box, word));
    if (level.some(isAt)) placed.push({ mark, line: words.filter((word) => isNear(word, box, reach)) });
  }
  return placed;
}
