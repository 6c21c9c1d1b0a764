import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import type { Estimate } from '../../domain/estimates/types.js';
import { isSeriesId } from '../../domain/figures/printed-rows.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { openMart } from '../mart/open.js';

export interface EstimateFilter {
  company?: string;
  period?: string;
  source?: string;
  metric?: string;
}

export type ListedEstimate = Estimate & { company: string; quarter: string };

async function conditionOf({ catalogue }: Services, sql: Queries, { company, period, source, metric }: EstimateFilter) {
  const id = company ? (await requireCompany(sql, company)).id : null;
  const quarter = period ? quarterLabel(parsePeriod(period)) : null;
  const key = metric && !isSeriesId(metric) ? findMetric({ metrics: measuresOf(catalogue) }, metric).key : metric;
  // In an object, since awaiting a fragment would run it.
  return {
    holds: sql`
      company_id = coalesce(${id}, company_id) and metric = coalesce(${key ?? null}, metric)
      and lower(source) = lower(coalesce(${source ?? null}, source))
      and coalesce(to_char(period_end, 'YYYY"Q"Q') = ${quarter}, true)`,
  };
}

export async function listEstimates(services: Services, filter: EstimateFilter = {}): Promise<ListedEstimate[]> {
  const { sql, relation } = await openMart(services);
  const { holds } = await conditionOf(services, sql, filter);
  return [
    ...(await sql<ListedEstimate[]>`
      select * from ${relation('estimates')} where ${holds} order by company, period_end, source, metric, basis`),
  ];
}

/** Gives how many were removed. */
export async function removeEstimates(
  services: Services,
  filter: EstimateFilter & { company: string },
): Promise<number> {
  const sql = await services.db();
  const { holds } = await conditionOf(services, sql, filter);
  return (await sql`delete from raw.estimates where ${holds}`).count;
}
