import { memoize } from './lists.js';

const NEEDS_FOLDING = /[^\n -@[-_a-~]/;

const foldLetter = memoize((letter) =>
  letter
    .replace(/[´’‘`]/, "'")
    .replace(/[¹³⁴⁵⁶⁷⁸⁹⁾¨˚]/, '')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u00ad]/g, '')
    .replace(/[‐-―−]/, '-')
    .toLowerCase(),
);

function foldRareLetters(text: string): string {
  return text
    .toLowerCase()
    .replace(/(?<!m)²/g, '')
    .replace(/[^\n -_a-~]/gu, foldLetter);
}

/** The folded code of each common character; 0 for those that vanish, grow or depend on their neighbours. */
const FOLDED_CODES = new Uint16Array(0x2300);
for (const [first, last] of [
  [0x0a, 0x0a],
  [0x20, 0x7e],
  [0xa0, 0xff],
  [0x2010, 0x2022],
  [0x20ac, 0x20ac],
  [0x2212, 0x2212],
] as const) {
  for (let code = first; code <= last; code++) {
    const folded = foldRareLetters(String.fromCharCode(code));
    if (folded.length === 1) FOLDED_CODES[code] = folded.charCodeAt(0);
  }
}

const PIECE_LETTERS = 4096;

// A string that is built anew takes one byte a letter if it can, and patterns run much faster on those.
function foldPiece(text: string): string {
  const { length } = text;
  const codes = new Array<number>(length);
  for (let index = 0; index < length; index++) {
    // Strings come here in every inner form, so looking the method up on each would be slow.
    const code = String.prototype.charCodeAt.call(text, index);
    const folded = code < FOLDED_CODES.length ? FOLDED_CODES[code]! : 0;
    if (folded === 0) return foldRareLetters(text);
    codes[index] = folded;
  }
  return String.fromCharCode.apply(null, codes);
}

/** Lower case without diacritics, with one kind of dash and apostrophe: the form every rule is written against. */
export function fold(text: string): string {
  if (!NEEDS_FOLDING.test(text)) return text;
  if (text.length <= PIECE_LETTERS) return foldPiece(text);
  return text.includes('\n') ? text.split('\n').map(fold).join('\n') : foldRareLetters(text);
}

/** As `matchAll`, which copies its pattern on every call. */
export function matchesIn(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    matches.push(match);
    if (match[0] === '') pattern.lastIndex++;
  }
  return matches;
}

/** True when a pattern matches, even a global one. It is much quicker than a `replace` that finds nothing. */
export const holds = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/** A text with each stretch of white space as one space. */
export const singleSpaced = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ');

const ENDING = /(?<=.{4})(?:erna|arna|orna|ande|en|et|er|ar|s|a|e|t|(?<=a)n)$/;

/** A folded word without its Swedish or English inflection. Crude, but the same for seeds and reports. */
export const stem = memoize((word) => {
  let rest = word === 'ytan' ? 'yta' : word.replace(/ies$/, 'y');
  while (ENDING.test(rest)) rest = rest.replace(ENDING, '');
  return rest;
});

/** The folded words of a text. */
export const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** A name as a URL-safe key. */
export const slugOf = (text: string): string => wordsOf(text).join('-');

/** A pattern that also matches letter-spaced headings, whose word gaps are lost. */
export const spacesOptional = (pattern: RegExp): RegExp =>
  new RegExp(pattern.source.replace(/(?<!\[) (?![?*+-])/g, ' ?'), pattern.flags);

export const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Text that PostgreSQL can store and a terminal can show. */
export const printable = (text: string): string => text.replace(/(?![\n\t])\p{Cc}|\p{Cs}/gu, '');

/** The minus of a credit rating is no hyphen. After a single letter it may be one, as in "A-shares". */
const endsInGrade = (first: string, second: string): boolean =>
  /(?:^|[ (])(?:AA|BBB?|CCC)-$/.test(first) ||
  (/(?:^|[ (])[AB]-$/.test(first) &&
    /^(?:\(|\p{Lu}(?:\p{Ll}|[+\d ]|$)|BB|AA|(?:med|från|with|from|by)\b)/u.test(second));

/** Joins a wrapped line to the one before it, mending a word that a hyphen broke. */
export function joinLines(first: string, second: string): string {
  if (!first || !second) return first + second;
  const broken = /\p{L}-$/u.test(first) && !/^(och|eller|and|or)\b/i.test(second) && !endsInGrade(first, second);
  if (!broken) return `${first} ${second}`;
  const compound = /\b(to|non|long|short|interest|year|loan|half|full|fixed)-$/i.test(first);
  const sameCase = /\p{Ll}.$/u.test(first) === /^\p{Ll}/u.test(second);
  return sameCase && !compound ? first.slice(0, -1) + second : first + second;
}

export type Language = 'sv' | 'en';

const SWEDISH = /\b(och|till|av|ar|att|som|med|pa|delarsrapport|resultat|summa|mkr|koncernen)\b/g;
const ENGLISH = /\b(and|the|of|to|is|was|with|report|profit|income|total)\b/g;

/** Swedish or English, by their commonest words. */
export function languageOf(text: string): Language {
  const folded = fold(text);
  return (folded.match(ENGLISH)?.length ?? 0) > (folded.match(SWEDISH)?.length ?? 0) ? 'en' : 'sv';
}

/** A wording with each {name} in it replaced by that parameter. */
export const filledIn = (wording: string, parameters: Record<string, unknown>): string =>
  wording.replace(/\{(\w+)\}/g, (_, name: string) => String(parameters[name]));
