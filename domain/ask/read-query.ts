// A question as a query, by rules. Every word must be taken by one rule, and must show in the query.
import type { Catalogue } from '../catalogue.js';
import type { Company } from '../companies.js';
import type { Filter, Query } from '../figures/query.js';
import { unique } from '../lists.js';
import { comparableTo, DISCOUNT, type Measure, measuresOf, restsOnPrice } from '../mart/measures.js';
import type { Language } from '../text.js';
import { languageOf } from './language.js';
import { type NameableMember, takeBreakdown, takeMember } from './named-breakdowns.js';
import { strangersIn, takeCompanies, takeGroups, takeRoles, takeSectors, takeShortNames } from './named-companies.js';
import { type NamedMeasure, nearestTo, takeMeasures } from './named-measures.js';
import type { Clock } from './named-periods.js';
import { takeUnits } from './named-units.js';
import { askedPattern, holdsAny } from './phrases.js';
import { DIRECTIONS, RANKS, type Sign, takeAggregate, takePlaces, takeSign } from './ranking.js';
import { takeThresholds } from './thresholds.js';
import { takeAgainst, takeTime } from './time.js';
import { takeTopic, type Topic } from './topics.js';
import { type Token, Words } from './words.js';

export interface Known extends Clock {
  catalogue: Catalogue;
  companies: Company[];
  members?: NameableMember[];
}

export interface Reading {
  query: Query;
  /** The words that have no place in the query. */
  unused: string[];
  language: Language;
  topic?: Topic;
  /** Names that are no known company's. */
  strangers: string[];
}

/** What companies are compared on when the question does not say. */
const SIDE_BY_SIDE = ['property_value', 'rental_income', 'surplus_ratio', 'occupancy_rate', 'ltv', 'interest_coverage'];

const FLIPPED = { '>': '<', '>=': '<=', '<': '>', '<=': '>=' } as const;

const pastZero = (measure: string, sign: number, is_change = false): Filter => ({
  measure,
  comparison: sign > 0 ? '>' : '<',
  value: 0,
  company: null,
  is_change,
});

/** The measures, with the ranked one first. In "the highest yield among those with an LTV under 50%" it is not the filtered one. */
function inRankedOrder(words: Words, found: NamedMeasure[], filters: Filter[]): Measure[] {
  const open = found.filter(({ measure }) => !filters.some((own) => own.measure === measure.key && !own.is_change));
  const [rank] = [...RANKS, 'top'].flatMap((list) => words.find(list));
  const ranked = rank ? (open.find(({ start }) => start > rank.start) ?? open.at(-1)) : undefined;
  return unique([...(ranked ? [ranked] : []), ...open, ...found].map(({ measure }) => measure));
}

/** "The most levered" names no company's own ratio, so companies are ranked on one definition. */
function rankComparably(query: Query, words: Words, found: NamedMeasure[], measures: Measure[]): void {
  const [ranked = ''] = query.measures;
  const comparable = comparableTo(ranked, measures);
  if (!query.order || query.companies.length === 1 || !comparable) return;
  const { start, end } = found.find(({ measure }) => measure.key === ranked)!;
  if (!holdsAny(words.whole.slice(start, end), 'levered')) return;
  query.measures[0] = comparable.key;
  for (const filter of query.filters) if (filter.measure === ranked) filter.measure = comparable.key;
}

/** Words that ask for nothing, as long as the query is of the kind that they take for granted. */
function takeFiller(words: Words, measures: Measure[]): void {
  const isRatio = measures.some(({ unit }) => unit === 'percent' || unit === 'multiple');
  words.take('ratio', ({ change }) => isRatio || change !== null);
  words.take('properties', (query) => query.measures.includes('property_value'));
  words.take('or', ({ filters }) => filters.length < 2);
  for (const list of ['filler', 'every', 'peers']) words.take(list, () => true);
}

