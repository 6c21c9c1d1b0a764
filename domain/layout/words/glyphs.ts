// A font may lie about what its glyphs are. Their ink does not.
import type { Run } from '../types.js';

/** One character, from its origin to where the next would begin. */
export type Letter = Run;

/** The inked part of a glyph. `rise` is from the baseline up to its lower edge. */
export interface Ink {
  width: number;
  height: number;
  rise: number;
}

/** Stands for a glyph that cannot be told. No number is read from a word that has one. */
export const UNREADABLE = '\ufffd';

export const hasDigit = ({ text }: Run): boolean => /\d/.test(text);

/** A word whose digits are not to be read. */
export const unreadable = (word: Run): Run => ({ ...word, text: word.text.replace(/\d/g, UNREADABLE) });

/** A lost accent is one such glyph, and a year or a day is more. */
export const hasUnreadableNumber = (text: string): boolean => text.includes(UNREADABLE + UNREADABLE);

// Adobe's glyph list gives old-style figures these private codes.
const OLD_STYLE_ZERO = 0xf730;
const SOFT_HYPHEN = 0xad;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
// These are as flat as a minus, and mean what they say.
const FLAT_BY_RIGHT = /[~≈∼˜=←-⇿‐-―−]/;

const DASHES = new Set([...'-_¯‐‑‒–−‾─'].map((dash) => dash.charCodeAt(0)));

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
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

const isBracketSized = ({ height, rise }: Ink, size: number): boolean => height > size * 0.7 && rise < -size * 0.08;

function markDrawnAs({ width, height, rise }: Ink, size: number): string | undefined {
  if (height < width * 0.75 && height < size * 0.22 && rise > size * 0.12 && rise < size * 0.5) return '-';
  if (width > size * 0.32 || rise + height > size * 0.26 || rise > size * 0.05) return undefined;
  return rise < -size * 0.05 ? ',' : '.';
}

/** PDFium gives a blank a box with next to no height. */
const isEmpty = ({ height }: Ink, { size }: Letter): boolean => height < size * 0.015;

/** A blank has no height and lies on the baseline. It is measured by its own width, since a font may state a false size. */
export const hasNoInk = ({ height, rise }: Ink, { left, right }: Letter): boolean =>
  height < (right - left) * 0.06 && Math.abs(rise) < (right - left) * 0.15;

/** True when a code names a dash or a point, and the ink stands on the line with a shape that neither has at any size. */
const belies = ({ width, height, rise }: Ink, code: number): boolean =>
  rise > -height * 0.1 && (isPoint(code) ? height > width * 1.3 : isDash(code) && height > width * 0.75);

/** Corrects a letter that is drawn as a sign or a decimal mark that it does not claim to be, or claims to be one and is not. */
export function readMark(letter: Letter, ink: Ink): void {
  if (isEmpty(ink, letter) || FLAT_BY_RIGHT.test(letter.text)) return;
  const mark = markDrawnAs(ink, letter.size);
  if (mark === '-' || (mark && !'.,'.includes(letter.text))) letter.text = mark;
  else if (ink.height > letter.size * 0.4 && belies(ink, letter.text.charCodeAt(0))) letter.text = UNREADABLE;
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
  else if (isMeaningless(code)) letter.text = isPrivate(code) && ink.width > ink.height * 0.9 ? '•' : UNREADABLE;
  // A blank that is drawn as tall as a bracket may be one, and so a sign.
  else if (isBlank(code) && isBracketSized(ink, letter.size)) letter.text = UNREADABLE;
  else if (!isBlank(code) && ink.rise > ink.height * 0.45) {
    // A superior figure keeps the line's size and baseline, so it is given the ones that it seems to have.
    letter.text = letter.text.normalize('NFKC');
    letter.base -= ink.rise;
    letter.size *= 0.6;
  }
}

/** True for ink that has a digit's size and place. */
export const isDigitSized = ({ width, height, rise }: Ink, size: number): boolean =>
  height > size * 0.45 && height < size * 0.8 && width < size * 0.7 && Math.abs(rise) < size * 0.06;

