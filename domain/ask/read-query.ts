// A question as a query, by rules. Every word must be taken by some rule.
import type { Catalogue } from '../catalogue.js';
import type { Company } from '../companies.js';
import { findIn, says, sourceOf } from '../language/word-lists.js';
import { unique } from '../lists.js';
import { DISCOUNT, type Measure, measuresOf } from '../mart/measures.js';
import { type NamedCompany, takeCompanies, takeGroups, takeShortNames } from './named-companies.js';
import { takeMeasures } from './named-measures.js';
import { type Clock, countOf, countSource, takeLastFew, takePeriods } from './named-periods.js';
import { type Filter, LATEST, type Query } from '../figures/query.js';
import { takeThresholds } from './thresholds.js';
import { Words } from './words.js';

export interface Known extends Clock {
  catalogue: Catalogue;
  companies: Company[];
}

type Sign = 1 | -1 | 0;

const SIZE = 'property_value';
const CAPACITY = 'income_from_property_management';
const FLIPPED = { '>': '<', '>=': '<=', '<': '>', '<=': '>=' } as const;

const signOfBetter = (measure?: Measure): Sign => (measure?.better === 'higher' ? 1 : measure?.better ? -1 : 0);
const pastZero = (measure: string, sign: number, is_change = false): Filter => ({
  measure,
  comparison: sign > 0 ? '>' : '<',
  value: 0,
  company: null,
  is_change,
});

/** The direction that one of four lists names. The last two depend on what is better, and stay unused if nothing is. */
function takeSign(words: Words, [up, down, better, worse]: string[], measure?: Measure): Sign {
  const good = signOfBetter(measure);
  const lists: [string, number][] = [
    [down!, -1],
    [up!, 1],
    [better!, good],
    [worse!, -good],
  ];
  return (lists.find(([list, sign]) => sign && words.take(list))?.[1] ?? 0) as Sign;
}

/** "Second highest", and "top 3" or "the three companies with". */
function takePlaces(words: Words): Pick<Query, 'skip' | 'limit'> {
  const extreme = ['highest', 'lowest', 'best', 'worst'].map((list) => sourceOf(`ask_${list}`)).join('|');
  const skip =
    ['second', 'third'].findIndex(
      (list) => words.takeEach(`${sourceOf(`ask_${list}`)}(?=[ -](?:${extreme}))`, () => true).length,
    ) + 1;
  const counted = `(?<=(?:${extreme})[ -])${countSource()}|${countSource()}(?= (?:${extreme}|${sourceOf('ask_every')}|${sourceOf('ask_filler')}))(?<!q\\d|kvartal \\d|quarter \\d|h\\d)`;
  const [limit] = new RegExp(extreme).test(words.text) ? words.takeEach(counted, ([count]) => countOf(count)) : [];
  return { skip, limit: limit ?? (skip ? 1 : null) };
}

/** Those named after "excluding", and the one after "than" when the others are not named. */
function rolesOf(named: NamedCompany[], text: string) {
  const after = (list: string) =>
    named.filter(({ at }) => at > (findIn(text, `ask_${list}`)?.index ?? Infinity)).map(({ company }) => company.id);
  const excluded = after('but');
  const ids = unique(named.toSorted((a, b) => a.at - b.at).map(({ company }) => company.id)).filter(
    (id) => !excluded.includes(id),
  );
  const yardstick = ids.length === 1 ? after('than')[0] : undefined;
  return { excluded, yardstick, companies: yardstick ? [] : ids };
}

function takeTime(words: Words, known: Known, asksChange: boolean): Pick<Query, 'periods' | 'series' | 'change'> {
  const against = words.take('on_year') ? 'year' : words.take('on_quarter') ? 'quarter' : null;
  const isRange = words.has('range');
  const lastFew = takeLastFew(words);
  const step = words.take('yearly') ? 12 : words.take('series') ? 3 : undefined;
  const isSince = words.take('since');
  const isWhen = words.take('when');
  const periods = takePeriods(words, known);
  words.take('latest');
  if (isSince && periods.length === 1) periods.push({ ...LATEST, months: periods[0]!.months });
  const isBetween = asksChange && !against && periods.length === 2;
  const isSeries = isWhen || (!isBetween && periods.length === 2 && (isSince || isRange));
  const step_months = step ?? (periods.length > 1 && periods[0]!.is_year && !isWhen ? 12 : 3);
  return {
    periods,
    series: lastFew ?? ((step ?? isSeries) && !isBetween ? { step_months, last: null } : null),
    change: against ?? (isBetween ? 'between' : asksChange ? 'year' : null),
  };
}