export function readQuery(question: string, known: Known): Reading {
  const words = new Words(question);
  const named = takeCompanies(words, question, known.companies);
  const language = languageOf(words, measuresOf(known.catalogue));
  const groups = [...takeGroups(words, known.companies), ...takeSectors(words, known.companies, named.length > 0)];
  const topicOf = takeTopic(words);
  words.take('aside', () => true);
  words.skipAsSpelled('as_spelled');
  const asked = takeBreakdown(words, known.latest);
  const implied = measuresOf(known.catalogue).filter(({ key }) => key === asked.measure);
  const found = [
    ...implied.map((measure) => ({ measure, start: 0, end: 0 })),
    ...takeMeasures(words, known.catalogue, language),
  ] as NamedMeasure[];

  const comparesTwo = words.has('difference') && !/\d/.test(words.text) && !words.has('on_year');
  if (comparesTwo) words.take('difference', ({ companies }) => companies.length > 1);
  // "Up to 50%" is no rise.
  const saysChange = holdsAny(
    words.text.replace(askedPattern('ask_at_most'), ''),
    'change',
    'difference',
    ...DIRECTIONS,
  );
  const against = takeAgainst(words, saysChange);
  const asksChange = saysChange || against !== null;
  const thresholds = takeThresholds(words, found, asksChange, language);
  words.take('beyond', () => false);
  const measures = inRankedOrder(words, found, thresholds.filters);
  const [first] = measures;
  named.push(...takeShortNames(words, question, known.companies));
  const { companies, excluded, yardstick } = takeRoles(words, named);
  const members = known.members?.filter(({ company_id }) => companies.includes(company_id)) ?? [];
  const breakdown = first || asked.breakdown ? takeMember(words, asked.breakdown, members) : null;
  // Among a table's members, "highest" ranks them, and not periods or companies.
  const isOfMembers = breakdown !== null && !breakdown.member;

  // "Higher than last year" is a rise, and no ranking.
  const isComparative = words.has('comparative');
  const comparesTimes = isComparative && against !== null && !saysChange;
  const isRanking = words.take('rank', ({ order }) => order !== null);
  const saysRank = !comparesTimes && [...RANKS, 'top'].some((list) => words.has(list));
  const isCondensed = saysRank || words.has('mean') || words.has('median');
  const isAmongPeers = !breakdown && companies.length === 1 && (isRanking || words.has('peers')) && groups.length === 0;
  const isOfOne = companies.length === 1 && !isAmongPeers && groups.length === 0;
  const isOverTime = isOfOne && isCondensed && !isComparative && !isOfMembers;
  const priced = measuresOf(known.catalogue).flatMap((own) => (restsOnPrice(own) ? own.key : []));
  const time = takeTime(words, known, { measure: first, priced, asksChange, against, isCondensed, isOverTime });
  const isWidened = isAmongPeers && !(isRanking && time.series);

  const places = takePlaces(words);
  const isTop = words.take('top', ({ order }) => order !== null);
  const said = takeSign(words, RANKS, first, ({ order, change }) => (comparesTimes ? change : order) !== null);
  const rank = comparesTimes ? 0 : said || Number(isRanking || isTop);
  // A query ranks and filters by the change of its first measure alone.
  const showsChange = ({ change, order, filters }: Query, phrase: Token) =>
    change !== null && (nearestTo(phrase, found) === first || (!order && filters.length === 0));
  const direction: Sign = comparesTimes ? said : takeSign(words, DIRECTIONS, first, showsChange);
  for (const list of ['change', 'difference']) words.take(list, showsChange);
  const isOfOnePeriod = !time.series && time.periods.length < 2;
  const aggregate = takeAggregate(words, first, Boolean(rank) || (isOfOne && (isOfOnePeriod || asksChange)));
  const showsSign = (_: Query, phrase: Token) => nearestTo(phrase, found) === first;
  const sign = words.take('negative', showsSign) ? -1 : Number(words.take('positive', showsSign));
  takeFiller(words, measures);
  const askedIn = takeUnits(words, measures);

  // "The largest fall" and "the highest premium" are the lowest figures.
  const isPremium = first?.key === DISCOUNT && holdsAny(words.whole, 'premium');
  const flip = direction < 0 || isPremium || sign < 0 ? -1 : 1;
  const filters = thresholds.filters.map((filter) =>
    flip < 0 && filter.measure === first?.key && (filter.is_change || isPremium)
      ? { ...filter, comparison: FLIPPED[filter.comparison], value: -filter.value! }
      : filter,
  );
  if (first && companies.length === 0) {
    const isDiscounted = first.key === DISCOUNT && holdsAny(words.whole, 'at_discount');
    if (direction && !aggregate && (!rank || flip < 0 || filters.length))
      filters.push(pastZero(first.key, direction, true));
    if (sign || (!aggregate && (isPremium || isDiscounted)))
      filters.push(pastZero(first.key, sign || flip, Boolean(time.change)));
    if (yardstick && rank)
      filters.push({ ...pastZero(first.key, rank * flip, Boolean(time.change)), value: null, company: yardstick });
  }
  const query: Query = {
    measures: measures.map(({ key }) => key),
    companies: isWidened ? [] : companies,
    groups,
    excluded,
    ...time,
    filters,
    order: rank ? (rank * flip > 0 ? 'highest' : 'lowest') : null,
    ...places,
    aggregate,
    breakdown,
    currency: thresholds.currency ?? askedIn ?? null,
  };
  const unused = words.unusedBy(query);
  rankComparably(query, words, found, measuresOf(known.catalogue));
  // "The largest" implies a measure, but "the largest owners" does not.
  if ((unused.length || (breakdown && breakdown.kind !== 'segment')) && found.every(({ isSize }) => isSize))
    query.measures = [];
  if (!first && !breakdown && unused.length === 0 && companies.length > 1 && holdsAny(words.whole, 'side_by_side'))
    query.measures = SIDE_BY_SIDE;
  return {
    query,
    unused,
    language,
    topic: unused.length ? undefined : topicOf(query),
    strangers: strangersIn(words, question, found),
  };
}
