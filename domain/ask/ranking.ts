// The order, the places and the aggregate of a question.
import type { Query } from '../figures/query.js';
import type { Measure } from '../mart/measures.js';
import { anyOf, countOf, countSource } from './phrases.js';
import type { Shows, Token, Words } from './words.js';

export type Sign = 1 | -1 | 0;
type Lists = readonly [up: string, down: string, better: string, worse: string];

export const RANKS: Lists = ['highest', 'lowest', 'best', 'worst'];
export const DIRECTIONS: Lists = ['rise', 'fall', 'improve', 'worsen'];
export const AGGREGATES = ['median', 'mean', 'sum'] as const;

/**
 * The direction that one of four lists names. The last two depend on what is better, and stay unused if nothing is.
 * A query has room for one direction, so a second such word stays unused too.
 */
export function takeSign(
  words: Words,
  [up, down, better, worse]: Lists,
  measure: Measure | undefined,
  shows: (query: Query, phrase: Token) => boolean,
): Sign {
  const good = measure?.better === 'higher' ? 1 : measure?.better ? -1 : 0;
  const signs = { [down]: -1, [up]: 1, [better]: good, [worse]: -good };
  for (const [list, sign] of Object.entries(signs)) {
    const [phrase] = sign ? words.find(list) : [];
    if (!phrase) continue;
    words.use(phrase, (query) => shows(query, phrase));
    return sign as Sign;
  }
  return 0;
}

/** "Second highest", and "top 3" or "the three companies with". */
export function takePlaces(words: Words): Pick<Query, 'skip' | 'limit'> {
  const extreme = anyOf(...RANKS, 'top');
  const [skip = 0] = ['second', 'third'].flatMap((list, at) =>
    words.takeEach(
      `${anyOf(list)}(?=[ -]${extreme})`,
      () => at + 1,
      (query, own) => query.order !== null && query.skip === own,
    ),
  );
  const [limit] = words.takeEach(
    `(?<=${extreme}[ -])${countSource()}|${countSource()}(?= (?:${anyOf(...RANKS, 'top', 'every', 'filler')}|\\|))`,
    ([count]) => countOf(count),
    (query, own) => query.order !== null && query.limit === own,
  );
  return { skip, limit: limit ?? (skip ? 1 : null) };
}

/** Only amounts add up, and a balance not over time. */
function isSummable(measure: Measure | undefined, { change, series, periods }: Query): boolean {
  if (!measure || change || !['money', 'sqm', 'count'].includes(measure.unit)) return false;
  return measure.kind === 'flow' || (!series && periods.length < 2);
}

/** The median, mean or sum. `isWhole` says that "total" only stresses the measure, as in "the highest total debt". */
export function takeAggregate(words: Words, measure: Measure | undefined, isWhole: boolean): Query['aggregate'] {
  if (isWhole) words.take('total', () => true);
  const showsAs =
    (aggregate: Query['aggregate']): Shows =>
    (query) =>
      query.aggregate === aggregate && !query.order && (aggregate !== 'sum' || isSummable(measure, query));
  return AGGREGATES.filter((list) => words.take(list, showsAs(list)))[0] ?? null;
}
