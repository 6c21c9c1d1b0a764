// Words that were not understood, written as the words that they stand for. Nothing else in the question is touched.
import { distance } from 'fastest-levenshtein';
import type { Catalogue } from '../catalogue.js';
import { namesOf } from '../companies.js';
import { phrasesOf } from '../language/word-lists.js';
import { oncePer, unique } from '../lists.js';
import { measuresOf } from '../mart/measures.js';
import { fold, stem, wordsOf } from '../text.js';
import type { Known } from './read-query.js';

const WORD = /[\p{L}\p{N}]+/gu;
/** In letters. A short word with one letter changed is as likely another word: "gross" is not "grows". */
const SHORTEST = { swapped: 4, addedOrLost: 5, changed: 7, twoSlips: 12 };
/** Besides measures and companies, a typo may be of these. Filler is not among them, since that would drop the word. */
const MEANT_LISTS =
  /^(?:asked_as_|ask_(?:promise_(?:guidance|target|covenant|rating)|highest|lowest|median|mean|change|latest|quarter|tenant|debt_maturity|segment))/;

const spellingsIn = (phrases: string[]): string[] =>
  unique(
    phrases
      .join(' ')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [],
  );

const vocabularyOf = oncePer((catalogue: Catalogue) => {
  const lists = Object.entries(catalogue.wordLists);
  const meant = spellingsIn([
    ...measuresOf(catalogue).flatMap(({ name }) => Object.values(name)),
    ...catalogue.metrics.flatMap(({ labels }) => labels),
    ...lists.flatMap(([name, phrases]) => (MEANT_LISTS.test(name) ? phrases : [])),
  ]);
  const all = [...meant, ...spellingsIn(lists.flatMap(([, phrases]) => phrases))];
  return { meant, real: new Set(all.map(fold)) };
});

function replacing(question: string, unused: string[], meaningOf: (word: string) => string | undefined): string {
  const open = new Set(unused.map((word) => word.normalize('NFC').toLowerCase()));
  return question
    .normalize('NFC')
    .replace(WORD, (word) => (open.has(word.toLowerCase()) ? (meaningOf(word.toLowerCase()) ?? word) : word));
}

export function withSlangWrittenOut(question: string, unused: string[]): string {
  const pairs = phrasesOf('ask_stands_for').map((pair) => pair.split(' = '));
  // A capital alone is a mark, such as the E of an estimate or a class of shares.
  const open = unused.filter((word) => !/^\p{Lu}$/u.test(word));
  return replacing(question, open, (word) => pairs.find(([short]) => short!.split('|').includes(word))?.[1]);
}

const isSwapped = (typed: string, word: string): boolean =>
  [...typed].some((letter, at) => typed.slice(0, at) + typed.charAt(at + 1) + letter + typed.slice(at + 2) === word);

/** The first letter must be right, since a prefix turns a meaning round, as in "orealiserad". */
function isSlipFor(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || typed.length < SHORTEST.swapped) return false;
  if (isSwapped(typed, word)) return true;
  const slips = distance(typed, word);
  if (slips === 2) return typed.length >= SHORTEST.twoSlips;
  return slips === 1 && typed.length >= (typed.length === word.length ? SHORTEST.changed : SHORTEST.addedOrLost);
}

/** A word is mended only if it is no known word, and is a near miss of just one. */
export function withTyposMended(
  question: string,
  unused: string[],
  known: Pick<Known, 'catalogue' | 'companies'>,
): string {
  const { meant, real } = vocabularyOf(known.catalogue);
  const names = known.companies.flatMap(namesOf).flatMap((name) => name.match(/^\p{L}+/u) ?? []);
  const filler = spellingsIn(phrasesOf('ask_filler'));
  const endings = phrasesOf('ask_endings').flatMap((own) => own.split('|'));
  return replacing(question, unused, (word) => {
    const typed = fold(word);
    if (real.has(typed) || /\d/.test(typed)) return undefined;
    const alike = [...names, ...meant].filter((own) => fold(own)[0] === typed[0]);
    // A known word with a letter more at its end is another form of it, or another word, and no slip.
    const near = (forms: (own: string) => string[]) =>
      alike.filter((own) => !typed.startsWith(fold(own)) && forms(fold(own)).some((form) => isSlipFor(typed, form)));
    const inflected = (own: string) => (own.length < SHORTEST.changed ? [] : endings.map((end) => own + fold(end)));
    const bare = [...near((own) => [own]), ...filler.filter((own) => isSwapped(typed, fold(own)))];
    const found = bare.length ? bare : near(inflected);
    const meanings = unique(found.map((own) => wordsOf(own).map(stem).join()));
    return meanings.length === 1 ? found[0] : undefined;
  });
}
