// One scale for every agency's ratings.
import { maxBy } from '../lists.js';
import { ratingsBy } from './grades.js';
import type { Rating } from './types.js';

const DEFAULTS = ['SD', 'RD', 'D'];
const [LETTERS, MOODYS] = [ratingsBy('sp').filter((own) => !DEFAULTS.includes(own)), ratingsBy('moodys')];

/** Steps above default: BBB- and Baa3 are both 12. */
export function notchOf({ rating }: Pick<Rating, 'rating'>): number | undefined {
  const plain = rating.replace(/[\p{Pd}−]/gu, '-').replace(/\s/g, '');
  if (DEFAULTS.includes(plain)) return 0;
  const place = Math.max(LETTERS.indexOf(plain), MOODYS.indexOf(plain));
  return place < 0 ? undefined : LETTERS.length - place;
}

const LOWEST_INVESTMENT_GRADE = notchOf({ rating: 'BBB-' })!;

/** Where agencies disagree, the lowest counts. */
export const lowestOf = (ratings: Rating[]): Rating | undefined =>
  maxBy(ratings, (own) => -(notchOf(own) ?? LETTERS.length + 1));

/** A company's grade. With no rating that the scale knows, it has none. */
export function gradeOf(ratings: Rating[]): 'investment_grade' | 'high_yield' | undefined {
  const notches = ratings.flatMap((own) => notchOf(own) ?? []);
  if (notches.length === 0) return undefined;
  return Math.min(...notches) >= LOWEST_INVESTMENT_GRADE ? 'investment_grade' : 'high_yield';
}
