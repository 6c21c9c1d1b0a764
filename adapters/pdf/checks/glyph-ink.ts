// A font may lie about what its glyphs are. Their ink does not.
import { isDigit, type Letter, UNREADABLE } from '../../../domain/layout/words/glyphs.js';

/** The inked part of a glyph. `rise` is from the baseline up to its lower edge. */
export interface Ink {
  width: number;
  height: number;
  rise: number;
}

// Adobe's glyph list gives old-style figures these private codes.
const OLD_STYLE_ZERO = 0xf730;
const SOFT_HYPHEN = 0xad;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
// These are as flat as a minus, and mean what they say.
const FLAT_BY_RIGHT = /[~≈∼˜=←-⇿‐-―−]/;

const DASHES = new Set([...'-_¯‐‑‒–−‾─'].map((dash) => dash.charCodeAt(0)));

// Lengths are in ems. A RATIO is of the ink's height to its width, and a SHARE is of its height.
const MIN_BRACKET_HEIGHT = 0.7;
const MIN_BRACKET_DEPTH = 0.08;
const MAX_BRACKET_WIDTH = 0.5;
const MAX_BRACKET_WIDTH_AS_4_OR_7 = 0.4;
const MAX_DASH_RATIO = 0.75;
const MAX_DASH_HEIGHT = 0.22;
const MIN_DASH_RISE = 0.12;
const MAX_DASH_RISE = 0.5;
const MAX_POINT_RATIO = 1.3;
const MAX_POINT_WIDTH = 0.32;
const MAX_POINT_TOP = 0.26;
const MAX_POINT_SHIFT = 0.05;
const MAX_MARK_HEIGHT = 0.4;
const MIN_DIGIT_HEIGHT = 0.45;
const MAX_DIGIT_HEIGHT = 0.8;
const MAX_DIGIT_WIDTH = 0.7;
const MAX_DIGIT_SHIFT = 0.06;
const MIN_INK_HEIGHT = 0.015;
const ON_LINE_SHARE = 0.1;
const SUPERIOR_RISE_SHARE = 0.45;
const SUPERIOR_SIZE = 0.6;
const MIN_BULLET_WIDTH_SHARE = 0.9;

// In a blank's own widths.
const MAX_BLANK_HEIGHT = 0.06;
const MAX_BLANK_RISE = 0.15;

export const isPoint = (code: number): boolean => code === 44 || code === 46;
const isOldStyleDigit = (code: number): boolean => code >= OLD_STYLE_ZERO && code < OLD_STYLE_ZERO + 10;
const isPrivate = (code: number): boolean => (code >= 0xe000 && code <= 0xf8ff) || code >= 0xf0000;
const isBlank = (code: number): boolean => code === 32 || code === 0xa0 || (code >= 0x2000 && code <= 0x200f);
const isMeaningless = (code: number): boolean =>
  code < 32 || (code >= 0x7f && code < 0xa0) || isPrivate(code) || (code >= 0xfffd && code <= 0xffff);

/** True for a small ASCII letter before no digit, as most are. No rule here looks at its ink. */
export const isPlainLetter = (code: number, next: number): boolean => code >= 97 && code <= 122 && !isDigit(next);

/** True for the codes that a sign, a decimal mark or a footnote mark is known to hide behind. */
export const needsInk = (code: number): boolean =>
  isDigit(code) ||
  code === SOFT_HYPHEN ||
  isBlank(code) ||
  isMeaningless(code) ||
  (code > 0xb0 && SUPERSCRIPTS.includes(String.fromCharCode(code)));

const isBracketSized = ({ height, rise }: Ink, size: number): boolean =>
  height > size * MIN_BRACKET_HEIGHT && rise < -size * MIN_BRACKET_DEPTH;

function markDrawnAs({ width, height, rise }: Ink, size: number): string | undefined {
  if (
    height < width * MAX_DASH_RATIO &&
    height < size * MAX_DASH_HEIGHT &&
    rise > size * MIN_DASH_RISE &&
    rise < size * MAX_DASH_RISE
  )
    return '-';
  if (width > size * MAX_POINT_WIDTH || rise + height > size * MAX_POINT_TOP || rise > size * MAX_POINT_SHIFT)
    return undefined;
  return rise < -size * MAX_POINT_SHIFT ? ',' : '.';
}

