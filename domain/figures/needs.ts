// Which facts a query needs. They are settled before any is loaded, since the sector has ten years of them.
import { memoize, unique } from '../lists.js';
import { SHARE_PRICE } from '../mart/measures.js';
import { endDate, isMonthEnd, monthOfDate } from '../periods.js';
import { type Back, MONTHS_BACK, wantedBefore } from './changes.js';
import { type History, storedAt } from './choose.js';
import type { Wanted } from './periods.js';
import { dayBefore } from './price-periods.js';
import { DAYS_AROUND, DAYS_BEFORE, priceFor } from './prices.js';

/** From one day to another, both included. */
export type Stretch = [first: string, last: string];

const YEAR = 12;
/** How far back the last figure there is may lie, to be mentioned beside a gap. */
const MONTHS_TO_NEAREST = 24;
/** How long a report's figures are set against new prices. */
const MONTHS_VALUED = 15;

const monthsEarlier = (end: string, months: number): string => endDate(monthOfDate(end) - months);
const daysLater = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * 864e5).toISOString().slice(0, 10);
/** Most companies' newest prices are of the same day. */
const weekUpTo = memoize((day) => Array.from({ length: DAYS_BEFORE + 1 }, (_, back) => daysLater(day, -back)));

/** The ends of the wanted periods, and of those that their changes are measured from. */
export const endsWanted = (wanted: Wanted[], back: Back | undefined): string[] =>
  unique(wanted.flatMap(({ end }) => (!end ? [] : back ? [end, monthsEarlier(end, MONTHS_BACK[back])] : end)));

/** The lengths of the flows that can answer. Undefined when any can. */
export const monthsWanted = (wanted: Wanted[]): number[] | undefined =>
  wanted.some(({ months, to_date }) => to_date || !months) ? undefined : unique(wanted.map(({ months }) => months!));

/** How many months before a gap's end there may be something to add it up from, or to mention in its place. */
function reachOf({ measure }: History, { is_year, months }: Wanted): number | undefined {
  if (measure.kind === 'balance') return undefined;
  return is_year ? YEAR : measure.additive ? Math.max(0, (months ?? 0) - 3) : 0;
}

const endsWithin = ({ periods }: History, stretches: Stretch[]): string[] =>
  stretches.length === 0
    ? []
    : periods
        .map(({ period_end }) => period_end)
        .filter((end) => stretches.some(([first, last]) => end >= first && end <= last));

/** With the wanted facts loaded: the ends of the periods whose facts, on every span, can fill or explain the gaps. */
export function endsBehindGaps(history: History, wanted: Wanted[], back: Back | undefined): string[] {
  const gaps = wanted.flatMap((own): Wanted[] => {
    if (!own.end) return [];
    const figure = storedAt(history, own);
    if (!figure)
      return back ? [own, { ...own, isLatest: false, end: monthsEarlier(own.end, MONTHS_BACK[back]) }] : [own];
    const base = back && wantedBefore(figure, own, back);
    return base && !storedAt(history, base) ? [base] : [];
  });
  const stretches = gaps.flatMap((gap): Stretch[] => {
    const reach = reachOf(history, gap);
    return reach === undefined ? [] : [[monthsEarlier(gap.end!, reach), gap.end!]];
  });
  return endsWithin(history, stretches);
}

/** Where the latest period has no figure on any span: the ends of the periods that may have the last one there is. */
export function endsBeforeLatest(history: History, wanted: Wanted[]): string[] {
  const { measure, figures } = history;
  const empty = wanted.filter(
    ({ isLatest, end }) =>
      isLatest && end && !measure.stands_in && !figures.some(({ period_end }) => period_end === end),
  );
  return endsWithin(
    history,
    empty.map(({ end }) => [monthsEarlier(end!, MONTHS_TO_NEAREST), end!]),
  );
}

/** Where to look for the prices that can answer: for each month's last and each report's first, and for every one in `days`. */
export function priceSearch(
  wanted: Wanted[],
  back: Back | undefined,
  newest: string,
): { stretches: Stretch[]; days: string[] } {
  const withBases = (day: string) => (back ? [day, dayBefore(day, MONTHS_BACK[back])] : [day]);
  // The newest price is known already.
  const days = wanted.flatMap(({ end, isLatest, day }) =>
    isLatest || !end ? withBases(newest).slice(1) : day ? withBases(end) : [],
  );
  const ends = wanted.flatMap(({ end, isLatest, day, is_year }) =>
    isLatest || !end || day ? [] : withBases(end).map((own) => ({ end: own, reach: is_year ? YEAR : 3 })),
  );
  return {
    stretches: [
      // A month's last day may have a printed price, which is compared with a period's.
      ...days.map((day): Stretch => [
        isMonthEnd(day) ? monthsEarlier(day, 3) : daysLater(day, -DAYS_AROUND),
        daysLater(day, DAYS_AROUND),
      ]),
      ...ends.map(({ end, reach }): Stretch => [monthsEarlier(end, reach), monthsEarlier(end, -MONTHS_VALUED)]),
    ],
    days: unique(days).flatMap(weekUpTo),
  };
}

/** The days of the prices that answer, and of those that their changes are measured from. */
export function priceDaysWanted(history: History, wanted: Wanted[], back: Back | undefined): string[] {
  const days = wanted.flatMap((own) => {
    const day = priceFor(history, own)?.price_date;
    if (!day || !back) return day ?? [];
    const imported = { price_date: day, period_end: own.end ?? day };
    const printed = { period_end: day };
    const bases = (history.measure.key === SHARE_PRICE ? [imported, printed] : [imported]).map((place) =>
      wantedBefore({ ...place, months: null, basis: 'instant' }, own, back),
    );
    return [day, ...bases.flatMap((base) => priceFor(history, base)?.price_date ?? [])];
  });
  return unique(days);
}
