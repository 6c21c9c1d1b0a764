// Commitments and ratings as the mart has them. Where a period has several editions, only the preferred one's are given.
import type { Fragment } from 'postgres';
import type { Commitment, Rating } from '../../domain/commitments/types.js';
import type { Mart } from '../mart/open.js';

export interface QuotedScope {
  /** Their ids. */
  companies?: string[];
  periodEnd?: string;
  /** Widens `periodEnd` to the periods that end from this day up to it. */
  from?: string;
  /** Only each company's latest report, up to `periodEnd` if that is given. One that prints none gives none. */
  latest?: boolean;
}

function isIn({ sql, relation }: Mart, { companies, periodEnd, from = periodEnd, latest }: QuotedScope): Fragment {
  const isOfCompany = companies ? sql`company_id = any (${companies}::text[])` : sql`true`;
  const isOfPeriod = periodEnd ? sql`period_end between ${from!} and ${periodEnd}` : sql`true`;
  if (!latest) return sql`is_preferred and ${isOfCompany} and ${isOfPeriod}`;
  // Slides count as the latest only for a company that has no report.
  return sql`
    is_preferred and (company_id, period_end) in (
      select company_id, coalesce(max(report_period_end) filter (where not is_provisional), max(report_period_end))
      from ${relation('stg_reports')}
      where ${isOfCompany} ${periodEnd ? sql`and report_period_end <= ${periodEnd}` : sql``}
      group by company_id
    )`;
}

/** By company and period, with guidance first and covenants last. */
export async function commitmentsOf(mart: Mart, scope: QuotedScope = {}): Promise<Commitment[]> {
  const rows = await mart.sql<Commitment[]>`
    select * from ${mart.relation('commitments')} where ${isIn(mart, scope)}
    order by company, company_id, period_end, array_position(array['guidance', 'target', 'covenant'], kind), ordinal`;
  return [...rows];
}

export async function ratingsOf(mart: Mart, scope: QuotedScope = {}): Promise<Rating[]> {
  const rows = await mart.sql<Rating[]>`
    select * from ${mart.relation('ratings')} where ${isIn(mart, scope)} order by company, company_id, period_end, agency`;
  return [...rows];
}
