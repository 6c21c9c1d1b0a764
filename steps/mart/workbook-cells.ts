import { notesText } from '../../domain/ask/wording.js';
import { fileName, unitLabel } from '../../domain/display/format.js';
import { type Cell, type Figure, isFigure, type Mark, noteOn } from '../../domain/figures/cell.js';
import { scaled } from '../../domain/language/numbers.js';
import type { Measure } from '../../domain/mart/measures.js';
import type { LinkTo } from './workbook-statements.js';

export const FORMATS = {
  money: '#,##0.0',
  money_per_share: '#,##0.00',
  percent: '0.0%',
  multiple: '0.0"x"',
  years: '0.0',
  sqm: '#,##0',
  count: '#,##0',
  shares: '#,##0',
};
const FACTORS: Partial<Record<Measure['unit'], number>> = { money: 1e-6, percent: 0.01 };
/** A value in the unit that a sheet shows it in. */
export const shownValue = (value: number, { unit }: Measure): number => scaled(value, FACTORS[unit] ?? 1);

/** A sheet holds one span, so a multiple that stands in from another is left to its own sheet. */
export const figuresIn = (cells: Cell[]): Figure[] =>
  cells.filter(isFigure).filter((one) => !noteOn(one, 'other_span'));

export function figureCell(figure: Figure, measure: Measure, linkTo: LinkTo, value = figure.value) {
  const { company_id, period_end, metric, basis, price_date, flags, source, origin } = figure;
  const { unit } = measure;
  const where = source
    ? `${fileName(source.report)}, page ${source.page}`
    : price_date
      ? `price of ${price_date}`
      : origin;
  return {
    value: shownValue(value, measure),
    format: flags.length ? `[Red]${FORMATS[unit]}` : FORMATS[unit],
    link: linkTo(source, { id: company_id, figure: [period_end, metric, basis, price_date].filter(Boolean).join() }),
    tip: [
      where,
      ...(source && origin === 'corrected' ? [origin] : []),
      ...flags,
      ...notesText(figure, measure, 'en'),
    ].join('; '),
  };
}

export function unitOf(figure: Figure, { unit }: Measure): string | null {
  const label = unitLabel(unit, figure.currency) || figure.currency;
  const from = noteOn(figure, 'converted')?.currency;
  return from ? `${label}, converted from ${from}` : label;
}

const MARK_WORDS = {
  corrected: 'corrected',
  split_adjusted: 'split-adj.',
  converted: 'converted',
  restated: 'restated',
};

/** A formula's format shows what its inputs' cells say in their tooltips. */
export function withMarks(format: string, marks: Mark[] = []): string {
  const words = marks.flatMap((mark) => (mark === 'flagged' ? [] : MARK_WORDS[mark]));
  return `${marks.includes('flagged') ? '[Red]' : ''}${format}${words.length ? `" (${words.join(', ')})"` : ''}`;
}
