// Gathers the first take on a report from steps/figures.
import type { Services } from '../../adapters/services.js';
import type { Brief, Standing, WordedBrief } from '../../domain/brief/brief.js';
import { largestMoves } from '../../domain/brief/moves.js';
import { wordBrief } from '../../domain/brief/wording.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError } from '../../domain/errors.js';
import type { BreakdownTable } from '../../domain/figures/breakdown.js';
import { sum } from '../../domain/lists.js';
import { type Cell, type Figure, isFigure } from '../../domain/figures/cell.js';
import { commonest } from '../../domain/lists.js';
import { isCreditMeasure, measuresOf } from '../../domain/mart/measures.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import type { Language } from '../../domain/text.js';
import { requireCompany } from '../companies/list.js';
import { breakdownsFor, memberMeasuresOf } from '../figures/breakdowns.js';
import { figuresFor } from '../figures/figures.js';
import { breakdownQueryOf, type FigureRequest, queryOf } from '../figures/request.js';
import { loadRestated } from '../figures/restated.js';
import { freshMarts } from '../mart/fresh.js';
import { cited } from './cite.js';

const HEADLINE = [
  ...['rental_income', 'net_operating_income', 'income_from_property_management', 'ifpm_per_share'],
  ...['property_value_change', 'net_profit', 'net_letting', 'property_value', 'occupancy_rate', 'ltv'],
  ...['interest_coverage', 'epra_nrv_per_share', 'nrv_discount_pct'],
];
const AMONG_PEERS = ['ltv', 'interest_coverage', 'occupancy_rate', 'nrv_discount_pct'];
const BY_SEGMENT = ['net_operating_income', 'rental_income'];
const MOST_UNCOMPARED = 0.1;
const [FEWEST_PEERS, MOST_SEGMENTS] = [3, 3];

interface Stored {
  id: string;
  source: string;
  period_end: string;
  published_on: string | null;
}

const cellsFor = async (services: Services, request: FigureRequest, alsoChange?: 'year' | 'quarter') =>
  (await figuresFor(services, await queryOf(services, request), { alsoChange })).cells;

async function standingsOf(services: Services, id: string, end: string): Promise<Standing[]> {
  const { cells, summaries } = await figuresFor(
    services,
    await queryOf(services, { metric: AMONG_PEERS, period: [end] }),
  );
  return AMONG_PEERS.flatMap((key) => {
    const alike = cells.filter(isFigure).filter(({ metric, is_in_median }) => metric === key && is_in_median);
    const figure = alike.find(({ company_id }) => company_id === id);
    if (!figure || alike.length < FEWEST_PEERS) return [];
    const rank = alike.filter(({ value }) => value > figure.value).length + 1;
    return { figure, rank, of: alike.length, median: summaries.find(({ metric }) => metric === key)!.median };
  });
}

async function membersOf(services: Services, id: string, end: string): Promise<Pick<Brief, 'segments' | 'ladder'>> {
  const query = await breakdownQueryOf(services, { company: [id], period: [end] });
  // With no span named, a flow is the quarter's if that is printed, and else the year's so far.
  const { tables } = await breakdownsFor(services, { ...query, periods: [{ ...query.periods[0]!, months: null }] });
  // A large segment with no comparative, as after a new name, may be the very one that drove the change.
  const isWhole = ({ members }: BreakdownTable) =>
    sum(members.map(({ change, value }) => (change ? 0 : Math.abs(value)))) <
    MOST_UNCOMPARED * sum(members.map(({ value }) => Math.abs(value)));
  const changing = tables.filter((own) => own.breakdown === 'segment' && isWhole(own));
  const table = BY_SEGMENT.map((key) => changing.find(({ metric }) => metric === key)).find(Boolean);
  return {
    segments: (table?.members ?? [])
      .filter(({ change }) => change?.difference)
      .sort((a, b) => Math.abs(b.change!.difference) - Math.abs(a.change!.difference))
      .slice(0, MOST_SEGMENTS),
    ladder: tables.find((own) => own.breakdown === 'debt_maturity' && own.metric === 'interest_bearing_debt') ?? null,
  };
}