/** True for a glyph whose ink may be a digit's, whatever its code says. A bracket that is called a space is as easily lost. */
export const mayBeInNumber = (code: number, ink: Ink, size: number): boolean =>
  isBlank(code)
    ? isDigitSized(ink, size) || isBracketSized(ink, size)
    : (isMeaningless(code) ? !isOldStyleDigit(code) : belies(ink, code)) && isDigitSized(ink, size);

/** Old-style and italic digits may reach below the line too, but are shorter or wider. */
export const mayBeBracket = (code: number, ink: Ink, size: number): boolean =>
  (isDigit(code) ? ink.height > size * 0.8 : isMeaningless(code)) &&
  isBracketSized(ink, size) &&
  ink.width < size * 0.4;

/** True for a digit with the ink of a bracket or a dagger. Some italics give a 4 and a 7 such a tail. */
export const isTooTallForDigit = (code: number, ink: Ink, size: number): boolean =>
  ink.height > size * 0.8 &&
  isBracketSized(ink, size) &&
  ink.width < size * ('47'.includes(String.fromCharCode(code)) ? 0.4 : 0.5);

export const PART_OF_NUMBER = /[\d,.–−-]/;

/** Drops letters that cannot be seen. What is left of a number that is partly hidden is not that number, so it is made unreadable. */
export function withoutUnseen(letters: Letter[], unseen: Set<Letter>): Letter[] {
  if (unseen.size === 0) return letters;
  const isCutFrom = (letter: Letter, other?: Letter) =>
    other &&
    unseen.has(other) &&
    PART_OF_NUMBER.test(other.text) &&
    Math.abs(other.base - letter.base) < letter.size * 0.2 &&
    Math.abs(Math.min(other.right, letter.right) - Math.max(other.left, letter.left)) < letter.size * 0.15;
  return letters.flatMap((letter, at) => {
    if (unseen.has(letter)) return [];
    const isCut =
      PART_OF_NUMBER.test(letter.text) && [letters[at - 1], letters[at + 1]].some((other) => isCutFrom(letter, other));
    return isCut ? { ...letter, text: UNREADABLE } : letter;
  });
}

/** True when so many numbers cannot be read, wholly or in part, that the page is better read by OCR. */
export function hidesNumbers(words: Run[]): boolean {
  const numbers = words.filter(({ text }) => /^[-–−(]?\ufffd[\ufffd,.–-]+[)%]?$/.test(text));
  const partly = words.filter(
    ({ text }) => text.includes(UNREADABLE) && /^[-–−(]?[\ufffd,.]*\d[\d\ufffd,.]*[)%]?$/.test(text),
  );
  return numbers.length + partly.length >= 3 || numbers.some(({ text }) => text.length >= 4);
}

/** Gives letters that have only their font's own codes the characters that another reading of the same line has. */
export function restoreAccents(letters: Letter[], { text, left, right, base }: Run): void {
  const own = letters.filter((one) => Math.abs(one.base - base) < 0.5 && one.left > left - 0.5 && one.left < right);
  const isGap = (letter?: Letter) => letter?.text === ' ' && letter.right - letter.left < letter.size * 0.35;
  const meant = [...text.replaceAll(' ', '')];
  let [at, lost] = [0, ''];
  for (const [index, character] of meant.entries()) {
    while (isGap(own[at])) at++;
    const letter = own[at];
    if (!letter) return;
    // A letter whose code is that of a space is lost after a real space.
    if (character > '~' && letter.text !== character && letter.text === meant[index + 1]) lost += character;
    else if (letter.text !== character && (character <= '~' || letter.text >= 'A')) return;
    else {
      Object.assign(letter, { text: lost + character, left: letter.left - lost.length * letter.size * 0.44 });
      [at, lost] = [at + 1, ''];
    }
  }
}

/** Where accented letters have lost their codes, a mark or a wide blank at the start of a letter is one of them. */
export function markLostAccents(letters: Letter[]): void {
  letters.forEach((letter, at) => {
    const next = letters[at + 1];
    const isWide = letter.right - letter.left > letter.size * 0.4;
    const touchesLetter = next && /\p{L}/u.test(next.text) && Math.abs(next.left - letter.right) < letter.size * 0.1;
    if (isWide && touchesLetter && ' !"#$%'.includes(letter.text)) letter.text = UNREADABLE;
  });
}
