// Questions that are about reports, and not about a measure's value.
import type { Query } from '../figures/query.js';
import { holdsAny } from './phrases.js';
import type { Words } from './words.js';

export type Topic = 'estimates' | 'brief' | 'restated' | 'waiting' | 'reported';

/** It asks for figures as they are, and does nothing with them. */
export const isPlain = ({ filters, order, aggregate, change, series, breakdown, currency, excluded }: Query): boolean =>
  filters.length + excluded.length === 0 && !(order ?? aggregate ?? change ?? series ?? breakdown ?? currency);

const isOfSeason = ({ measures, companies, periods, groups }: Query): boolean =>
  measures.length + companies.length === 0 && periods.length < 2 && groups.length < 2;

/** What a query must be like for each topic to answer all of it. The first that is asked for wins. */
const TOPICS: [Topic, (query: Query) => boolean][] = [
  [
    'estimates',
    ({ companies, periods, groups }) => companies.length === 1 && groups.length === 0 && periods.length < 2,
  ],
  ['restated', ({ periods }) => periods.length === 0],
  ['waiting', isOfSeason],
  ['reported', isOfSeason],
  [
    'brief',
    ({ measures, companies, periods, groups }) =>
      companies.length === 1 && measures.length + groups.length === 0 && periods.length < 2,
  ],
];

/** Takes the words of a topic. The returned function gives the topic if the finished query is one that it answers. */
export function takeTopic(words: Words): (query: Query) => Topic | undefined {
  const [topic, fits] = TOPICS.find(([own]) => holdsAny(words.text, `about_${own}`)) ?? [];
  if (!topic) return () => undefined;
  const shows = (query: Query) => isPlain(query) && fits!(query);
  // "How did X's rent do?" asks for a figure, and its words ask for nothing more.
  words.take(`${topic}_words`, (query) => shows(query) || (topic === 'brief' && query.measures.length > 0));
  return (query) => (shows(query) ? topic : undefined);
}
