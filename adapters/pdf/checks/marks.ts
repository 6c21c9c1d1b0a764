// Ink that no character stands for. All measures are in ems.
import { maxBy, once } from '../../../domain/lists.js';
import { between, byBase } from '../../../domain/layout/geometry.js';
import type { Box, Run } from '../../../domain/layout/types.js';

/** What shows of a mark. */
export interface SeenMark {
  box: Box;
  /** It is a bar, a dot, a square or a triangle, as no digit is. */
  isSolid: boolean;
}

/** Something drawn that no character stands for. */
export interface DrawnMark {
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
/** How far under a mark the baseline of its line may lie. */
const DEEPEST_BASELINE = 0.75;
const MAX_FLAT_RATIO = 0.5;

// Where a minus stands, and how long it is.
const SIGN_RISE = 0.44;
const SIGN_RISE_SLACK = 0.28;
export const MAX_SIGN_GAP = 0.4;
const MAX_SIGN_OVERLAP = 0.15;
export const MIN_SIGN_LENGTH = 0.2;
const MAX_SIGN_REACH = 1.2;

// How near the edges of a dash those of a stroke lie that draws it again.
const REDRAWN_SLACK_UP = 0.25;
const REDRAWN_SLACK_ALONG = 0.4;

export const isFlat = ({ 0: left, 1: top, 2: right, 3: bottom }: Box): boolean =>
  bottom - top <= (right - left) * MAX_FLAT_RATIO;

export const isLevelWith = ({ 1: top, 3: bottom }: Box, { base, size }: Run): boolean =>
  Math.abs(base - size * SIGN_RISE - (top + bottom) / 2) < size * SIGN_RISE_SLACK;

export const isSignOf = ({ 0: from, 1: top, 2: to, 3: bottom }: Box, { left, size }: Run): boolean =>
  to > left - size * MAX_SIGN_GAP &&
  to < left + size * MAX_SIGN_OVERLAP &&
  to - from > size * MIN_SIGN_LENGTH &&
  from > left - size * MAX_SIGN_REACH &&
  bottom - top < size * THICKEST_LINE;

/** A dash that is a character, and the bounds of its ink. */
export interface TypedDash {
  letter: Run;
  box: Box;
}

const isDrawnAgain = ({ letter, box: dash }: TypedDash, marks: DrawnMark[]): boolean =>
  marks.some(
    ({ box, look }) =>
      isFlat(box) &&
      box.every(
        (edge, at) => Math.abs(edge - dash[at]!) < letter.size * (at % 2 ? REDRAWN_SLACK_UP : REDRAWN_SLACK_ALONG),
      ) &&
      look(),
  );

/** The letters of those dashes that have a stroke drawn in their place, so that they show even if they are covered. */
export const redrawnAmong = (dashes: TypedDash[], marks: DrawnMark[]): Run[] =>
  dashes.filter((dash) => isDrawnAgain(dash, marks)).map(({ letter }) => letter);

/** A dash is a mark too, since it may be a sign from another baseline. */
export const markOfDash = ({ box }: TypedDash): DrawnMark => ({ box, look: () => ({ box, isSolid: true }) });

/** A mark, and what stands near it. */
export interface MarkAtNumber {
  mark: DrawnMark;
  /** The words near it on its line, in the order that they were drawn. */
  line: Run[];
  /** The marks at about its height, itself among them. */
  nearby: DrawnMark[];
}

const isNear = (word: Run, box: Box, reach: number): boolean =>
  word.base >= box[1] &&
  word.base < box[3] + word.size * DEEPEST_BASELINE &&
  word.left < box[2] + word.size * reach &&
  word.right > box[0] - word.size * reach;

/** The marks that have a number near them. A page has hundreds, and few do. Each is held only against what lies at its height. */
export function marksAtNumbers(words: Run[], marks: DrawnMark[]): MarkAtNumber[] {
  if (marks.length === 0) return [];
  const sortedWords = words.map((word, order) => ({ word, order, base: word.base })).sort(byBase);
  const numbers = words.filter(({ text }) => /[\d\ufffd]/.test(text)).sort(byBase);
  const sortedMarks = once(() => marks.map((mark) => ({ mark, base: (mark.box[1] + mark.box[3]) / 2 })).sort(byBase));
  const [largestNumber, largest] = [numbers, words].map((own) => maxBy(own, ({ size }) => size)?.size ?? 0) as [
    number,
    number,
  ];
  const placed: MarkAtNumber[] = [];
  for (const mark of marks) {
    const { box } = mark;
    const flat = isFlat(box);
    const reach = flat ? WIDEST_CELL : WIDEST_SPACE;
    // A rule over a row, or under it, is the commonest mark.
    const isAt = (word: Run) => isNear(word, box, reach) && (!flat || isLevelWith(box, word));
    if (!between(numbers, box[1], box[3] + largestNumber * DEEPEST_BASELINE).some(isAt)) continue;
    const line = between(sortedWords, box[1], box[3] + largest * DEEPEST_BASELINE)
      .filter(({ word }) => isNear(word, box, reach))
      .sort((a, b) => a.order - b.order)
      .map(({ word }) => word);
    const nearby = between(sortedMarks(), box[1] - largestNumber, box[3] + largestNumber).map((one) => one.mark);
    placed.push({ mark, line, nearby });
  }
  return placed;
}
