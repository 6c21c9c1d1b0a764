// Ink beside a number that no character explains.
import { SAME_LINE } from './geometry.js';
import { isDigit, UNREADABLE } from './glyphs.js';
import type { Box, Run } from './types.js';

/** A mark that no character stands for. It is slow to find out whether it can be seen. */
export interface Stroke {
  box: Box;
  isSeen: () => boolean;
}

/** Gives a number the minus that is drawn before it as a stroke. A row of such strokes is a rule, not a sign. */
export function withDrawnSigns(words: Run[], strokes: Stroke[]): Run[] {
  if (strokes.length === 0) return words;
  return words.map((word) => {
    if (!isDigit(word.text.charCodeAt(0)) && word.text[0] !== UNREADABLE) return word;
    const { left, base, size } = word;
    const level = strokes.filter(({ box }) => Math.abs(base - size * 0.44 - (box[1] + box[3]) / 2) < size * 0.28);
    const bar = level.find(
      ({ box: [from, top, to, bottom], isSeen }) =>
        to > left - size * 0.4 &&
        to < left + size * 0.15 &&
        to - from > size * 0.2 &&
        to - from < size * 0.95 &&
        bottom - top < size * 0.25 &&
        isSeen(),
    )?.box;
    if (!bar || level.some(({ box: [, , to], isSeen }) => to <= bar[0] && to > bar[0] - size * 0.6 && isSeen()))
      return word;
    // A dash that is struck twice is read once, and its second stroke is no further sign.
    const isRead = words.some(
      (other) =>
        /[-–−]$/.test(other.text) &&
        Math.abs(other.base - base) <= size * SAME_LINE &&
        other.left < bar[2] &&
        other.right > bar[0],
    );
    return isRead ? word : { ...word, text: `-${word.text}`, left: bar[0] };
  });
}
