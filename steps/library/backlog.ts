// The reports that have been read, and are not yet searchable.
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { intentOf } from '../../domain/library/questions.js';
import { quarterLabel } from '../../domain/periods.js';
import { allCompanies, companyMeant } from '../companies/list.js';
import type { Filters } from './search-space.js';

/** A search or a question. */
export interface Interest extends Pick<Filters, 'company' | 'year' | 'periods' | 'file'> {
  query?: string;
}

interface Waiting {
  id: string;
  company_id: string | null;
  period_end: string;
  source: string;
}

/** The ids of those that a search's filters let in: first of the companies and periods that its words name, and else the newest first. */
export async function backlogFor(services: Services, interest: Interest = {}): Promise<string[]> {
  const sql = await services.db();
  const waiting = await sql<Waiting[]>`
    select id, company_id, period_end, source from raw.reports
    where period_end is not null and not exists (select from raw.indexed_reports where report_id = id)
    order by period_end desc, created_at desc`;
  if (waiting.length === 0) return [];

  const { query, company, year, periods = [], file } = interest;
  const companies = await allCompanies(sql);
  const only = company && companyMeant(companies, company)?.id;
  const isLetIn = ({ company_id, period_end }: Waiting) =>
    (!only || company_id === only) &&
    (!year || period_end.startsWith(String(year))) &&
    (periods.length === 0 || periods.some((own) => quarterLabel(period_end).startsWith(own)));
  const named = query ? intentOf(query, services.catalogue, companies) : undefined;
  const urgency = ({ company_id, period_end, source }: Waiting) =>
    4 * Number(fileName(source) === fileName(file ?? '')) +
    2 * Number(named?.companies.some(({ id }) => id === company_id) ?? false) +
    Number(named?.periods.includes(period_end) ?? false);
  return waiting
    .filter(isLetIn)
    .sort((a, b) => urgency(b) - urgency(a))
    .map(({ id }) => id);
}

export const backlogNote = (count: number): string =>
  `${count} ${count === 1 ? 'report is' : 'reports are'} not yet searchable. Indexing goes on in the background, so try again in a while.`;
