// Letters become words by the gaps between them, whether or not the file has spaces.
import { median } from '../../lists.js';
import { isDigit, type Letter, UNREADABLE } from './glyphs.js';
import type { Run } from '../types.js';
import { WORD_GAP } from '../tolerances.js';

// All in ems.
const MAX_TRACKING = 0.62;
const MAX_GAP_IN_PHRASE = 1.3;
const RESTRIKE_SHARE_OF_WIDTH = 0.35;
const NARROWEST_SPACE = 0.1;
const MAX_SPACE_OVERLAP = 0.2;

// Baselines, sizes and gaps that differ by less are the same.
const HAIR = 0.05;

// Tracking. A short phrase, or one of digits, must show it more clearly.
const MIN_TRACKED_LETTERS = 3;
const SHORT_PHRASE_LETTERS = 7;
const SPACED_SHARE = 0.6;
const SPACED_SHARE_IF_SHORT = 0.8;
const MAX_DIGIT_TRACKING = 0.4;
const MAX_SHORT_NUMBER_TRACKING = 0.2;
const WIDE_TRACKING = 0.15;
const MAX_OVERLAP_AT_SPACE = 0.3;
const WORD_GAP_PER_TRACKING = 0.2;
const TRAILING_TRACKING_RATIO = 1.5;
const GAP_LEFT_BETWEEN_WORDS = 0.2;

const isSpace = ({ text }: Letter): boolean => text === ' ' || (text.charCodeAt(0) > 0x9f && /[\s\u200b]/.test(text));

/** The same letter struck again, a hair's breadth away, to look bold. The letters of a ligature have exactly one place. */
function isRestrike(last: Letter, next: Letter): boolean {
  const shift = Math.abs(next.left - last.left) + Math.abs(next.base - last.base);
  return shift < (last.right - last.left) * RESTRIKE_SHARE_OF_WIDTH && (shift > 0 || /\d/.test(next.text));
}

/** Two digits in one place are no number. */
const liesOnDigit = (last: Letter, next: Letter): boolean =>
  isDigit(next.text.charCodeAt(0)) && isDigit(last.text.charCodeAt(0)) && isRestrike(last, next);

/** Some producers put a space inside a word and then step back over it. */
const takesRoom = (space: Letter, last: Letter, next: Letter): boolean =>
  space.left > last.left &&
  next.left - space.left > next.size * NARROWEST_SPACE &&
  space.left > last.right - next.size * MAX_SPACE_OVERLAP;

/** Letters on one baseline, in one size, that follow each other. The first has no gap, and is after no space. */
interface Phrase {
  letters: Letter[];
  gaps: number[];
  afterSpace: boolean[];
}

const goesOn = (last: Letter, next: Letter): boolean =>
  Math.abs(next.base - last.base) < next.size * HAIR &&
  Math.abs(next.size - last.size) < next.size * HAIR &&
  next.left > last.left - next.size * HAIR;

/** The even space that a designer has put between all the letters of a phrase. */
function trackingOf({ letters, gaps }: Phrase): number {
  let spaced = 0;
  for (let at = 1; at < gaps.length; at++) if (gaps[at]! > HAIR) spaced++;
  if (
    letters.length < MIN_TRACKED_LETTERS ||
    spaced < (letters.length - 1) * (letters.length > SHORT_PHRASE_LETTERS ? SPACED_SHARE : SPACED_SHARE_IF_SHORT)
  )
    return 0;
  const tracking = median(gaps.slice(1))!;
  const isWords = letters.filter(({ text }) => /\p{L}/u.test(text)).length >= MIN_TRACKED_LETTERS;
  return tracking <
    (isWords ? MAX_TRACKING : letters.length > MIN_TRACKED_LETTERS ? MAX_DIGIT_TRACKING : MAX_SHORT_NUMBER_TRACKING)
    ? tracking
    : 0;
}

function addWords(words: Run[], phrase: Phrase): void {
  const { letters, gaps, afterSpace } = phrase;
  const tracking = trackingOf(phrase);
  let word: Run | undefined;
  for (let at = 0; at < letters.length; at++) {
    const letter = letters[at]!;
    const gap = gaps[at]! - tracking;
    const isSpaced = afterSpace[at] && (tracking > WIDE_TRACKING ? gap > HAIR : gap > -MAX_OVERLAP_AT_SPACE);
    if (word && !isSpaced && gap < WORD_GAP + tracking * WORD_GAP_PER_TRACKING) {
      word.text += letter.text;
      word.right = Math.max(word.right, letter.right);
      continue;
    }
    if (word)
      word.right = Math.min(
        word.right + tracking * letter.size * TRAILING_TRACKING_RATIO,
        letter.left - letter.size * GAP_LEFT_BETWEEN_WORDS,
      );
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
      phrase.afterSpace.push(followsSpace && (gap > HAIR || takesRoom(letters[at - 1]!, last, letter)));
    } else {
      addWords(words, phrase);
      phrase = { letters: [letter], gaps: [Infinity], afterSpace: [false] };
    }
    last = letter;
  }
  addWords(words, phrase);
  return words;
}
