// Letters, and what becomes of those that cannot be seen or told.
import type { Run } from '../types.js';

/** One character, from its origin to where the next would begin. */
export type Letter = Run;

/** Stands for a glyph that cannot be told. No number is read from a word that has one. */
export const UNREADABLE = '\ufffd';

// A hidden letter this near is a part of the same number.
const SAME_BASELINE = 0.2;
const TOUCHING = 0.15;

// So many unreadable numbers, or one so long, send a page to OCR.
const MIN_UNREADABLE_NUMBERS = 3;
const MIN_UNREADABLE_LETTERS = 4;

// Lost accents.
const SAME_PLACE_POINTS = 0.5;
const WIDEST_BLANK = 0.35;
const LOST_LETTER_WIDTH = 0.44;
const NARROWEST_LETTER = 0.4;
const MAX_GAP_TO_LETTER = 0.1;

export const hasDigit = ({ text }: Run): boolean => /\d/.test(text);

/** A word whose digits are not to be read. */
export const unreadable = (word: Run): Run => ({ ...word, text: word.text.replace(/\d/g, UNREADABLE) });

/** A lost accent is one such glyph, and a year or a day is more. */
export const hasUnreadableNumber = (text: string): boolean => text.includes(UNREADABLE + UNREADABLE);

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export const PART_OF_NUMBER = /[\d,.–−-]/;

/** Drops letters that cannot be seen. What is left of a number that is partly hidden is not that number, so it is made unreadable. */
export function withoutUnseen(letters: Letter[], unseen: Set<Letter>): Letter[] {
  if (unseen.size === 0) return letters;
  const isCutFrom = (letter: Letter, other?: Letter) =>
    other &&
    unseen.has(other) &&
    PART_OF_NUMBER.test(other.text) &&
    Math.abs(other.base - letter.base) < letter.size * SAME_BASELINE &&
    Math.abs(Math.min(other.right, letter.right) - Math.max(other.left, letter.left)) < letter.size * TOUCHING;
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
  return (
    numbers.length + partly.length >= MIN_UNREADABLE_NUMBERS ||
    numbers.some(({ text }) => text.length >= MIN_UNREADABLE_LETTERS)
  );
}

/** Gives letters that have only their font's own codes the characters that another reading of the same line has. */
export function restoreAccents(letters: Letter[], { text, left, right, base }: Run): void {
  const own = letters.filter(
    (one) => Math.abs(one.base - base) < SAME_PLACE_POINTS && one.left > left - SAME_PLACE_POINTS && one.left < right,
  );
  const isGap = (letter?: Letter) => letter?.text === ' ' && letter.right - letter.left < letter.size * WIDEST_BLANK;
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
      Object.assign(letter, {
        text: lost + character,
        left: letter.left - lost.length * letter.size * LOST_LETTER_WIDTH,
      });
      [at, lost] = [at + 1, ''];
    }
  }
}

/** Where accented letters have lost their codes, a mark or a wide blank at the start of a letter is one of them. */
export function markLostAccents(letters: Letter[]): void {
  letters.forEach((letter, at) => {
    const next = letters[at + 1];
    const isWide = letter.right - letter.left > letter.size * NARROWEST_LETTER;
    const touchesLetter =
      next && /\p{L}/u.test(next.text) && Math.abs(next.left - letter.right) < letter.size * MAX_GAP_TO_LETTER;
    if (isWide && touchesLetter && ' !"#$%'.includes(letter.text)) letter.text = UNREADABLE;
  });
}
