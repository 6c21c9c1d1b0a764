// Who has reported a quarter, and who has not.
import type { Services } from '../../adapters/services.js';
import type { Season } from '../../domain/brief/brief.js';
import { isFigure, shownIn } from '../../domain/figures/cell.js';
import { unique } from '../../domain/lists.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { groupsOf, membersOf } from '../companies/groups.js';
import { allCompanies } from '../companies/list.js';
import { freshMarts } from '../mart/fresh.js';
import { figuresFor } from './figures.js';
import { queryOf, type Span } from './request.js';

const MEASURES = [
  'rental_income',
  'net_operating_income',
  'income_from_property_management',
  'epra_nrv_per_share',
  'ltv',
];

/** By default the latest quarter that anyone has reported. A company that has no report at all is awaited only in a group. */
export async function seasonOf(
  services: Services,
  { period, group }: { period?: string; group?: string },
): Promise<Season> {
  const sql = await freshMarts(services);
  const known = (await allCompanies(sql)).filter(({ status }) => status !== 'removed');
  const reports = await sql<{ company_id: string; period_end: string; published_on: string | null }[]>`
    select company_id, period_end, min(published_on) as published_on from raw.reports
    where company_id = any (${known.map(({ id }) => id)}::text[]) and period_end is not null
    group by company_id, period_end order by period_end desc, min(published_on) desc nulls last, min(created_at) desc`;
  const quarters = unique(reports.map(({ period_end }) => quarterLabel(period_end)));
  const quarter = period ? quarterLabel(parsePeriod(period)) : (quarters[0] ?? null);
  const latestOf = (id: string) => reports.find(({ company_id }) => company_id === id)?.period_end ?? null;
  const loaded = known.filter(({ id }) => latestOf(id));
  const asked = group ? membersOf(known, group) : loaded;
  const named = (id: string) => ({
    company_id: id,
    company: asked.find((own) => own.id === id)!.name,
    latest: latestOf(id),
  });
  const arrived = reports.filter(
    ({ company_id, period_end }) => quarterLabel(period_end) === quarter && asked.some(({ id }) => id === company_id),
  );
  async function figuresOn(basis: Span) {
    const request = { metric: MEASURES, period: quarter ? [quarter] : [], basis };
    const query = { ...(await queryOf(services, request)), companies: arrived.map(({ company_id }) => company_id) };
    return (await figuresFor(services, query, { alsoChange: 'year' })).cells;
  }
  // A flow that is known only to date is given so, with its change.
  const [ofQuarter, toDate] = [await figuresOn('quarter'), await figuresOn('ytd')];
  const cells = ofQuarter.map((cell, at) => [cell, toDate[at]!].find(isFigure) ?? cell);
  return {
    quarter,
    quarters,
    groups: groupsOf(loaded),
    reported: arrived.map((report) => ({
      ...report,
      ...named(report.company_id),
      figures: cells.flatMap((cell) => (cell.company_id === report.company_id && shownIn(cell)) || []),
    })),
    waiting: asked
      .filter(({ id, status }) => status === 'active' && !arrived.some(({ company_id }) => company_id === id))
      .map(({ id }) => named(id))
      .sort((a, b) => a.company.localeCompare(b.company, 'sv')),
  };
}
