// Finding printed rows by their words.
import { sum } from '../lists.js';
import { wordsOf } from '../text.js';

/** A shorter word would be found inside too many others. */
const SHORTEST_PART = 4;
/** Words that start with so many letters in common are forms or compounds of one word. */
const COMMON_START = 5;
const LEAST_LIKENESS = 0.5;

/** True when each typed word is in the text, whatever the case and accents. */
export function hasWords(text: string, typed: string): boolean {
  const own = wordsOf(text).join(' ');
  return wordsOf(typed).every((word) => own.includes(word));
}

function lettersShared(one: string, other: string): number {
  if (one === other) return one.length;
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  if (short.length >= SHORTEST_PART && long.includes(short)) return short.length;
  let same = 0;
  while (same < short.length && short[same] === long[same]) same++;
  return same >= COMMON_START ? same : 0;
}

function likeness(label: string[], phrase: string[]): number {
  const shared = sum(phrase.map((word) => Math.max(0, ...label.map((own) => lettersShared(own, word)))));
  return (2 * shared) / (label.join('').length + phrase.join('').length || 1);
}

/** The rows whose labels are much like one of the phrases, the likest first. */
export function likestRows<T extends { label: string }>(rows: T[], phrases: string[]): T[] {
  const sought = phrases.map(wordsOf);
  return rows
    .map((row) => {
      const label = wordsOf(row.label);
      return { row, score: Math.max(0, ...sought.map((phrase) => likeness(label, phrase))) };
    })
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .map(({ row }) => row);
}