/** The query that a question is, and the words that have no place in it. */
export function readQuery(question: string, known: Known): { query: Query; unused: string[] } {
  const words = new Words(question);
  const whole = words.text;
  const all = measuresOf(known.catalogue);
  const byKey = (key: string) => all.find((measure) => measure.key === key);
  const named = takeCompanies(words, question, known.companies);
  const groups = takeGroups(words, known.companies);
  const inCapacity = words.has('capacity');
  const capacityAt = findIn(words.text, 'ask_capacity');
  if (capacityAt) words.use(capacityAt.index, capacityAt.index + capacityAt[0].length);
  const found = takeMeasures(words, known.catalogue);
  const implied = byKey(inCapacity ? CAPACITY : words.has('size') ? SIZE : '');
  if (found.length === 0 && implied) found.push({ measure: implied, start: 0, end: 0 });
  const lacksCapacity = inCapacity && found.some(({ measure }) => !byKey(`capacity_${measure.key}`));
  for (const own of inCapacity && !lacksCapacity ? found : []) own.measure = byKey(`capacity_${own.measure.key}`)!;

  const asksChange = ['change', 'rise', 'fall', 'improve', 'worsen'].some((list) => words.has(list));
  const filters = takeThresholds(words, found, asksChange);
  // In "the highest yield among those with an LTV under 50%" the ranked measure is the one that is not filtered.
  const isFiltered = ({ key }: Measure) =>
    Number(filters.some(({ measure, is_change }) => measure === key && !is_change));
  const measures = unique(found.map(({ measure }) => measure)).sort((a, b) => isFiltered(a) - isFiltered(b));
  const [first] = measures;
  const places = takePlaces(words);
  const time = takeTime(words, known, asksChange);
  const isRanking = words.take('rank');
  const rank = takeSign(words, ['highest', 'lowest', 'best', 'worst'], first) || Number(isRanking);
  // "The three largest … the highest" says one direction twice.
  words.take(rank < 0 ? 'lowest' : 'highest');
  const direction = takeSign(words, ['rise', 'fall', 'improve', 'worsen'], first);
  words.take('change');
  const aggregate = (['median', 'mean', 'sum'] as const).find((list) => words.has(list)) ?? null;
  const sign = words.take('negative') ? -1 : Number(words.take('positive'));
  named.push(...takeShortNames(words, question, known.companies));
  const { companies, excluded, yardstick } = rolesOf(named, whole);
  if (excluded.length) words.take('but');

  const isOfOne = companies.length === 1 && !isRanking;
  const series =
    time.series ?? (isOfOne && (rank || (aggregate && aggregate !== 'sum')) ? { step_months: 3, last: null } : null);
  const isSummable = first && ['money', 'sqm', 'count'].includes(first.unit) && !time.change;
  if (aggregate && (aggregate !== 'sum' || isSummable || isOfOne)) words.take(aggregate);
  for (const list of ['filler', 'every']) words.take(list);

  // "The largest fall" and "the highest premium" are the lowest figures.
  const isPremium = first?.key === DISCOUNT && says(whole, 'ask_premium');
  const flip = direction < 0 || isPremium || sign < 0 ? -1 : 1;
  const own = filters.map((filter) =>
    flip < 0 && filter.measure === first?.key && (filter.is_change || isPremium)
      ? { ...filter, comparison: FLIPPED[filter.comparison], value: -filter.value! }
      : filter,
  );
  if (first && companies.length === 0 && !aggregate) {
    const isDiscounted = first.key === DISCOUNT && says(whole, 'ask_at_discount');
    if (direction && (!rank || flip < 0 || own.length)) own.push(pastZero(first.key, direction, true));
    if (sign || isPremium || isDiscounted) own.push(pastZero(first.key, sign || flip, Boolean(time.change)));
    if (yardstick && rank)
      own.push({ ...pastZero(first.key, rank, Boolean(time.change)), value: null, company: yardstick });
  }
  const query: Query = {
    measures: measures.map(({ key }) => key),
    companies: isRanking && companies.length === 1 && !series ? [] : yardstick && !rank ? [yardstick] : companies,
    groups,
    excluded,
    ...time,
    series,
    filters: own,
    order: rank ? (rank * flip > 0 ? 'highest' : 'lowest') : null,
    ...places,
    aggregate: isOfOne && aggregate === 'sum' && !series ? null : aggregate,
    currency: null,
  };
  return { query, unused: [...words.unused(), ...(lacksCapacity ? [capacityAt![0]] : [])] };
}
