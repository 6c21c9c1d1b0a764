// What is drawn at a page's numbers, and is no character.
import type { Box, Run } from '../../../domain/layout/types.js';
import { unreadable } from '../../../domain/layout/words/glyphs.js';
import { asSeen, dashOf, signedBy, struckBy } from './drawn-lines.js';
import { brokenBy } from './drawn-pieces.js';
import { type DrawnMark, isFlat, type MarkAtNumber, marksAtNumbers } from './marks.js';

interface Findings {
  /** Numbers, and the strokes that are their signs. */
  signs: Map<Run, Box>;
  dashes: Run[];
  struck: Set<Run>;
  broken: Set<Run>;
}

interface MarkCheck {
  name: string;
  /** A stroke is a flat mark, cut to what shows of it. */
  of: 'strokes' | 'all marks';
  find: (placed: MarkAtNumber, findings: Findings) => void;
}

const MARK_CHECKS: MarkCheck[] = [
  {
    name: 'a minus that is drawn as a line',
    of: 'strokes',
    find({ mark, line, nearby }, { signs }) {
      const number = signedBy(mark, line, nearby);
      if (number && !signs.has(number)) signs.set(number, mark.box);
    },
  },
  {
    name: 'a dash that is drawn as a line, apart from the digits or after them',
    of: 'strokes',
    find: ({ mark, line, nearby }, { dashes }) => dashes.push(...dashOf(mark, line, nearby)),
  },
  {
    name: 'a figure that is struck out',
    of: 'strokes',
    find: ({ mark, line }, { struck }) => struckBy(mark, line).forEach((word) => struck.add(word)),
  },
  {
    name: 'a piece of a number that is an outline or a picture',
    of: 'all marks',
    find: ({ mark, line }, { broken }) => brokenBy(mark, line).forEach((word) => broken.add(word)),
  },
];

/** A page's words, where numbers have got their signs, gone if they are struck out, and become unreadable if a piece is drawn. */
export function withDrawnMarks(words: Run[], marks: DrawnMark[]): Run[] {
  const all = marksAtNumbers(words, marks);
  if (all.length === 0) return words;
  const strokes = all
    .filter(({ mark }) => isFlat(mark.box))
    .map((one) => ({ ...one, mark: asSeen(one.mark, one.line) }));
  const findings: Findings = { signs: new Map(), dashes: [], struck: new Set(), broken: new Set() };
  for (const { of, find } of MARK_CHECKS) for (const placed of of === 'strokes' ? strokes : all) find(placed, findings);

  const { signs, dashes, struck, broken } = findings;
  const read = (word: Run): Run => {
    if (broken.has(word)) return unreadable(word);
    const sign = signs.get(word);
    return sign ? { ...word, text: `-${word.text}`, left: sign[0] } : word;
  };
  return [...words.filter((word) => !struck.has(word)).map(read), ...dashes];
}
