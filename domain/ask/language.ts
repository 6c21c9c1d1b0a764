import { findAllIn } from '../language/word-lists.js';
import type { Measure } from '../mart/measures.js';
import { type Language, stem, wordsOf } from '../text.js';
import type { Words } from './words.js';

/** The language that most of the words are in. The companies must be taken first, since a name is in none. */
export function languageOf(words: Words, measures: Measure[]): Language {
  const stemsIn = (language: Language) => new Set(measures.flatMap(({ name }) => wordsOf(name[language]).map(stem)));
  const [swedish, english] = [stemsIn('sv'), stemsIn('en')];
  const isSwedish = (word: string) =>
    /^(?=\p{Ll}).*[åäö]|^i$/u.test(words.typed(word)) ||
    findAllIn(word, 'ask_swedish').length > 0 ||
    (word.length > 2 && swedish.has(stem(word)) && !english.has(stem(word)));
  const inSwedish = words.tokens().filter(({ text }) => isSwedish(text)).length;
  return inSwedish > findAllIn(words.text, 'ask_english').length ? 'sv' : 'en';
}
