// What the digits beside a glyph tell about it.
import { isDigit, type Letter } from '../../../domain/layout/words/glyphs.js';
import { isPoint } from './glyph-ink.js';

const RARE_LETTER = /(?![åäöÅÄÖ])[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;

// In ems.
const TOUCHING = 0.1;
const SAME_BASELINE = 0.05;

const isSpace = (code: number): boolean => code === 32 || code === 0xa0;

/** A font may call its minus anything, so whatever stands before a number is looked at. So are rare letters, and a point after a digit. */
export function mayBeMark(codes: Uint32Array, at: number): boolean {
  const code = codes[at]!;
  const before = at > 0 ? codes[at - 1]! : 0;
  const after = codes[at + 1]!;
  if (isDigit(after) || (isPoint(code) && isDigit(before))) return true;
  if (before <= 32 && isSpace(after) && isDigit(codes[at + 2]!)) return true;
  return code > 127 && RARE_LETTER.test(String.fromCharCode(code));
}

const touches = (one?: Letter, next?: Letter): boolean =>
  Boolean(
    one &&
    next &&
    Math.abs(next.left - one.right) < one.size * TOUCHING &&
    Math.abs(next.base - one.base) < one.size * SAME_BASELINE,
  );

/** True when the letter before (-1) or after (1) touches this one, and is a digit or a decimal mark that leads to one. */
export function touchesDigit(letters: Letter[], at: number, step: -1 | 1): boolean {
  const neighbour = (from: number) => {
    const first = Math.min(from, from + step);
    return touches(letters[first], letters[first + 1]) ? letters[from + step]!.text : '';
  };
  return /^\d$/.test(/^[.,]$/.test(neighbour(at)) ? neighbour(at + step) : neighbour(at));
}
