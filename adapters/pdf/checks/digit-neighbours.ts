// What the digits beside a glyph tell about it.
import { isDigit, isPoint, type Letter } from '../../../domain/layout/words/glyphs.js';

const RARE_LETTER = /(?![åäöÅÄÖ])[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}]/u;
/** These are much like a 1, so they are believed. */
const UPRIGHT_MARKS = new Set([...'/\\|!'].map((mark) => mark.charCodeAt(0)));

const isSpace = (code: number): boolean => code === 32 || code === 0xa0;
const isSeparator = (code: number): boolean => isSpace(code) || isPoint(code);
const isLatinLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || (code >= 0xc0 && code < 0x250);

/** A font may call its minus anything, so whatever stands before a number is looked at. So are rare letters, and a point after a digit. */
export function mayBeMark(codes: Uint32Array, at: number): boolean {
  const code = codes[at]!;
  const before = at > 0 ? codes[at - 1]! : 0;
  const after = codes[at + 1]!;
  if (isDigit(after) || (isPoint(code) && isDigit(before))) return true;
  if (before <= 32 && isSpace(after) && isDigit(codes[at + 2]!)) return true;
  return code > 127 && RARE_LETTER.test(String.fromCharCode(code));
}

/** Where a letter stands in a number: before its digits, after some, or where only a digit belongs. */
export type PlaceInNumber = 'first' | 'later' | 'inside';

/** The place of a letter that is in no word, and has a digit beside it or beyond a separator. */
export function placeInNumber(codes: Uint32Array, at: number): PlaceInNumber | undefined {
  const code = codes[at]!;
  const before = at > 0 ? codes[at - 1]! : 0;
  const after = codes[at + 1]!;
  if ((before !== code && isLatinLetter(before)) || (after !== code && isLatinLetter(after))) return undefined;
  if (code < 32 || isDigit(code) || isSeparator(code) || UPRIGHT_MARKS.has(code)) return undefined;
  if (isDigit(before)) {
    const endsYear = /(?:^|\D)20\d$/.test(String.fromCharCode(...codes.subarray(Math.max(at - 4, 0), at)));
    return isDigit(after) || endsYear ? 'inside' : 'later';
  }
  const followsDigit = isSeparator(before) && isDigit(codes[at - 2] ?? 0);
  if (followsDigit && isPoint(before)) return 'later';
  return followsDigit || isDigit(after) || (isSeparator(after) && isDigit(codes[at + 2] ?? 0)) ? 'first' : undefined;
}

const touches = (one?: Letter, next?: Letter): boolean =>
  Boolean(
    one && next && Math.abs(next.left - one.right) < one.size * 0.1 && Math.abs(next.base - one.base) < one.size * 0.05,
  );

/** True when a digit follows a sign or another digit on its line, at most a space away. */
export const mayContinue = (last: Letter, digit: Letter): boolean =>
  Math.abs(digit.base - last.base) < digit.size * 0.05 &&
  digit.left > last.left &&
  digit.left - last.right < digit.size * 0.35 &&
  /[\d–−-]/.test(last.text);

/** True when the letter before (-1) or after (1) touches this one, and is a digit or a decimal mark that leads to one. */
export function touchesDigit(letters: Letter[], at: number, step: -1 | 1): boolean {
  const neighbour = (from: number) => {
    const first = Math.min(from, from + step);
    return touches(letters[first], letters[first + 1]) ? letters[from + step]!.text : '';
  };
  return /^\d$/.test(/^[.,]$/.test(neighbour(at)) ? neighbour(at + step) : neighbour(at));
}

/** Reads a glyph with a bracket's ink as the bracket that opens or closes the number beside it. */
export function readBracket(letters: Letter[], at: number): void {
  const [closes, opens] = [touchesDigit(letters, at, -1), touchesDigit(letters, at, 1)];
  if (opens !== closes) letters[at]!.text = opens ? '(' : ')';
}
