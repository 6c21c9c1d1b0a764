// What a change is measured against.
import { type Cell, type Change, type Figure, isFigure } from '../../domain/figures/cell.js';
import { LATEST, type Query } from '../../domain/figures/query.js';
import type { Measure } from '../../domain/mart/measures.js';
import { endDate, monthOfDate } from '../../domain/periods.js';
import type { StoredFigure } from './load.js';
import type { Wanted } from './periods.js';

type CellFor = (wanted: Wanted) => Cell;

const MONTHS_BACK = { year: 12, quarter: 3 };

/** Without the binary noise that subtraction leaves in the last digits. */
export const tidy = (value: number, sizeOf = value): number =>
  Number(value.toFixed(Math.max(0, Math.min(10, 13 - Math.ceil(Math.log10(Math.abs(sizeOf) + 1))))));

const monthOf = ({ price_date, period_end }: Figure): number => monthOfDate(price_date ?? period_end);

function changeFrom(base: Figure, figure: Figure, { unit }: Measure): Change | undefined {
  if (base.months !== figure.months || base.currency !== figure.currency || monthOf(base) === monthOf(figure))
    return undefined;
  const difference = tidy(figure.value - base.value, figure.value);
  const hasPercent = unit !== 'percent' && base.value !== 0;
  return { base, difference, percent: hasPercent ? tidy((100 * difference) / Math.abs(base.value)) : null };
}

function compounded(base: Figure, figure: Figure, measure: Measure): Change | undefined {
  const change = changeFrom(base, figure, measure);
  const years = (monthOf(figure) - monthOf(base)) / 12;
  if (!change || change.percent === null || years < 1 || base.value <= 0 || figure.value <= 0) return undefined;
  return { ...change, years, percent: tidy(100 * ((figure.value / base.value) ** (1 / years) - 1)) };
}

/** The mart measures the change on a year earlier, so that BI tools get the same one. */
function onItsFooting(base: Figure, figure: StoredFigure): Figure | undefined {
  const { value, currency, period_end, yearly_difference, comparative_source: source = null } = figure;
  if (yearly_difference === undefined) return base;
  if (yearly_difference === null) return undefined;
  const earlier = tidy(value - yearly_difference, value);
  if (base.currency === currency && Math.abs(earlier - base.value) <= Math.abs(base.value) * 1e-9) return base;
  const notes = [{ code: 'restated' as const, value: earlier, in: period_end }];
  return {
    ...base,
    value: earlier,
    currency,
    origin: source ? 'comparative' : 'derived',
    source,
    flags: [],
    proof: null,
    notes,
  };
}

function changeOn(figure: Figure, back: 'year' | 'quarter', measure: Measure, cellFor: CellFor): Change | undefined {
  const end = endDate(monthOf(figure) - MONTHS_BACK[back]);
  const to_date = back === 'year' && figure.basis === 'ytd';
  const earlier = cellFor({ ...LATEST, end, months: figure.months, to_date, isLatest: false });
  if (!isFigure(earlier)) return undefined;
  const base = back === 'year' && !figure.price_date ? onItsFooting(earlier, figure) : earlier;
  return base && changeFrom(base, figure, measure);
}

function withChange(figure: Figure, change: Change | undefined): Figure {
  return change ? { ...figure, change } : figure;
}

/** The cells with their changes. A change between periods leaves only the later one. */
export function withChanges(cells: Cell[], query: Query, measure: Measure, cellFor: CellFor): Cell[] {
  const { change: against, periods, series } = query;
  if (!against) return cells;
  if (against === 'year' || against === 'quarter')
    return cells.map((cell) => (isFigure(cell) ? withChange(cell, changeOn(cell, against, measure, cellFor)) : cell));

  const figures = cells.filter(isFigure).sort((a, b) => monthOf(a) - monthOf(b));
  // With no periods named, growth runs from the first year that is known.
  const isOpenEnded = periods.length === 0 && !series?.last;
  const gap = isOpenEnded && figures.length ? undefined : [cells[0]!, cells.at(-1)!].find((cell) => !isFigure(cell));
  if (gap) return [gap];
  const [base, figure] = [figures[0]!, figures.at(-1)!];
  const change = (against === 'cagr' ? compounded : changeFrom)(base, figure, measure);
  const isShort = series?.last && change?.years !== undefined && change.years < (series.last * series.step_months) / 12;
  return [withChange(figure, isShort ? undefined : change)];
}
