// The periods that a URL's parameters or a command's flags ask for.
import { UsageError } from '../errors.js';
import { parseDay, parsePeriod } from '../periods.js';
import { type AskedPeriod, LATEST, type Query } from './query.js';
import type { FigureRequest, Span } from './request.js';

const MONTHS = { quarter: 3, ytd: null, r12: 12, year: 12 };

export const spanOf = (basis: Span | undefined): AskedPeriod => ({
  ...LATEST,
  months: basis ? MONTHS[basis] : null,
  to_date: basis === 'ytd',
});

function periodOf(typed: string, basis: Span | undefined): AskedPeriod {
  const text = typed.trim().toUpperCase();
  const half = /^(?<a>\d{4})[ -]?H(?<b>[12])$|^H(?<c>[12])[ -]?(?<d>\d{4})$/.exec(text)?.groups;
  if (half) return { ...LATEST, end: parsePeriod(`${half.a ?? half.d}Q${2 * Number(half.b ?? half.c)}`), months: 6 };
  const isYear = /^(FY ?)?\d{4}( ?FY)?$/.test(text);
  const end = parsePeriod(/^\d{4}$/.test(text) ? `FY${text}` : typed);
  const is_year = basis === 'year' || (isYear && !basis);
  return is_year ? { end, months: 12, to_date: false, is_year } : { ...spanOf(basis ?? 'quarter'), end };
}

export function timeOf(
  { period = [], history, from, to, basis }: FigureRequest,
  takesDays: boolean,
): Pick<Query, 'periods' | 'series'> {
  const step_months = basis === 'year' ? 12 : 3;
  if (history ?? from ?? to) {
    if (period.length) throw new UsageError('Give periods, or a range of them, not both.');
    const [start, end] = [from, to].map((text) => (text ? periodOf(text, undefined) : LATEST));
    // A year that begins a range stands for its first quarter, so that the range keeps its own span.
    const first = start!.is_year ? `${start!.end!.slice(0, 4)}-03-31` : start!.end;
    return { periods: [{ ...spanOf(basis), end: first }, end!], series: { step_months, last: null } };
  }
  const asked = (text: string) =>
    takesDays && /^\d{4}-\d\d-\d\d$/.test(text.trim()) ? { ...LATEST, end: parseDay(text) } : periodOf(text, basis);
  if (period.length) return { periods: period.map(asked), series: null };
  if (basis === 'year') return { periods: [], series: { step_months, last: 1 } };
  return { periods: basis ? [spanOf(basis)] : [], series: null };
}
