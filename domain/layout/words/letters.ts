// Letters become words by the gaps between them, whether or not the file has spaces.
import { median } from '../../lists.js';
import { isDigit, type Letter, UNREADABLE } from './glyphs.js';
import type { Run } from '../types.js';

// All in ems.
const WORD_GAP = 0.11;
const MAX_TRACKING = 0.62;
const MAX_GAP_IN_PHRASE = 1.3;

const isSpace = ({ text }: Letter): boolean => text === ' ' || (text.charCodeAt(0) > 0x9f && /[\s\u200b]/.test(text));

/** The same letter struck again, a hair's breadth away, to look bold. The letters of a ligature have exactly one place. */
function isRestrike(last: Letter, next: Letter): boolean {
  const shift = Math.abs(next.left - last.left) + Math.abs(next.base - last.base);
  return shift < (last.right - last.left) * 0.35 && (shift > 0 || /\d/.test(next.text));
}

/** Two digits in one place are no number. */
const liesOnDigit = (last: Letter, next: Letter): boolean =>
  isDigit(next.text.charCodeAt(0)) && isDigit(last.text.charCodeAt(0)) && isRestrike(last, next);

/** Some producers put a space inside a word and then step back over it. */
const takesRoom = (space: Letter, last: Letter, next: Letter): boolean =>
  space.left > last.left && next.left - space.left > next.size * 0.1 && space.left > last.right - next.size * 0.2;

/** Letters on one baseline, in one size, that follow each other. The first has no gap, and is after no space. */
interface Phrase {
  letters: Letter[];
  gaps: number[];
  afterSpace: boolean[];
}

const goesOn = (last: Letter, next: Letter): boolean =>
  Math.abs(next.base - last.base) < next.size * 0.05 &&
  Math.abs(next.size - last.size) < next.size * 0.05 &&
  next.left > last.left - next.size * 0.05;

/** The even space that a designer has put between all the letters of a phrase. */
function trackingOf({ letters, gaps }: Phrase): number {
  let spaced = 0;
  for (let at = 1; at < gaps.length; at++) if (gaps[at]! > 0.05) spaced++;
  if (letters.length < 3 || spaced < (letters.length - 1) * (letters.length > 7 ? 0.6 : 0.8)) return 0;
  const tracking = median(gaps.slice(1))!;
  const isWords = letters.filter(({ text }) => /\p{L}/u.test(text)).length >= 3;
  return tracking < (isWords ? MAX_TRACKING : letters.length > 3 ? 0.4 : 0.2) ? tracking : 0;
}

function addWords(words: Run[], phrase: Phrase): void {
  const { letters, gaps, afterSpace } = phrase;
  const tracking = trackingOf(phrase);
  let word: Run | undefined;
  for (let at = 0; at < letters.length; at++) {
    const letter = letters[at]!;
    const gap = gaps[at]! - tracking;
    const isSpaced = afterSpace[at] && (tracking > 0.15 ? gap > 0.05 : gap > -0.3);
    if (word && !isSpaced && gap < WORD_GAP + tracking * 0.2) {
      word.text += letter.text;
      word.right = Math.max(word.right, letter.right);
      continue;
    }
    if (word) word.right = Math.min(word.right + tracking * letter.size * 1.5, letter.left - letter.size * 0.2);
    const { text, left, right, base, size, font } = letter;
    words.push((word = { text, left, right, base, size, font }));
  }
}

/** The words that letters make, taken in the order that they were drawn. */
export function wordsOfLetters(letters: Letter[]): Run[] {
  const words: Run[] = [];
  let phrase: Phrase = { letters: [], gaps: [], afterSpace: [] };
  let last: Letter | undefined;
  let isAfterSpace = false;
  for (let at = 0; at < letters.length; at++) {
    const letter = letters[at]!;
    const followsSpace = isAfterSpace;
    isAfterSpace = letter.text !== '' && isSpace(letter);
    if (!letter.text || isAfterSpace || (last?.text === letter.text && isRestrike(last, letter))) continue;
    const gap = last ? (letter.left - last.right) / letter.size : Infinity;
    if (last && gap < MAX_GAP_IN_PHRASE && goesOn(last, letter)) {
      phrase.letters.push(gap < 0 && liesOnDigit(last, letter) ? { ...letter, text: UNREADABLE } : letter);
      phrase.gaps.push(gap);
      phrase.afterSpace.push(followsSpace && (gap > 0.05 || takesRoom(letters[at - 1]!, last, letter)));
    } else {
      addWords(words, phrase);
      phrase = { letters: [letter], gaps: [Infinity], afterSpace: [false] };
    }
    last = letter;
  }
  addWords(words, phrase);
  return words;
}
