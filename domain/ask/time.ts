// The periods, the series and the change of a question, which depend on each other.
import { type AskedPeriod, LATEST, type Query } from '../figures/query.js';
import { unique } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { type Clock, isRolling, namedAs, type NamedPeriod, takePeriods } from './named-periods.js';
import { anyOf, countOf, countSource, holdsAny, isPhrase } from './phrases.js';
import type { Words } from './words.js';

type Series = NonNullable<Query['series']>;
export type Time = Pick<Query, 'periods' | 'series' | 'change'>;

/** What the rest of the question says. */
export interface Subject {
  /** The keys of the measures that rest on a share price. */
  priced: string[];
  measure?: Measure;
  asksChange: boolean;
  against: Query['change'];
  /** The figures are ranked or averaged, so no quarter may be passed over. */
  isCondensed: boolean;
  /** They are also one company's, so it is its periods that are ranked or averaged. */
  isOverTime: boolean;
}

/** What a change is said to be measured against. */
export function takeAgainst(words: Words, asksChange: boolean): Query['change'] {
  const take = (list: string, change: Query['change']) =>
    words.take(list, (query) => query.change === change) ? [change] : [];
  const said = [
    ...take('cagr', 'cagr'),
    ...take('on_year', 'year'),
    ...take('on_quarter', 'quarter'),
    // "The rent from last year" is no change.
    ...(asksChange ? [...take('from_last_year', 'year'), ...take('from_last_quarter', 'quarter')] : []),
  ];
  return said[0] ?? null;
}

/** "The last four quarters", and the "3-year" of a compound growth. */
function takeLastFew(words: Words, isCompound: boolean): Series | undefined {
  const lead = `(?:${anyOf('last_periods')} )${isCompound ? '?' : ''}`;
  const source = `${lead}(${countSource()})[ -]?(?:(${anyOf('quarters')})|${anyOf('years')})`;
  return words.takeEach(
    source,
    ([, count, quarters]) => ({ step_months: quarters ? 3 : 12, last: countOf(count!) }),
    ({ series, periods }, { step_months, last }) =>
      periods.length === 0 && series !== null && series.step_months * (series.last ?? 0) === step_months * last,
  )[0];
}

/** "2023–2025", "Q1 to Q3" and "between 2023 and 2025". */
function takeRange(words: Words, named: NamedPeriod[]): boolean {
  if (named.length !== 2) return false;
  const gap = words.between(named[0]!, named[1]!);
  const isRange = gap === '-' || holdsAny(gap, 'to') || holdsAny(words.whole.slice(0, named[1]!.start), 'range');
  if (!isRange || holdsAny(gap, 'versus')) return false;
  words.take('to', ({ periods }) => periods.length === 2);
  return true;
}

/** "Now" is a period of its own where it is set against another, and is otherwise what no period means. */
function withLatest(words: Words, named: NamedPeriod[]): NamedPeriod[] {
  const [now] = words.find('latest');
  words.take(
    'latest',
    ({ periods, series, order, aggregate }) =>
      (periods.length === 0 && !(series && !series.last && (order ?? aggregate))) ||
      periods.some(({ end, months, is_year }) => is_year || (!end && months !== 6 && months !== 9) || months === 12),
  );
  const [other] = named;
  if (!now || named.length !== 1 || !other?.period.end) return named;
  const both = [other, namedAs(now, { ...LATEST, months: other.period.months })].sort((a, b) => a.start - b.start);
  return holdsAny(words.between(both[0]!, both[1]!), 'apart', 'to') ? both : named;
}

/** True when the only period is a dated one, right after a phrase of one of the lists. */
function followsAny(words: Words, [named, other]: NamedPeriod[], lists: string[]): boolean {
  return (
    Boolean(named?.period.end) &&
    !other &&
    new RegExp(`${anyOf(...lists)}\\.? $`).test(words.whole.slice(0, named!.start))
  );
}

const inOrder = (periods: AskedPeriod[]): AskedPeriod[] =>
  periods.toSorted((a, b) => (a.end ?? '9').localeCompare(b.end ?? '9'));

/** Where a series of quarters starts and stops. Within "H1" it runs from the first quarter to the second. */
function boundsOf(named: NamedPeriod[]): AskedPeriod[] {
  const edges = inOrder(unique(named.flatMap((own) => own.edges)));
  return named.length < 3 && edges.length > 2 ? [edges[0]!, edges.at(-1)!] : edges;
}

