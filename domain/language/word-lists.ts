// The words that the reader knows. They come from seeds/language; this file knows no language.
import { KvartalError } from '../errors.js';
import { memoize, unique } from '../lists.js';
import { escapeRegExp, fold, matchesIn } from '../text.js';
import type { Checked, ListName } from './list-names.js';

/** Phrases by the name of their list, in all languages together. */
export type WordLists = Record<string, string[]>;

const GAP = String.raw`[\s,./-]`;

let lists: WordLists | undefined;
let load: (() => unknown) | undefined;
const compiled = new Map<string, RegExp>();

/** Sets the words for this thread. */
export function useWordLists(given: WordLists): void {
  lists = given;
  compiled.clear();
}

/** Names what sets the words, should one be needed before they are set. */
export function loadWordListsWith(given: () => unknown): void {
  load = given;
}

export const hasWordLists = (): boolean => lists !== undefined;

/** Runs `create` on first use, and again whenever other words have been set. */
export function oncePerWordLists<T>(create: () => T): () => T {
  let made: { from: WordLists | undefined; value: T } | undefined;
  return () => {
    if (!made || made.from !== lists) made = { value: create(), from: lists };
    return made.value;
  };
}

const wordSource = (word: string): string =>
  `(?:${word
    .split('|')
    .map((form) => escapeRegExp(form).replaceAll('\\*', "[a-z']*").replaceAll('#', '\\d+'))
    .join('|')})`;

/** A phrase as a pattern over folded text. docs/metrics.md describes the signs that it may hold. */
function phraseSource(phrase: string, isExact = false): string {
  const gap = isExact ? ' ' : `${GAP}+`;
  const [, start, body, end] = /^(\^?)(.*?)(\$?)$/.exec(fold(phrase.replaceAll('…', '~')))!;
  const words = body!.trim().split(/\s+/);
  const first = words.findIndex((word) => !word.startsWith('('));
  const source = words.map((word, index) => {
    if (word === '~') return '(?![a-z]).*?';
    const optional = /^\((.+)\)$/.exec(word)?.[1];
    if (optional) return index < first ? `(?:${wordSource(optional)}${gap})?` : `(?:${gap}${wordSource(optional)})?`;
    if (index === first) return wordSource(word);
    // Letter-spaced headings lose their word gaps, which long words can do without.
    const mayTouch = !isExact && /^[a-z]{4}/.test(word) && /[a-z]{4}$/.test(words[index - 1]!);
    return `${mayTouch ? `${GAP}*` : gap}${wordSource(word)}`;
  });
  return `${start ? '^[^a-z\\d]*' : ''}${source.join('')}${end ? '[^a-z]*$' : ''}`;
}

/** The phrases of a list, as written. */
export function phrasesOf<Name extends string>(name: Checked<Name>): string[] {
  if (!lists) load?.();
  const phrases = lists?.[name];
  if (!phrases) throw new KvartalError('bad_seed', `seeds/language has no list named "${name}".`);
  return phrases;
}

/** The source of a pattern that matches any phrase of a list in folded text, longest first. */
export const sourceOf = <Name extends string>(name: Checked<Name>): string =>
  `(?<![a-z])(?:${phrasesOf(name)
    .toSorted((a, b) => b.split(' ').length - a.split(' ').length)
    .map((phrase) => phraseSource(phrase))
    .join('|')})(?![a-z])`;

function anyPhraseOf(names: ListName[], sourceOfPhrase: (phrase: string) => string): string {
  const longestFirst = unique(names.flatMap((name) => phrasesOf(name))).sort((a, b) => b.length - a.length);
  return `(?:${longestFirst.map(sourceOfPhrase).join('|') || '(?!)'})`;
}

/** The source of a pattern for the phrases of some lists as a part of a rule: a space is one space, and the rule says where a word ends. */
export function termOf(...names: ListName[]): string {
  return anyPhraseOf(names, (phrase) => phraseSource(phrase, true));
}

/** The same for text as it is printed. The phrases are taken letter for letter, with their accents. */
export function printedTermOf(...names: ListName[]): string {
  return anyPhraseOf(names, escapeRegExp);
}

function patternOf(name: string): RegExp {
  let pattern = compiled.get(name);
  if (!pattern) compiled.set(name, (pattern = new RegExp(sourceOf(name), 'g')));
  pattern.lastIndex = 0;
  return pattern;
}

const MAX_REMEMBERED_LETTERS = 2000;
const remembered = memoize(fold, 4000);
let [lastText, lastFolded] = ['', ''];

/** A text is usually held against several lists in a row. */
function folded(text: string): string {
  if (text !== lastText) lastFolded = (text.length > MAX_REMEMBERED_LETTERS ? fold : remembered)(text);
  lastText = text;
  return lastFolded;
}

/** True when a text holds a phrase of the list. */
export const says = <Name extends string>(text: string, name: Checked<Name>): boolean =>
  patternOf(name).test(folded(text));

/** The first phrase of the list in a text, with its place in the folded text. */
export const findIn = <Name extends string>(text: string, name: Checked<Name>): RegExpExecArray | null =>
  patternOf(name).exec(folded(text));

/** Every phrase of the list in a text. */
export const findAllIn = <Name extends string>(text: string, name: Checked<Name>): RegExpExecArray[] =>
  matchesIn(folded(text), patternOf(name));

/** A text, folded, with the list's phrases blanked out. */
export const without = <Name extends string>(text: string, name: Checked<Name>): string =>
  says(text, name) ? folded(text).replace(patternOf(name), (found) => ' '.repeat(found.length)) : folded(text);

/** True when a text is nothing but phrases of the list. */
export const isOnly = <Name extends string>(text: string, name: Checked<Name>): boolean =>
  says(text, name) && !/[a-z]/.test(without(text, name));

export const hasList = (name: string): boolean => lists?.[name] !== undefined;
