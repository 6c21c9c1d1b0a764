// A glyph is read from its ink where its code may be false.
import { isDigit, type Letter, PART_OF_NUMBER, UNREADABLE } from '../../../domain/layout/words/glyphs.js';
import type { Style } from '../placing.js';
import { hasNoInk, type Ink, isTooTallForDigit, needsInk, readGlyph, readMark } from './glyph-ink.js';

/** A letter, with what its font says that it is and what it is drawn as. */
export interface Glyph {
  letter: Letter;
  code: number;
  ink: Ink;
  style: Style;
  /** It stands where a sign or a decimal mark may. */
  mayBeMark: boolean;
}

interface GlyphCheck {
  name: string;
  applies: (glyph: Glyph) => boolean;
  correct: (letter: Letter, ink: Ink) => void;
}

/** The first that applies has the last word. */
export const GLYPH_CHECKS: GlyphCheck[] = [
  {
    name: 'a digit or a sign that leaves no ink',
    applies: ({ letter, ink }) => hasNoInk(ink, letter) && PART_OF_NUMBER.test(letter.text),
    correct: (letter) => (letter.text = ' '),
  },
  {
    name: 'a digit that is too tall to be one',
    applies: ({ code, ink, style }) => isDigit(code) && isTooTallForDigit(code, ink, style.size),
    correct: (letter) => (letter.text = UNREADABLE),
  },
  {
    name: 'a sign or a raised mark behind a digit, a blank or a meaningless code',
    applies: ({ code }) => needsInk(code),
    correct: readGlyph,
  },
  {
    name: 'a sign or a decimal mark behind any other code',
    applies: ({ mayBeMark }) => mayBeMark,
    correct: readMark,
  },
];
