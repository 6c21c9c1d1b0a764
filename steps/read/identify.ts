import type { Services } from '../../adapters/services.js';
import { type Company, findCompany, likeness } from '../../domain/companies.js';
import { KvartalError } from '../../domain/errors.js';
import { companyOf, type Issuer } from '../../domain/issuers.js';
import {
  endDate,
  monthOfDate,
  monthsIntoYear,
  parsePastPeriod,
  quarterLabel,
  type ReportPeriod,
} from '../../domain/periods.js';
import { identifyReport } from '../../domain/reader/identity/identify.js';
import type { ReportIdentity } from '../../domain/reader/types.js';
import { allCompanies } from '../companies/list.js';
import { layoutOf } from './layouts.js';

/** What the caller says that a report is. */
export interface Assignment {
  company?: string;
  periodEnd?: string;
  /** A person's word beats the content. Otherwise a report that says something else is refused. */
  overrides?: boolean;
}

export interface IdentifiedReport extends ReportIdentity {
  id: string;
  pageCount: number;
  ocrPages: number;
  isCompanyAssigned: boolean;
  isPeriodAssigned: boolean;
  notes: string[];
}

/** True when a period end is the one asked for. A quarter of a broken year counts as the calendar quarter it ends in. */
export const isPeriod = (end: string, wanted: string): boolean => quarterLabel(end) === quarterLabel(wanted);

async function earlierAssignment(services: Services, id: string): Promise<Assignment> {
  const [row] = await (await services.db())<{ company: string | null; period_end: string | null }[]>`
    select
      (select name from raw.companies where id = company_id and is_company_assigned) as company,
      case when is_period_assigned then period_end end as period_end
    from raw.reports where id = ${id}`;
  return { company: row?.company ?? undefined, periodEnd: row?.period_end ?? undefined };
}

function periodEnding(date: string, own: ReportPeriod | null): ReportPeriod {
  const end = monthOfDate(date);
  return { end, monthsIntoYear: own ? monthsIntoYear(end, own) : end % 3 === 2 ? (end % 12) + 1 : 12 };
}

/** Whether a report would be filed under the named company by its own content. */
function isIssuer(issuer: Issuer, name: string, companies: Company[]): boolean {
  const [own, named] = [companyOf(companies, issuer), findCompany(companies, name)];
  return named ? own === named : [issuer.name, own?.name ?? ''].some((one) => likeness(one, name) > 0);
}

/** Parses a stored PDF and says whose report it is, and for when. */
export async function identifyFile(services: Services, id: string, given: Assignment = {}): Promise<IdentifiedReport> {
  const layout = await layoutOf(services, id);
  const companies = await allCompanies(await services.db());
  const own = identifyReport(layout, companies);
  const earlier = await earlierAssignment(services, id);
  const nameOf = (typed: string | null | undefined) =>
    typed ? (findCompany(companies, typed)?.name ?? typed.trim()) : undefined;
  const notes: string[] = [];
  const conflict = (text: string) => {
    if (!given.overrides) throw new KvartalError('mismatch', `${text}.`);
    notes.push(`${text}; it is filed as you asked.`);
  };

  const [knownCompany, givenCompany] = [earlier.company ?? own.company, nameOf(given.company)];
  const isSameCompany =
    givenCompany &&
    (earlier.company ? earlier.company === givenCompany : own.issuer && isIssuer(own.issuer, givenCompany, companies));
  const sameName = knownCompany === givenCompany ? ` with the number ${own.issuer?.registrationNumber}` : '';
  if (knownCompany && givenCompany && !isSameCompany)
    conflict(`The report reads as ${knownCompany}'s${sameName}, not ${givenCompany}'s`);
  const knownEnd = earlier.periodEnd ?? (own.period ? endDate(own.period.end) : undefined);
  const isSamePeriod = knownEnd && given.periodEnd && isPeriod(knownEnd, given.periodEnd);
  if (knownEnd && given.periodEnd && !isSamePeriod)
    conflict(`The report reads as one for ${quarterLabel(knownEnd)}, not ${quarterLabel(given.periodEnd)}`);

  const assignedEnd = (isSamePeriod ? undefined : given.periodEnd) ?? earlier.periodEnd;
  if (assignedEnd) parsePastPeriod(assignedEnd);
  return {
    ...own,
    id,
    company: (isSameCompany ? knownCompany : (givenCompany ?? knownCompany)) ?? null,
    period: assignedEnd ? periodEnding(assignedEnd, own.period) : own.period,
    pageCount: layout.pages.length,
    ocrPages: layout.pages.filter((page) => page.textSource === 'ocr').length,
    isCompanyAssigned: Boolean(earlier.company ?? (givenCompany && !isSameCompany)),
    isPeriodAssigned: Boolean(assignedEnd),
    notes,
  };
}
