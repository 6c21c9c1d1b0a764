// The word lists as a question is held against them. Here a star stands for an inflection and not for any letters,
// so that "driftnetto*" cannot swallow the rest of "driftnettomarginal".
import { phrasesOf, sourceOf } from '../language/word-lists.js';
import { fold } from '../text.js';

const ANY_LETTERS = "[a-z']*";

// Keyed by the list itself, which is replaced when other seeds are loaded.
const compiled = new WeakMap<string[], { anywhere: RegExp; whole: RegExp }>();

function patternsOf(list: string): { anywhere: RegExp; whole: RegExp } {
  let patterns = compiled.get(phrasesOf(list));
  if (!patterns) {
    const source = sourceOf(list).replaceAll(ANY_LETTERS, `(?:${fold(phrasesOf('ask_endings').join('|'))})?`);
    patterns = { anywhere: new RegExp(source, 'g'), whole: new RegExp(`^${source}$`) };
    compiled.set(phrasesOf(list), patterns);
  }
  return patterns;
}

export const askedPattern = (list: string): RegExp => patternsOf(list).anywhere;

/** The source of a pattern for a phrase of any of the lists, named without their "ask_". */
export const anyOf = (...lists: string[]): string =>
  `(?:${lists.map((list) => askedPattern(`ask_${list}`).source).join('|')})`;

/** True when a folded text is one phrase of the list, with not a word or digit to spare. */
export const isPhrase = (text: string, list: string): boolean => patternsOf(list).whole.test(text);

/** True when a folded text holds a phrase of one of the lists, named without their "ask_". */
export const holdsAny = (text: string, ...lists: string[]): boolean =>
  lists.some((list) => text.search(askedPattern(`ask_${list}`)) >= 0);

const COUNTS_PER_LANGUAGE = 11;

/** A pattern for a small count, in digits or in words. */
export const countSource = (): string => `(?:(?<![a-z\\d.,])[1-9]\\d?(?![.,]\\d|[\\d%])|${anyOf('counts')})`;

export const countOf = (text: string): number =>
  Number(text) || (phrasesOf('ask_counts').map(fold).indexOf(text) % COUNTS_PER_LANGUAGE) + 2;
