// Cells as the lists of facts that /comparison, /peers and /companies/:company give.
import type { Services } from '../../adapters/services.js';
import { type Cell, type Figure, isFigure, type Mark, noteOn, shownIn } from '../../domain/figures/cell.js';
import { marksOf } from '../../domain/figures/marks.js';
import { groupBy } from '../../domain/lists.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import type {
  ComparedFact,
  CompanyHistory,
  Comparison,
  Peers,
  Restatement,
  StoredReport,
} from '../../domain/mart/types.js';
import { quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { figuresFor } from '../figures/figures.js';
import { peerTable } from '../figures/peers.js';
import { queryOf, type Span } from '../figures/request.js';
import { freshMarts } from './fresh.js';

function factOf(figure: Figure): ComparedFact & { marks: Mark[] } {
  const { company_id, company, period_end, metric, basis, months, currency, origin, flags, definition, change } =
    figure;
  const { difference = null, percent = null } = change ?? {};
  return {
    ...{ company_id, company, period_end, metric, basis, months, currency, origin, flags, definition },
    value: noteOn(figure, 'split_adjusted')?.as_printed ?? figure.value,
    split_adjusted_value: figure.value,
    derived_yoy_change: difference,
    derived_yoy_change_pct: percent && Number(percent.toFixed(1)),
    price_date: figure.price_date,
    marks: change?.marks ?? marksOf([figure]),
  };
}

/** The figures that stand in marts.metric_facts, on the span that was asked for. */
function factsIn(services: Services, cells: Cell[]): ComparedFact[] {
  const keys = new Set(factMeasuresOf(services.catalogue).map(({ key }) => key));
  const own = cells.filter(isFigure).filter((one) => keys.has(one.metric) && !noteOn(one, 'other_span'));
  return own.map(factOf).sort((a, b) => a.period_end.localeCompare(b.period_end));
}

/** Each company's latest report, or its report for a quarter. A flow that it lacks on the basis is given on another. */
export async function comparison(services: Services, period: string | undefined, basis?: Span): Promise<Comparison> {
  const { quarters, companies, cells, defined_differently } = await peerTable(services, { period, basis });
  const byCompany = groupBy(cells, ({ company_id }) => company_id);
  return {
    quarters,
    companies: companies.map(({ company_id, company, groups, is_stale }) => {
      const own = byCompany.get(company_id)!;
      const facts = own.flatMap((cell) => shownIn(cell) ?? []).map(factOf);
      return { company_id, company, groups, period_end: own[0]!.period_end ?? '', is_stale, facts };
    }),
    defined_differently,
  };
}

/** Every company's figures for a quarter; by default the latest for which a report has been read. */
export async function peers(services: Services, period: string | undefined, basis: Span = 'quarter'): Promise<Peers> {
  const sql = await freshMarts(services);
  const [newest] = await sql<{ end: string | null }[]>`
    select max(period_end) as end from raw.reports join marts.companies using (company_id)`;
  const chosen = period ?? newest!.end ?? undefined;
  const { quarters, query, cells } = await peerTable(services, { period: chosen, basis });
  return { quarters, quarter: chosen ? quarterLabel(query.periods[0]!.end!) : null, facts: factsIn(services, cells) };
}

/** One company's figures over time, with its reports and restatements. */
export async function companyHistory(
  services: Services,
  typed: string,
  basis: Span = 'quarter',
  withFacts = true,
): Promise<CompanyHistory> {
  const sql = await freshMarts(services);
  const { id, name } = await requireCompany(sql, typed);
  const query = await queryOf(services, { company: [id], history: true, basis });
  return {
    name,
    facts: withFacts ? factsIn(services, (await figuresFor(services, query, { alsoChange: 'year' })).cells) : [],
    reports: await sql<StoredReport[]>`
      select * from raw.reports where company_id = ${id} order by period_end desc, created_at desc`,
    restatements: await sql<Restatement[]>`
      select * from marts.restatements where company_id = ${id} order by period_end desc, metric`,
  };
}
