// A URL's parameters or a command's flags, as a typed query.
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import { UsageError } from '../../domain/errors.js';
import { type AskedPeriod, type BreakdownKind, LATEST, type Query, queryFor } from '../../domain/figures/query.js';
import { type FigureRequest, type Span, SPANS } from '../../domain/figures/request.js';
import { unique } from '../../domain/lists.js';
import { MEMBER_MEASURES } from '../../domain/mart/credit-measures.js';
import { measuresOf, restsOnPrice } from '../../domain/mart/measures.js';
import { parseDay, parsePeriod } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { groupsOf, membersOf } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';
import { currencyCode } from './currency.js';

export { type FigureRequest, type Span, SPANS };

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

function timeOf(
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

export async function queryOf(
  services: Services,
  request: FigureRequest,
  metrics = measuresOf(services.catalogue),
): Promise<Query> {
  const sql = await services.db();
  const known = await allCompanies(sql);
  const groupOf = (typed: string) =>
    groupsOf(membersOf(known, typed)).find((group) => fold(group) === fold(typed.trim()))!;
  const measures = request.metric?.length ? request.metric.map((key) => findMetric({ metrics }, key)) : metrics;
  const time = timeOf(request, measures.every(restsOnPrice));
  if (request.change === 'between' && time.periods.length < 2)
    throw new UsageError('A change between periods needs two of them.');
  if (request.order && !request.metric?.length) throw new UsageError('A ranking needs a metric.');
  const companies: string[] = [];
  for (const name of request.company ?? []) companies.push((await requireCompany(sql, name)).id);
  return queryFor({
    measures: unique(measures.map(({ key }) => key)),
    companies,
    groups: (request.group ?? []).map(groupOf),
    ...time,
    change: request.change ?? null,
    order: request.order ?? null,
    limit: request.limit ?? null,
    currency: currencyCode(request.currency) ?? null,
  });
}

export async function breakdownQueryOf(
  services: Services,
  { breakdown, member, ...request }: FigureRequest & { breakdown?: BreakdownKind; member?: string },
): Promise<Query> {
  if (request.change && request.change !== 'year') throw new UsageError("A member's change is on a year earlier.");
  const query = await queryOf(services, request, [...measuresOf(services.catalogue), ...MEMBER_MEASURES]);
  const kind = breakdown ?? (member ? 'segment' : undefined);
  return {
    ...query,
    measures: request.metric?.length ? query.measures : [],
    breakdown: kind ? { kind, member: member ?? null } : null,
  };
}
