// A report tells an event on its front page, in the CEO's letter and in a note.
import { without } from '../../language/word-lists.js';
import { stem, wordsOf } from '../../text.js';
import { QUARTERS } from './timing.js';

const SAME_WORDS = 0.75;
const SAME_WORDS_AND_AMOUNT = 0.25;

interface Told {
  quote: string;
  amounts: number[];
}

const stemsOf = (text: string): Set<string> =>
  new Set(
    wordsOf(QUARTERS.reduce(without, text))
      .filter((word) => word.length > 3)
      .map(stem),
  );

/** Two quotes tell the same if they share most words, or an amount and some words. Other amounts tell them apart. */
export function isRepeat(one: Told, other: Told): boolean {
  const sharesAmount = one.amounts.some((amount) => other.amounts.includes(amount));
  if (!sharesAmount && one.amounts.length && other.amounts.length) return false;
  const [words, otherWords] = [stemsOf(one.quote), stemsOf(other.quote)];
  const shared = [...words].filter((word) => otherWords.has(word)).length;
  return shared / Math.min(words.size, otherWords.size) >= (sharesAmount ? SAME_WORDS_AND_AMOUNT : SAME_WORDS);
}
