import { memoize } from '../lists.js';
import { wordsOf } from '../text.js';

/** The name that the built-in vectors are stored under. They compare spelling, not meaning. */
export const LEXICAL_MODEL = 'lexical-char-ngrams-v1';

const DIMENSIONS = 512;
const GRAM_LENGTHS = [4, 5];
const STOP_WORDS = new Set(
  'a an and are as at be by for from in is it of on or that the their this to was were with att av de den det en ett for fran har i med och om pa som till ar var vid'.split(
    ' ',
  ),
);

function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

const gramsOf = memoize((word): number[] => {
  const padded = `<${word}>`;
  const grams = GRAM_LENGTHS.flatMap((length) =>
    Array.from({ length: padded.length - length + 1 }, (_, at) => padded.slice(at, at + length)),
  );
  return (grams.length ? grams : [padded]).map(hashOf);
}, 100_000);

/** A Walsh–Hadamard rotation: it keeps every cosine, and spreads a short text over all dimensions, as binary quantisation needs. */
function rotate(vector: Float64Array): void {
  for (let half = 1; half < vector.length; half *= 2) {
    for (let start = 0; start < vector.length; start += 2 * half) {
      for (let at = start; at < start + half; at++) {
        const upper = vector[at + half]!;
        vector[at + half] = vector[at]! - upper;
        vector[at]! += upper;
      }
    }
  }
}

/** A text's hashed character n-grams as a unit vector. */
export function lexicalEmbedding(text: string): number[] {
  const counts = new Map<number, number>();
  for (const word of wordsOf(text)) {
    if (!STOP_WORDS.has(word) && !/^\d+$/.test(word))
      for (const gram of gramsOf(word)) counts.set(gram, (counts.get(gram) ?? 0) + 1);
  }
  const vector = new Float64Array(DIMENSIONS);
  // A text without words still needs a direction.
  vector[0] = 1e-3;
  for (const [gram, count] of counts) vector[gram % DIMENSIONS]! += (gram & DIMENSIONS ? 1 : -1) * Math.sqrt(count);
  rotate(vector);
  const length = Math.sqrt(vector.reduce((total, value) => total + value * value, 0));
  const unit = new Array<number>(DIMENSIONS);
  for (let index = 0; index < DIMENSIONS; index++) unit[index] = Math.round((vector[index]! / length) * 1e4) / 1e4;
  return unit;
}
