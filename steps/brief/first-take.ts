// Gathers the first take on a report from steps/figures.
import type { Services } from '../../adapters/services.js';
import type { Brief, Standing, WordedBrief } from '../../domain/brief/brief.js';
import { publicUrl } from '../../domain/brief/links.js';
import { largestMoves } from '../../domain/brief/moves.js';
import { FEWEST_PEERS, peerGroupsOf } from '../../domain/brief/peer-groups.js';
import { wordBrief } from '../../domain/brief/wording.js';
import type { Company } from '../../domain/companies.js';
import { fileName } from '../../domain/display/format.js';
import { bySource, deviationOf, shortened } from '../../domain/estimates/deviations.js';
import type { Estimate } from '../../domain/estimates/types.js';
import type { BreakdownTable } from '../../domain/figures/breakdown.js';
import type { Asked } from '../../domain/figures/answer.js';
import { timeOf } from '../../domain/figures/asked-time.js';
import { type Cell, type Figure, type Figures, isFigure } from '../../domain/figures/cell.js';
import type { Back } from '../../domain/figures/changes.js';
import { LATEST, queryFor } from '../../domain/figures/query.js';
import { COLUMNS_WITHOUT_EVIDENCE } from '../../domain/figures/stored.js';
import { commonest, groupBy, sum, unique } from '../../domain/lists.js';
import { isCreditMeasure, type Measure, measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import type { Language } from '../../domain/text.js';
import { requireCompany } from '../companies/list.js';
import { reportsFor } from '../companies/reports.js';
import { outcomeAmong } from '../estimates/outcomes.js';
import { estimatesFor } from '../estimates/store.js';
import { breakdownsIn, memberMeasuresOf } from '../figures/breakdowns.js';
import { figuresIn } from '../figures/figures.js';
import type { FigureRequest } from '../figures/request.js';
import { loadRestated } from '../figures/restated.js';
import { sectorOf } from '../figures/sector.js';
import { type Mart, openMart } from '../mart/open.js';
import { citing } from './cite.js';
import { reportWords } from './report-words.js';

const KEY_FIGURES = [
  ...['rental_income', 'net_operating_income', 'income_from_property_management', 'ifpm_per_share'],
  ...['property_value_change', 'net_profit', 'net_letting', 'property_value', 'occupancy_rate', 'ltv'],
  ...['interest_coverage', 'epra_nrv_per_share', 'nrv_discount_pct', 'dividend_per_share'],
];
/** These are shown when they come to this share of the properties' value. */
const [DEALS, LARGE_DEALS] = [['property_acquisitions', 'property_disposals'], 0.02];
const HEADLINE = [...KEY_FIGURES, 'capacity_income_from_property_management', 'cash', ...DEALS];
const AMONG_PEERS = [
  'net_debt_to_property_value_pct',
  'comparable_interest_coverage',
  'occupancy_rate',
  'nrv_discount_pct',
];
const BY_SEGMENT = ['net_operating_income', 'rental_income'];
/** A maturity ladder can give these metrics to a credit measure. The note then shows that measure, and no gap. */
const SHOWN_AS: Record<string, string> = { unutilised_credit: 'liquidity', short_term_debt: 'debt_due_12m' };
const MOST_UNCOMPARED = 0.1;
const MOST_SEGMENTS = 3;

function asked(measures: Pick<Measure, 'key'>[], companies: string[], time: FigureRequest, alsoChange?: Back): Asked {
  return {
    query: queryFor({ measures: measures.map(({ key }) => key), companies, ...timeOf(time, false) }),
    alsoChange,
  };
}

function standingsOf({ cells, summaries }: Figures, id: string): Standing[] {
  return AMONG_PEERS.flatMap((key) => {
    const alike = cells.filter(isFigure).filter(({ metric, is_in_median }) => metric === key && is_in_median);
    const figure = alike.find(({ company_id }) => company_id === id);
    if (!figure || alike.length < FEWEST_PEERS) return [];
    const rank = alike.filter(({ value }) => value > figure.value).length + 1;
    const { median, marks } = summaries.find(({ metric }) => metric === key)!;
    return { figure, rank, of: alike.length, median, marks };
  });
}

/** A flow has seasons, so it is held against the same quarter a year earlier. */
const againstOf = ({ kind }: Measure): Back => (kind === 'flow' ? 'year' : 'quarter');

/** `now` gives a measure's figure for the period, with its change. The earlier ones only tell what change is usual. */
async function movesOf(
  mart: Mart,
  metrics: Measure[],
  id: string,
  end: string,
  now: (measure: Measure) => Cell | undefined,
): Promise<Brief['moves']> {
  const questions = [...groupBy(metrics, againstOf)].map(([against, own]) => asked(own, [id], { to: end }, against));
  const cells = (await figuresIn(mart, questions, COLUMNS_WITHOUT_EVIDENCE)).flatMap((own) => own.cells);
  const overTime = groupBy(cells.filter(isFigure), ({ metric }) => metric);
  return largestMoves(
    metrics.flatMap((measure) => {
      const [earlier, figure] = [
        (overTime.get(measure.key) ?? []).filter(({ period_end }) => period_end < end),
        now(measure),
      ];
      return figure && isFigure(figure) ? { measure, against: againstOf(measure), figures: [...earlier, figure] } : [];
    }),
  );
}

async function membersOf(mart: Mart, id: string, end: string): Promise<Pick<Brief, 'segments' | 'ladder'>> {
  const measures = [...BY_SEGMENT, 'interest_bearing_debt'];
  // With no span named, a flow is the quarter's if that is printed, and else the year's so far.
  const { tables } = await breakdownsIn(mart, queryFor({ measures, companies: [id], periods: [{ ...LATEST, end }] }));
  // A large segment with no comparative, as after a new name, may be the very one that drove the change.
  const isWhole = ({ members }: BreakdownTable) =>
    sum(members.map(({ change, value }) => (change ? 0 : Math.abs(value)))) <
    MOST_UNCOMPARED * sum(members.map(({ value }) => Math.abs(value)));
  const changing = tables.filter((own) => own.breakdown === 'segment' && !own.doubt && isWhole(own));
  const table = BY_SEGMENT.map((key) => changing.find(({ metric }) => metric === key)).find(Boolean);
  return {
    segments: (table?.members ?? [])
      .filter(({ change }) => change?.difference)
      .sort((a, b) => Math.abs(b.change!.difference) - Math.abs(a.change!.difference))
      .slice(0, MOST_SEGMENTS),
    ladder: tables.find((own) => own.breakdown === 'debt_maturity' && own.metric === 'interest_bearing_debt') ?? null,
  };
}

/** Asks for the quarter's figures of a company's peers. */
async function askedOfPeers(mart: Mart, company: Company, end: string): Promise<Asked> {
  const { known, periods } = await sectorOf(mart);
  const isOfQuarter = ({ period_end }: { period_end: string }) => quarterLabel(period_end) === quarterLabel(end);
  const reported = known.filter(({ id }) => periods.get(id)?.findLast(isOfQuarter));
  const { query } = asked(
    AMONG_PEERS.map((key) => ({ key })),
    [],
    { period: [end] },
  );
  return { query: { ...query, groups: peerGroupsOf(company, reported) } };
}

/** The first take on a company's report for a quarter, by default its latest. */
export async function briefOf(services: Services, typed: string, period?: string): Promise<Brief> {
  const mart = await openMart(services);
  const company = await requireCompany(mart.sql, typed);
  const { end, own, previous } = await reportsFor(mart.sql, company, period);
  const [{ metrics }, ids] = [services.catalogue, [company.id]];
  const credit = measuresOf(services.catalogue).filter(isCreditMeasure);
  const shown = measuresOf(services.catalogue).filter(({ key }) => HEADLINE.includes(key));
  const estimates = await estimatesFor(mart.sql, company.id, end);
  const estimated = services.catalogue.derived.filter(({ key }) => estimates.some(({ metric }) => metric === key));
  const all = unique([...metrics, ...shown, ...credit, ...estimated]);
  const both = { period: [previous ?? end, end] };
  const answers = await figuresIn(mart, [
    asked(all, ids, both, 'year'),
    asked(all, ids, { ...both, basis: 'ytd' }, 'year'),
    asked(
      unique([...shown, ...metrics.filter((own) => againstOf(own) === 'quarter')]),
      ids,
      { period: [end] },
      'quarter',
    ),
    await askedOfPeers(mart, company, end),
  ]);
  const [onYear = [], toDate = [], onQuarter = []] = answers.map(({ cells }) => cells);
  const at = (cells: Cell[], key: string, day = end) =>
    cells.find((cell) => cell.metric === key && cell.period_end === day);
  const figuresAt = (key: string, day = end) =>
    [at(onYear, key, day), at(toDate, key, day)].filter((cell) => cell !== undefined).filter(isFigure);
  const now = (keys: string[]) => keys.flatMap((key) => figuresAt(key).slice(0, 1));

  const missing = metrics.flatMap(({ key }) => {
    const [gap, nearest] = [
      at(onYear, key),
      previous && figuresAt(key, previous).find(({ origin }) => origin === 'reported'),
    ];
    return gap && !isFigure(gap) && nearest && figuresAt(key).length === 0 && !gap.nearest ? { ...gap, nearest } : [];
  });
  const unresolved = metrics.flatMap(({ key }) => {
    const gap = at(onYear, key);
    const isOpen =
      gap && !isFigure(gap) && gap.missing === 'unresolved' && now([key, SHOWN_AS[key] ?? key]).length === 0;
    return isOpen && !missing.some(({ metric }) => metric === key) ? gap : [];
  });
  const worth = now(['property_value'])[0]?.value ?? Infinity;
  const isShown = ({ metric, value }: Figure) => !DEALS.includes(metric) || Math.abs(value) >= worth * LARGE_DEALS;
  const headline = now(HEADLINE)
    .filter(isShown)
    .map((figure) => {
      const other = at(onQuarter, figure.metric);
      return { figure, on_quarter: (other && isFigure(other) && other.basis === figure.basis && other.change) || null };
    });
  const mostCited = commonest(headline.flatMap(({ figure }) => figure.source?.report_id ?? []));
  const report = own.find(({ id }) => id === mostCited) ?? own[0]!;
  const flagged = now(metrics.map(({ key }) => key)).filter(({ flags }) => flags.length);
  const steady = metrics.filter(({ key, volatile }) => !volatile && typeof at(onYear, key)?.value === 'number');
  const moves = await movesOf(mart, steady, company.id, end, (own) =>
    at(againstOf(own) === 'year' ? onYear : onQuarter, own.key),
  );
  const peers = standingsOf(answers.at(-1)!, company.id);
  const ofCredit = now(credit.map(({ key }) => key));
  // Printed rows and rolling years are not loaded here, so their estimates are only counted.
  const isLoaded = ({ basis, metric }: Estimate) => basis !== 'r12' && all.some(({ key }) => key === metric);
  const deviations = estimates.map((own) => deviationOf(own, outcomeAmong(figuresAt(own.metric), own), all));
  const against = bySource(deviations, KEY_FIGURES).map((own) => shortened(own, KEY_FIGURES, isLoaded));
  const cite = await citing(mart, [
    ...against.flatMap((source) => source.deviations.flatMap(({ figure }) => figure ?? [])),
    ...[...headline, ...moves, ...peers].map(({ figure }) => figure),
    ...ofCredit,
    ...flagged,
  ]);
  const withPages = <T extends { figure: Figure }>(items: T[]) =>
    items.map((item) => ({ ...item, figure: cite(item.figure) }));
  return {
    ...{ company_id: company.id, company: company.name, period_end: end, quarter: quarterLabel(end) },
    report: {
      id: report.id,
      name: fileName(report.source),
      published_on: report.published_on,
      url: publicUrl(report.url),
    },
    ...(against.length > 0 && {
      estimates: against.map((source) => ({
        ...source,
        deviations: source.deviations.map((own) => ({ ...own, figure: own.figure && cite(own.figure) })),
      })),
    }),
    headline: withPages(headline),
    moves: withPages(moves),
    peers: withPages(peers),
    peer_groups: answers.at(-1)!.query.groups,
    ...(await membersOf(mart, company.id, end)),
    credit: ofCredit.map(cite),
    restated: await loadRestated(mart.sql, ids, end),
    flagged: flagged.map(cite),
    missing,
    unresolved,
    ...(await reportWords(mart, company.id, report.id, { end, previous })),
  };
}

export async function firstTake(
  services: Services,
  company: string,
  period: string | undefined,
  language: Language,
): Promise<WordedBrief> {
  const brief = await briefOf(services, company, period);
  const worded = wordBrief(brief, memberMeasuresOf(services), services.catalogue.reasons, language);
  if (services.settings.KVARTAL_OPENING === 'rules') return worded;
  if (!services.settings.OPENAI_API_KEY) {
    services.warn('An opening by a model needs OPENAI_API_KEY, so the usual one is given.');
    return worded;
  }
  return (await import('./model-opening.js')).withModelOpening(services, worded);
}
