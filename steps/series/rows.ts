// A company's printed rows, by their words. marts.series_facts is worked out as it is read, so every query names a company.
import type { Paging } from '../../adapters/db/paging.js';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { type PrintedRows, rowsOfFacts, type SeriesFact } from '../../domain/figures/printed-rows.js';
import { hasWords } from '../../domain/figures/row-search.js';
import { unique } from '../../domain/lists.js';
import { type Sheet, withAnswerTypes } from '../../domain/mart/sheet.js';
import { requireCompany } from '../companies/list.js';
import type { Span } from '../figures/request.js';
import { type Mart, openMart } from '../mart/open.js';

export interface RowRequest extends Paging {
  words?: string;
  /** The span of flows. Balances are always given. */
  basis?: Span;
}

type Wording = Pick<SeriesFact, 'series_id' | 'table_title' | 'section' | 'label' | 'scope'>;

/** Every wording that a series has had. */
export const wordingsOf = (sql: Queries, companyId: string) => sql<Wording[]>`
  select distinct series_id, table_title, section, label, scope
  from raw.reports join raw.printed_rows on report_id = reports.id
  where reports.company_id = ${companyId} and series_id is not null
  order by series_id, label`;

/** A company's facts in the order of display: those of some series, or all. */
export const seriesFactsOf = ({ sql, relation }: Mart, companyId: string, ids?: string[]) => sql<SeriesFact[]>`
  select * from ${relation('series_facts')}
  where company_id = ${companyId} ${ids ? sql`and series_id = any (${ids}::text[])` : sql``}
  order by position, series_id, period_end, basis`;

export function onSpan(facts: SeriesFact[], span?: Span): SeriesFact[] {
  if (span !== 'year') return facts.filter(({ basis }) => !span || basis === span || basis === 'instant');
  const isYear = ({ basis, months }: SeriesFact) => basis === 'ytd' && months === 12;
  const ends = new Set(facts.filter(isYear).map(({ period_end }) => period_end));
  return facts.filter((fact) => isYear(fact) || (fact.basis === 'instant' && ends.has(fact.period_end)));
}

async function idsWith(sql: Queries, companyId: string, words: string): Promise<string[]> {
  const wordings = await wordingsOf(sql, companyId);
  const fitting = wordings.filter((own) => hasWords([own.table_title, own.section, own.label].join(' '), words));
  return unique(fitting.map(({ series_id }) => series_id));
}

export async function printedRows(services: Services, company: string, request: RowRequest): Promise<PrintedRows> {
  const { words, basis, offset = 0, limit = Infinity } = request;
  const mart = await openMart(services);
  const { id, name } = await requireCompany(mart.sql, company);
  const ids = words?.trim() ? await idsWith(mart.sql, id, words) : undefined;
  // A balance does not tell by itself whether it ends a year, so years are picked from all the company's rows.
  const facts = onSpan(await seriesFactsOf(mart, id, basis === 'year' ? undefined : ids), basis);
  const rows = rowsOfFacts(facts).filter(({ series_id }) => ids?.includes(series_id) ?? true);
  return { company_id: id, company: name, total: rows.length, rows: rows.slice(offset, offset + limit) };
}

const COLUMNS = [
  ...(['company', 'company_id', 'series_id', 'table_title', 'section', 'label', 'scope', 'metric'] as const),
  ...(['period_end', 'quarter', 'basis', 'months', 'value', 'unit', 'currency', 'origin', 'proof', 'flags'] as const),
  ...(['report_id', 'page', 'printed_label', 'printed', 'fact_id'] as const),
];

/** One line a fact, in base units. */
export function rowTable({ rows }: PrintedRows): Sheet {
  const lineOf = (fact: SeriesFact) =>
    Object.fromEntries(COLUMNS.map((column) => [column, column === 'flags' ? fact.flags.join('; ') : fact[column]]));
  return withAnswerTypes({ columns: COLUMNS, rows: rows.flatMap(({ facts }) => facts.map(lineOf)) });
}