/** PDFium gives a blank a box with next to no height. */
const isEmpty = ({ height }: Ink, { size }: Letter): boolean => height < size * MIN_INK_HEIGHT;

/** A blank has no height and lies on the baseline. It is measured by its own width, since a font may state a false size. */
export const hasNoInk = ({ height, rise }: Ink, { left, right }: Letter): boolean =>
  height < (right - left) * MAX_BLANK_HEIGHT && Math.abs(rise) < (right - left) * MAX_BLANK_RISE;

/** True when a code names a dash or a point, and the ink stands on the line with a shape that neither has at any size. */
const belies = ({ width, height, rise }: Ink, code: number): boolean =>
  rise > -height * ON_LINE_SHARE &&
  (isPoint(code) ? height > width * MAX_POINT_RATIO : isDash(code) && height > width * MAX_DASH_RATIO);

/** Corrects a letter that is drawn as a sign or a decimal mark that it does not claim to be, or claims to be one and is not. */
export function readMark(letter: Letter, ink: Ink): void {
  if (isEmpty(ink, letter) || FLAT_BY_RIGHT.test(letter.text)) return;
  const mark = markDrawnAs(ink, letter.size);
  if (mark === '-' || (mark && !'.,'.includes(letter.text))) letter.text = mark;
  else if (ink.height > letter.size * MAX_MARK_HEIGHT && belies(ink, letter.text.charCodeAt(0)))
    letter.text = UNREADABLE;
}

/** True for a letter that can serve as a minus from another baseline. */
export const isDash = (code: number): boolean => DASHES.has(code);

/** Corrects a letter by its ink. */
export function readGlyph(letter: Letter, ink: Ink): void {
  const code = letter.text.codePointAt(0)!;
  if (isEmpty(ink, letter)) {
    if (code === SOFT_HYPHEN) letter.text = '';
    else if (isMeaningless(code)) letter.text = ' ';
    return;
  }
  const mark = markDrawnAs(ink, letter.size);
  if (mark) letter.text = mark;
  else if (isOldStyleDigit(code)) letter.text = String(code - OLD_STYLE_ZERO);
  else if (isMeaningless(code))
    letter.text = isPrivate(code) && ink.width > ink.height * MIN_BULLET_WIDTH_SHARE ? '•' : UNREADABLE;
  // A blank that is drawn as tall as a bracket may be one, and so a sign.
  else if (isBlank(code) && isBracketSized(ink, letter.size)) letter.text = UNREADABLE;
  else if (!isBlank(code) && ink.rise > ink.height * SUPERIOR_RISE_SHARE) {
    // A superior figure keeps the line's size and baseline, so it is given the ones that it seems to have.
    letter.text = letter.text.normalize('NFKC');
    letter.base -= ink.rise;
    letter.size *= SUPERIOR_SIZE;
  }
}

/** True for ink that has a digit's size and place. */
const isDigitSized = ({ width, height, rise }: Ink, size: number): boolean =>
  height > size * MIN_DIGIT_HEIGHT &&
  height < size * MAX_DIGIT_HEIGHT &&
  width < size * MAX_DIGIT_WIDTH &&
  Math.abs(rise) < size * MAX_DIGIT_SHIFT;

/** True for a glyph whose ink may be a digit's, whatever its code says. A bracket that is called a space is as easily lost. */
export const mayBeInNumber = (code: number, ink: Ink, size: number): boolean =>
  isBlank(code)
    ? isDigitSized(ink, size) || isBracketSized(ink, size)
    : (isMeaningless(code) ? !isOldStyleDigit(code) : belies(ink, code)) && isDigitSized(ink, size);

/** True for a digit with the ink of a bracket or a dagger. Some italics give a 4 and a 7 such a tail. */
export const isTooTallForDigit = (code: number, ink: Ink, size: number): boolean =>
  ink.height > size * MAX_DIGIT_HEIGHT &&
  isBracketSized(ink, size) &&
  ink.width < size * ('47'.includes(String.fromCharCode(code)) ? MAX_BRACKET_WIDTH_AS_4_OR_7 : MAX_BRACKET_WIDTH);