function takeStep(words: Words): number | undefined {
  const showsStep = (step: number) => (query: Query) => query.series?.step_months === step && query.periods.length < 3;
  const isYearly = words.take('yearly', (query) => query.change === 'cagr' || showsStep(12)(query));
  const isQuarterly = words.take('quarterly', showsStep(3));
  // "When was it highest" is answered by a period, but "when is it paid" is not.
  const picksPeriod = ({ order, filters }: Query) => order !== null || filters.length > 0;
  const isWhichYear = words.take('which_year', (query) => showsStep(12)(query) && picksPeriod(query));
  const isWhen = words.take('when', (query) => query.series !== null && picksPeriod(query));
  return isYearly || isWhichYear ? 12 : isQuarterly || isWhen ? 3 : undefined;
}

export function takeTime(words: Words, clock: Clock, subject: Subject): Time {
  const { measure, asksChange, against, isCondensed, isOverTime } = subject;
  const lastFew = takeLastFew(words, against === 'cagr');
  const step = takeStep(words);
  const isHistory = words.take('series', ({ series, change, periods }) =>
    series ? periods.length < 3 : change === 'between' || change === 'cagr',
  );
  const saysSince = words.take(
    'since',
    ({ periods, series, change }) =>
      periods.length === 2 && (series !== null || change === 'between' || change === 'cagr'),
  );
  const named = withLatest(words, takePeriods(words, clock, subject.priced));
  // "Compared with 2024" and "growth from 2024" set the latest against that year.
  const isBase = !against && followsAny(words, named, asksChange ? ['versus', 'from'] : ['versus']);
  const isSince = (saysSince || isBase) && named.length === 1;
  const isRange = takeRange(words, named) || isSince;
  const said = named.map(({ period }) => period);
  const [from] = said;
  if (from) words.take('year', ({ periods }) => periods.some(({ months, end }) => end && months === 12));
  words.take(
    'annual',
    ({ change, periods, series }) =>
      change === 'year' || change === 'cagr' || (series ? series.step_months : periods[0]?.months) === 12,
  );

  // "Growth in 2024 and 2025" is each year's own.
  const isListed = named.length === 2 && !isRange && isPhrase(words.between(named[0]!, named[1]!), 'ask_and');
  const isBetween = (asksChange || isBase) && !against && !step && !isListed && (isSince || said.length === 2);
  if (isBetween || against === 'cagr') {
    const periods = inOrder(isSince ? [from!, { ...LATEST, months: from!.months }] : said);
    const fits = (periods.length === 0 || periods.length === 2) && lastFew?.step_months !== 3;
    if (isBetween) return { periods, series: null, change: 'between' };
    return { periods, series: lastFew ?? null, change: fits && measure?.unit !== 'percent' ? 'cagr' : null };
  }

  const isQuarterly = against === 'quarter' || (isCondensed && measure?.kind === 'balance' && !asksChange);
  const change = against ?? (asksChange ? 'year' : null);
  if (lastFew) {
    const step_months = step ?? (isQuarterly ? 3 : lastFew.step_months);
    const last = Math.ceil((lastFew.last! * lastFew.step_months) / step_months);
    return { periods: said, series: { step_months, last }, change };
  }
  const isWithinYear = against === 'quarter' && said.length === 1 && from!.is_year;
  const hasSeveral = said.length === 0 || (said.length === 1 && from!.months !== 3 && from!.months !== 1);
  const isSeries = step !== undefined || isHistory || isRange || isWithinYear || (isOverTime && hasSeveral);
  if (!isSeries) return { periods: said, series: null, change };

  const isOfYears = said.length === 2 && from!.end?.endsWith('-12-31') && from!.months === 12 && !isQuarterly;
  const step_months = step ?? (isOfYears ? 12 : 3);
  if (isCondensed && from && !from.end && said.length === 1) {
    // A series cannot be bounded by a span with no date, so any but a balance's last year is left unused.
    const last = isRolling(from) && measure?.kind === 'balance' ? 4 : null;
    return { periods: [], series: { step_months, last }, change };
  }
  const ends = step_months === 3 ? boundsOf(named) : inOrder(said);
  return { periods: isSince ? [ends[0]!, LATEST] : ends, series: { step_months, last: null }, change };
}
