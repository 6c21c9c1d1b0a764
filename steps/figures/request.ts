// A URL's parameters or a command's flags, as a typed query.
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import type { Company } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import { timeOf } from '../../domain/figures/asked-time.js';
import { currencyCode } from '../../domain/figures/currency.js';
import { type BreakdownKind, type Query, queryFor } from '../../domain/figures/query.js';
import { type FigureRequest, type Span, SPANS } from '../../domain/figures/request.js';
import { unique } from '../../domain/lists.js';
import { MEMBER_MEASURES } from '../../domain/mart/credit-measures.js';
import { measuresOf, restsOnPrice } from '../../domain/mart/measures.js';
import { otherClassIn } from '../../domain/prices/shares.js';
import { groupNamed } from '../companies/groups.js';
import { allCompanies, requireCompany } from '../companies/list.js';

export { type FigureRequest, type Span, SPANS };

/** A share price or a valuation is the ordinary share's, and must not pass for another class's. */
function assertOrdinary(company: Company, typed: string): void {
  const other = otherClassIn(company, typed);
  if (!other) return;
  throw new UsageError(
    `"${typed}" is a share of class ${other}, and prices and valuations are for ${company.name}'s ordinary share. ` +
      `Name the company for those, or run \`kvartal prices list ${company.id} --class "${other}"\`.`,
  );
}

export async function queryOf(
  services: Services,
  request: FigureRequest,
  metrics = measuresOf(services.catalogue),
): Promise<Query> {
  const sql = await services.db();
  const known = request.group?.length ? await allCompanies(sql) : [];
  const measures = request.metric?.length ? request.metric.map((key) => findMetric({ metrics }, key)) : metrics;
  const time = timeOf(request, measures.every(restsOnPrice));
  if (request.change === 'between' && time.periods.length < 2)
    throw new UsageError('A change between periods needs two of them.');
  if (request.order && !request.metric?.length) throw new UsageError('A ranking needs a metric.');
  const companies: string[] = [];
  for (const name of request.company ?? []) {
    const company = await requireCompany(sql, name);
    if (request.metric?.length && measures.some(restsOnPrice)) assertOrdinary(company, name);
    companies.push(company.id);
  }
  return queryFor({
    measures: unique(measures.map(({ key }) => key)),
    companies,
    groups: (request.group ?? []).map((typed) => groupNamed(known, typed)),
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
