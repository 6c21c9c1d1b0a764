// What a change is measured against.
import { type Cell, type Change, type Figure, isFigure, withFields } from './cell.js';
import { LATEST, type Query } from './query.js';
import type { Measure } from '../mart/measures.js';
import { endDate, monthOfDate } from '../periods.js';
import { marked } from './marks.js';
import type { StoredFigure } from './stored.js';
import type { Wanted } from './periods.js';
import { dayBefore } from './price-periods.js';

type CellFor = (wanted: Wanted) => Cell;

export type Back = 'year' | 'quarter';

export const MONTHS_BACK = { year: 12, quarter: 3 };

/** Without the binary noise that subtraction leaves in the last digits. */
export const tidy = (value: number, sizeOf = value): number =>
  Number(value.toFixed(Math.max(0, Math.min(10, 13 - Math.ceil(Math.log10(Math.abs(sizeOf) + 1))))));

const dayOf = ({ price_date, period_end }: Figure): string => price_date ?? period_end;
const monthOf = (figure: Figure): number => monthOfDate(dayOf(figure));

/** Every change is made here. A percentage changes by points, and no percent leads from a loss to a gain. */
export function changeBetween(base: Figure, figure: Figure, unit: Measure['unit']): Change {
  const difference = tidy(figure.value - base.value, figure.value);
  const hasPercent = unit !== 'percent' && base.value !== 0 && base.value * figure.value >= 0;
  const percent = hasPercent ? tidy((100 * difference) / Math.abs(base.value)) : null;
  return marked({ base, difference, percent }, [figure, base]);
}

function changeFrom(base: Figure, figure: Figure, { unit }: Measure): Change | undefined {
  if (base.months !== figure.months || base.currency !== figure.currency || dayOf(base) === dayOf(figure))
    return undefined;
  return changeBetween(base, figure, unit);
}

function compounded(base: Figure, figure: Figure, measure: Measure): Change | undefined {
  const change = changeFrom(base, figure, measure);
  const years = (monthOf(figure) - monthOf(base)) / 12;
  if (!change || change.percent === null || years < 1 || base.value <= 0 || figure.value <= 0) return undefined;
  return { ...change, years, percent: tidy(100 * ((figure.value / base.value) ** (1 / years) - 1)) };
}

/** The mart measures the change on a year earlier, so that BI tools get the same one. */
function onItsFooting(base: Figure, figure: StoredFigure): Figure | undefined {
  const { value, currency, period_end, comparative } = figure;
  if (comparative === undefined) return base;
  if (comparative === null) return undefined;
  const [earlier, source] = [tidy(comparative.value, value), comparative.source];
  if (base.currency === currency && Math.abs(earlier - base.value) <= Math.abs(base.value) * 1e-9) return base;
  const notes = [{ code: 'restated' as const, value: earlier, in: period_end }];
  return {
    ...base,
    value: earlier,
    currency,
    origin: source ? 'comparative' : 'derived',
    source,
    flags: [],
    flag_codes: [],
    proof: null,
    notes,
  };
}

/** The newest price, or a day's, is compared with that day earlier on. A period is compared with a period. */
export function wantedBefore(
  figure: Pick<Figure, 'price_date' | 'period_end' | 'months' | 'basis'>,
  wanted: Wanted,
  back: Back,
): Wanted {
  const { price_date, period_end, months, basis } = figure;
  const day = wanted.day ? wanted.end : wanted.isLatest && price_date;
  if (day) return { ...LATEST, isLatest: false, end: dayBefore(day, MONTHS_BACK[back]), day: 'nearest' };
  const end = endDate(monthOfDate(period_end) - MONTHS_BACK[back]);
  return {
    isLatest: false,
    is_year: false,
    end,
    months: price_date && wanted.months === 1 ? 1 : months,
    to_date: back === 'year' && basis === 'ytd',
  };
}

function changeOn(figure: Figure, earlier: Cell, back: Back, measure: Measure): Change | undefined {
  if (!isFigure(earlier)) return undefined;
  const base = back === 'year' && !earlier.price_date ? onItsFooting(earlier, figure) : earlier;
  return base && changeFrom(base, figure, measure);
}

function withChange(figure: Figure, change: Change | undefined): Figure {
  return change ? withFields(figure, { change }) : figure;
}

/** The wanted cells, with their changes. A change between periods leaves only the later one. */
export function withChanges(wanted: Wanted[], query: Query, measure: Measure, cellFor: CellFor): Cell[] {
  const cells = wanted.map(cellFor);
  const { change: against, periods, series } = query;
  if (!against) return cells;
  if (against === 'year' || against === 'quarter')
    return cells.map((cell, at) =>
      isFigure(cell)
        ? withChange(cell, changeOn(cell, cellFor(wantedBefore(cell, wanted[at]!, against)), against, measure))
        : cell,
    );

  const figures = cells.filter(isFigure).sort((a, b) => dayOf(a).localeCompare(dayOf(b)));
  // With no periods named, growth runs from the first year that is known.
  const isOpenEnded = periods.length === 0 && !series?.last;
  const gap = isOpenEnded && figures.length ? undefined : [cells[0]!, cells.at(-1)!].find((cell) => !isFigure(cell));
  if (gap) return [gap];
  const [base, figure] = [figures[0]!, figures.at(-1)!];
  const isYearApart =
    monthOf(figure) - monthOf(base) === 12 && base.basis === figure.basis && base.months === figure.months;
  const change =
    against === 'cagr'
      ? compounded(base, figure, measure)
      : isYearApart
        ? changeOn(figure, base, 'year', measure)
        : changeFrom(base, figure, measure);
  const isShort = series?.last && change?.years !== undefined && change.years < (series.last * series.step_months) / 12;
  return [withChange(figure, isShort ? undefined : change)];
}
