import { stemmer as english } from '@orama/stemmers/english';
import { stemmer as swedish } from '@orama/stemmers/swedish';
import { holdsAny } from '../ask/phrases.js';
import { mentionsPeriod } from '../language/period-phrases.js';
import { memoize } from '../lists.js';
import { fold, type Language } from '../text.js';

const STOP_WORDS = new Set(
  `a about after all also an and any are as at be been before being between but by can could did do does during each for from had has have how
   if in into is it its many may more most much no not of on or other our over s should so some such than that the their them there these they
   this those to under up was we were what when where which while who whom why will with would
   alla att av blev bli de dem den denna deras dess dessa det detta där eller en ett efter finns från för ha hade han har hon hur i inom inte kan
   man med mellan men mot mycket många när någon något några och om på sig sin sina sitt ska skulle som så till under upp ut vad var varför vara
   vem vi vid vilka vilken vilket vår våra vårt än är över`.split(/\s+/),
);
const MAX_WORD_LENGTH = 40;

const stemmers: Record<Language, (word: string) => string> = {
  en: memoize((word) => fold(english(word)), 100_000),
  // Snowball leaves the neuter definite ending, which is the commonest in reports ("resultatet").
  sv: memoize((word) => fold(swedish(word.replace(/(?<=.{4})ets?$/, '')).replace(/(?<=.{5})e$/, '')), 100_000),
};

/** The words of a text that are worth searching for. */
export const searchWords = (text: string): string[] =>
  (
    text
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  ).filter((word) => !STOP_WORDS.has(word) && word.length <= MAX_WORD_LENGTH);

/** A question without the words that only make it one: "how large", "the company", "this year". */
export const withoutQuestionPhrases = (query: string): string =>
  query.replace(
    /\b(?:how|hur) (?:large|big|far|long|high|stor[ta]?|lång[ta]?|hög[ta]?)(?: del)?(?!\p{L})|\bthe (?:company|group|firm)(?:'s)?|\b(?:bolagets?|företagets?|koncernens?|today|idag|this year|i år)(?!\p{L})/giu,
    ' ',
  );

const GENERAL = ['filler', 'no_subject', 'every', 'change', 'rise', 'fall', 'highest', 'lowest', 'latest'];

/** False for a word that a question on any subject may hold: "say", "rose", "Q3". */
export const namesSubject = (word: string): boolean =>
  !holdsAny(fold(word), ...GENERAL) && !mentionsPeriod(word) && !/^\d+$/.test(word);

export const stemIn = (word: string, language: Language): string => stemmers[language](word);

/** A word's stems in both languages, since a query is too short to tell which it is in. */
export const stemsOfWord = (word: string): string[] => [...new Set([stemIn(word, 'sv'), stemIn(word, 'en')])];

/** How often each stem occurs in a text. */
export function termCounts(text: string, language: Language): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of searchWords(text)) {
    const term = stemIn(word, language);
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return counts;
}

/** The ways to cut a Swedish compound in two. Stemming takes care of a linking s. */
export function compoundSplits(word: string): [string, string][] {
  const MIN_PART = 4;
  return Array.from({ length: Math.max(0, word.length - 2 * MIN_PART + 1) }, (_, index) => {
    const at = index + MIN_PART;
    return [word.slice(0, at), word.slice(at)];
  });
}
