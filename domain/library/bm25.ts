import { sum } from '../lists.js';

/** Something that a query asks for, and the ways to say it. A way is one or more terms that must all occur. */
export type Concept = { terms: string[]; weight: number }[];

/** A chunk or a page, as far as the query's terms go. */
export interface Counted {
  counts: Map<string, number>;
  length: number;
}

export interface Statistics {
  size: number;
  averageLength: number;
  /** In how many chunks or pages each term occurs. */
  frequencies: Map<string, number>;
}

const [K1, B] = [1.2, 0.75];

/** The statistics of a set that is known in full. `size` and `length` also count the members without any of the terms. */
export function statisticsOf(matching: Counted[], size: number, length: number): Statistics {
  const frequencies = new Map<string, number>();
  for (const { counts } of matching)
    for (const term of counts.keys()) frequencies.set(term, (frequencies.get(term) ?? 0) + 1);
  return { size, averageLength: length / size, frequencies };
}

/** Okapi BM25. Each concept counts once, by the best way in which it is said. */
export function bm25(
  { counts, length }: Counted,
  concepts: Concept[],
  { size, averageLength, frequencies }: Statistics,
): number {
  const idfOf = (term: string) => {
    const frequency = frequencies.get(term) ?? 0;
    return Math.log(1 + (size - frequency + 0.5) / (frequency + 0.5));
  };
  const conceptScore = (ways: Concept) => {
    const present = ways.filter(({ terms }) => terms.every((term) => counts.has(term)));
    if (present.length === 0) return 0;
    // A rare synonym is no better evidence than the word that was asked for.
    const own = ways
      .filter(({ weight, terms }) => weight === 1 && frequencies.has(terms[0]!))
      .map(({ terms }) => idfOf(terms[0]!));
    const ceiling = own.length ? Math.max(...own) : Infinity;
    let best = 0;
    for (const { terms, weight } of present) {
      const count = Math.min(...terms.map((term) => counts.get(term)!));
      const saturated = (count * (K1 + 1)) / (count + K1 * (1 - B + (B * length) / averageLength));
      best = Math.max(best, weight * Math.min(ceiling, Math.max(...terms.map(idfOf))) * saturated);
    }
    return best;
  };
  return sum(concepts.map(conceptScore));
}

/** Reciprocal rank fusion of weighted rankings, best first. */
export function fuse<T>(rankings: { items: T[]; weight: number }[], k: number): { item: T; score: number }[] {
  const scores = new Map<T, number>();
  for (const { items, weight } of rankings)
    items.forEach((item, rank) => scores.set(item, (scores.get(item) ?? 0) + weight / (k + rank + 1)));
  return [...scores].map(([item, score]) => ({ item, score })).sort((a, b) => b.score - a.score);
}

/** What a question is about. A word that the library lacks has no ways. */
export interface Subjects {
  words: Concept[];
  metrics: Concept[];
}

const RARE = { share: 0.2, chunks: 3 };

/** A test of whether a chunk shares a rare word or a metric with a question. Common words do only if the question has no others. */
export function bearingOn(
  { words, metrics }: Subjects,
  { size, frequencies }: Statistics,
): (chunk: Counted) => boolean {
  const isRareTerm = (term: string) => (frequencies.get(term) ?? 0) <= Math.max(RARE.chunks, RARE.share * size);
  const rare = words.filter((ways) => ways.every(({ terms, weight }) => weight < 1 || terms.some(isRareTerm)));
  const telling = [...rare, ...metrics];
  const ways = (telling.length ? telling : words).flat();
  return ({ counts }) =>
    words.length + metrics.length === 0 || ways.some(({ terms }) => terms.every((term) => counts.has(term)));
}
