// One rating an agency, from all the places that give it.
import type { ReadRating } from '../../commitments/types.js';
import { maxBy, unique } from '../../lists.js';

export interface Sighting extends ReadRating {
  /** It tells of a change after the period, which the rest of the report may not know. */
  isLatest: boolean;
  isSentence: boolean;
}

/** A change that is told without a grade. */
export interface News extends Pick<ReadRating, 'agency'> {
  isWithdrawn?: boolean;
  /** The outlook that it was given after the period. */
  outlook?: ReadRating['outlook'];
}

/** Places that disagree give nothing, unless one of them says that the other's grade was replaced. */
export function settle(sightings: Sighting[], news: News[]): ReadRating | undefined {
  if (news.some(({ isWithdrawn }) => isWithdrawn)) return undefined;
  const latest = sightings.filter(({ isLatest }) => isLatest);
  const current = (latest.length ? latest : sightings).filter(
    ({ rating }, _, all) => !all.some(({ previous_rating }) => previous_rating === rating),
  );
  if (unique(current.map(({ rating }) => rating)).length !== 1) return undefined;
  const best = maxBy(current, ({ outlook, isSentence }) => (outlook ? 2 : 0) + Number(isSentence))!;
  const outlooks = unique((news.length ? news : current).flatMap(({ outlook }) => outlook ?? []));
  const { agency, rating, quote, page, box } = best;
  const previous_rating = current.find((sighting) => sighting.previous_rating)?.previous_rating ?? null;
  return { agency, rating, outlook: outlooks.length === 1 ? outlooks[0]! : null, previous_rating, quote, page, box };
}