/** The company's reports for the period, and the end of the report before. */
async function reportsFor(services: Services, { id, name }: { id: string; name: string }, period: string | undefined) {
  const all = await (await freshMarts(services))<Stored[]>`
    select id, source, period_end, published_on from raw.reports
    where company_id = ${id} and period_end is not null order by period_end desc, created_at`;
  const quarter = period && quarterLabel(parsePeriod(period));
  const end = all.find(({ period_end }) => !quarter || quarterLabel(period_end) === quarter)?.period_end;
  if (!end) {
    const latest = all[0] ? ` Its latest is ${quarterLabel(all[0].period_end)}.` : '';
    throw new KvartalError('not_found', `No report of ${name} is loaded${quarter ? ` for ${quarter}` : ''}.${latest}`);
  }
  const own = all.filter(({ period_end }) => period_end === end);
  return { end, own, previous: all.find(({ period_end }) => period_end < end)?.period_end };
}

/** The first take on a company's report for a quarter, by default its latest. */
export async function briefOf(services: Services, typed: string, period?: string): Promise<Brief> {
  const sql = await services.db();
  const company = await requireCompany(sql, typed);
  const { end, own, previous } = await reportsFor(services, company, period);
  const history = { company: [company.id], to: end };
  const onYear = await cellsFor(services, history, 'year');
  const onQuarter = await cellsFor(services, history, 'quarter');
  const toDate = await cellsFor(
    services,
    { company: [company.id], period: [previous ?? end, end], basis: 'ytd' },
    'year',
  );
  const at = (cells: Cell[], key: string, day = end) =>
    cells.find((cell) => cell.metric === key && cell.period_end === day);
  const figuresAt = (key: string, day = end) =>
    [at(onYear, key, day), at(toDate, key, day)].filter((cell) => cell !== undefined).filter(isFigure);
  const withPages = async <T extends { figure: Figure }>(items: T[]) => {
    const done: T[] = [];
    for (const item of items) done.push({ ...item, figure: await cited(services, item.figure) });
    return done;
  };
  const now = async (keys: string[]) =>
    withPages(
      keys.flatMap((key) =>
        figuresAt(key)
          .slice(0, 1)
          .map((figure) => ({ figure })),
      ),
    );

  const { metrics } = services.catalogue;
  const histories = metrics.flatMap((measure) => {
    // A flow has seasons, so it is held against the same quarter a year earlier.
    const against = measure.kind === 'flow' ? ('year' as const) : ('quarter' as const);
    const figures = (against === 'year' ? onYear : onQuarter)
      .filter(isFigure)
      .filter(({ metric }) => metric === measure.key);
    return figures.at(-1)?.period_end === end && !measure.volatile ? { measure, against, figures } : [];
  });
  const missing = metrics.flatMap(({ key }) => {
    const [gap, nearest] = [
      at(onYear, key),
      previous && figuresAt(key, previous).find(({ origin }) => origin === 'reported'),
    ];
    return gap && !isFigure(gap) && nearest && figuresAt(key).length === 0 && !gap.nearest ? { ...gap, nearest } : [];
  });
  const headline = (await now(HEADLINE)).map(({ figure }) => {
    const other = at(onQuarter, figure.metric);
    return { figure, on_quarter: (other && isFigure(other) && other.basis === figure.basis && other.change) || null };
  });
  const mostCited = commonest(headline.flatMap(({ figure }) => figure.source?.report_id ?? []));
  const report = own.find(({ id }) => id === mostCited) ?? own[0]!;
  const flagged = metrics.filter(({ key }) => figuresAt(key)[0]?.flags.length).map(({ key }) => key);
  return {
    ...{ company_id: company.id, company: company.name, period_end: end, quarter: quarterLabel(end) },
    report: { id: report.id, name: fileName(report.source), published_on: report.published_on },
    headline,
    moves: await withPages(largestMoves(histories)),
    peers: await withPages(await standingsOf(services, company.id, end)),
    ...(await membersOf(services, company.id, end)),
    credit: (
      await now(
        measuresOf(services.catalogue)
          .filter(isCreditMeasure)
          .map(({ key }) => key),
      )
    ).map(({ figure }) => figure),
    restated: await loadRestated(sql, [company.id], end),
    flagged: (await now(flagged)).map(({ figure }) => figure),
    missing,
  };
}

export const firstTake = async (
  services: Services,
  company: string,
  period: string | undefined,
  language: Language,
): Promise<WordedBrief> =>
  wordBrief(await briefOf(services, company, period), memberMeasuresOf(services), services.catalogue.reasons, language);
