import { asSeen, dashOf, signedBy, struckBy } from './drawn-lines.js';
import { partlyDrawn } from './drawn-pieces.js';
import { unreadable } from '../../../domain/layout/words/glyphs.js';
import { isFlat, type Mark, marksAtNumbers } from './marks.js';
import type { Box, Run } from '../../../domain/layout/types.js';

/** Reads what is drawn at a page's numbers: they get their signs, go if they are struck out, and are unreadable if a piece is drawn. */
export function withDrawnMarks(words: Run[], marks: Mark[]): Run[] {
  const placed = marksAtNumbers(words, marks);
  if (placed.length === 0) return words;
  const [struck, signs, dashes] = [new Set<Run>(), new Map<Run, Box>(), [] as Run[]];
  for (const { mark: whole, line } of placed.filter(({ mark }) => isFlat(mark.box))) {
    const mark = asSeen(whole, line);
    const number = signedBy(mark, line, marks);
    if (number && !signs.has(number)) signs.set(number, mark.box);
    for (const word of struckBy(mark, line)) struck.add(word);
    dashes.push(...dashOf(mark, line, marks));
  }
  const broken = partlyDrawn(placed);
  const read = (word: Run): Run => {
    if (broken.has(word)) return unreadable(word);
    const sign = signs.get(word);
    return sign ? { ...word, text: `-${word.text}`, left: sign[0] } : word;
  };
  return [...words.filter((word) => !struck.has(word)).map(read), ...dashes];
}
