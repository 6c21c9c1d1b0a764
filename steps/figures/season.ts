// Who has reported a quarter, and who has not.
import type { Services } from '../../adapters/services.js';
import type { Season } from '../../domain/brief/brief.js';
import { timeOf } from '../../domain/figures/asked-time.js';
import { isFigure, shownIn } from '../../domain/figures/cell.js';
import { queryFor } from '../../domain/figures/query.js';
import { unique } from '../../domain/lists.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { groupNamed, groupsOf } from '../companies/groups.js';
import { allCompanies } from '../companies/list.js';
import { openMart } from '../mart/open.js';
import { figuresIn } from './figures.js';
import type { Span } from './request.js';
import { sectorOf } from './sector.js';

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
  const mart = await openMart(services);
  const sector = await sectorOf(mart);
  const known = sector.known.filter(({ status }) => status !== 'removed');
  const endsOf = (id: string) =>
    (sector.periods.get(id) ?? []).flatMap((own) => (own.has_report ? own.period_end : []));
  const ends = unique(known.flatMap(({ id }) => endsOf(id)))
    .sort()
    .reverse();
  const quarters = unique(ends.map(quarterLabel));
  const quarter = period ? quarterLabel(parsePeriod(period)) : (quarters[0] ?? null);
  const latestOf = (id: string) => endsOf(id).at(-1) ?? null;
  const loaded = known.filter(({ id }) => latestOf(id));
  const name = group && groupNamed(await allCompanies(mart.sql), group);
  const asked = name ? known.filter(({ groups }) => groups.includes(name)) : loaded;
  const named = (id: string) => ({
    company_id: id,
    company: asked.find((own) => own.id === id)!.name,
    latest: latestOf(id),
  });
  const arrived = await mart.sql<{ company_id: string; period_end: string; published_on: string | null }[]>`
    select company_id, period_end, min(published_on) as published_on from raw.reports
    where company_id = any (${asked.map(({ id }) => id)}::text[])
      and period_end = any (${ends.filter((end) => quarterLabel(end) === quarter)}::date[])
    group by company_id, period_end order by period_end desc, min(published_on) desc nulls last, min(created_at) desc`;
  const companies = arrived.map(({ company_id }) => company_id);
  const onSpan = (basis: Span) => ({
    query: queryFor({ measures: MEASURES, companies, ...timeOf({ period: quarter ? [quarter] : [], basis }, false) }),
    alsoChange: 'year' as const,
  });
  // A flow that is known only to date is given so, with its change.
  const [ofQuarter, toDate] = await figuresIn(mart, [onSpan('quarter'), onSpan('ytd')]);
  const cells = ofQuarter!.cells.map((cell, at) => [cell, toDate!.cells[at]!].find(isFigure) ?? cell);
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
