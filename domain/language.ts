// The words that the reader knows. They come from seeds/language; this file knows no language.
import { KvartalError } from './errors.js';
import { memoize } from './lists.js';
import { escapeRegExp, fold } from './text.js';

/** Phrases by the name of their list, in all languages together. */
export type WordLists = Record<string, string[]>;

const GAP = String.raw`[\s,./-]`;

let lists: WordLists | undefined;
const compiled = new Map<string, { once: RegExp; everywhere: RegExp }>();

/** Sets the words for this thread. */
export function useWordLists(given: WordLists): void {
  lists = given;
  compiled.clear();
}

export const hasWordLists = (): boolean => lists !== undefined;

const wordSource = (word: string): string =>
  `(?:${word
    .split('|')
    .map((form) => escapeRegExp(form).replaceAll('\\*', "[a-z']*").replaceAll('#', '\\d+'))
    .join('|')})`;

/** A phrase as a pattern over folded text. docs/metrics.md describes the signs that it may hold. */
function phraseSource(phrase: string): string {
  const [, start, body, end] = /^(\^?)(.*?)(\$?)$/.exec(fold(phrase.replaceAll('…', '~')))!;
  const words = body!.trim().split(/\s+/);
  const first = words.findIndex((word) => !word.startsWith('('));
  const source = words.map((word, index) => {
    if (word === '~') return '(?![a-z]).*?';
    const optional = /^\((.+)\)$/.exec(word)?.[1];
    if (optional) return index < first ? `(?:${wordSource(optional)}${GAP}+)?` : `(?:${GAP}+${wordSource(optional)})?`;
    if (index === first) return wordSource(word);
    // Letter-spaced headings lose their word gaps, which long words can do without.
    const mayTouch = /^[a-z]{4}/.test(word) && /[a-z]{4}$/.test(words[index - 1]!);
    return `${GAP}${mayTouch ? '*' : '+'}${wordSource(word)}`;
  });
  return `${start ? '^[^a-z\\d]*' : ''}${source.join('')}${end ? '[^a-z]*$' : ''}`;
}

/** The phrases of a list, as written. */
export function phrasesOf(name: string): string[] {
  const phrases = lists?.[name];
  if (!phrases) throw new KvartalError('bad_seed', `seeds/language has no list named "${name}".`);
  return phrases;
}

/** The source of a pattern that matches any phrase of a list in folded text, longest first. */
export const sourceOf = (name: string): string =>
  `(?<![a-z])(?:${phrasesOf(name)
    .toSorted((a, b) => b.split(' ').length - a.split(' ').length)
    .map(phraseSource)
    .join('|')})(?![a-z])`;

function patternsOf(name: string) {
  let patterns = compiled.get(name);
  if (!patterns) {
    const source = sourceOf(name);
    compiled.set(name, (patterns = { once: new RegExp(source), everywhere: new RegExp(source, 'g') }));
  }
  return patterns;
}

const folded = memoize(fold, 4000);

/** True when a text holds a phrase of the list. */
export const says = (text: string, name: string): boolean => patternsOf(name).once.test(folded(text));

/** The first phrase of the list in a text, with its place in the folded text. */
export const findIn = (text: string, name: string): RegExpExecArray | null => patternsOf(name).once.exec(folded(text));

/** Every phrase of the list in a text. */
export const findAllIn = (text: string, name: string): RegExpExecArray[] => [
  ...folded(text).matchAll(patternsOf(name).everywhere),
];

/** A text, folded, with the list's phrases blanked out. */
export const without = (text: string, name: string): string =>
  folded(text).replace(patternsOf(name).everywhere, (found) => ' '.repeat(found.length));

/** True when a text is nothing but phrases of the list. */
export const isOnly = (text: string, name: string): boolean => says(text, name) && !/[a-z]/.test(without(text, name));

export const hasList = (name: string): boolean => lists?.[name] !== undefined;
