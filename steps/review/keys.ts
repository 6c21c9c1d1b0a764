// The fact that a person means, and those that a decision about it settles too.
import type { Fragment } from 'postgres';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric, martBasis } from '../../domain/catalogue.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import type { Member } from '../../domain/figures/breakdown.js';
import { type FactKey, keyOfFactId } from '../../domain/figures/fact-id.js';
import { isSeriesId } from '../../domain/figures/printed-rows.js';
import type { BreakdownKind } from '../../domain/figures/query.js';
import { unique } from '../../domain/lists.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import type { Slot } from '../../domain/mart/types.js';
import { type Basis, monthOfDate, monthsIntoYear, parsePeriod, quarterLabel } from '../../domain/periods.js';
import { fold } from '../../domain/text.js';
import { requireCompany } from '../companies/list.js';
import { memberMeasuresOf } from '../figures/breakdowns.js';
import { atSlot } from '../figures/load.js';
import { freshMarts } from '../mart/fresh.js';

/** A fact by its id, or in words. */
export interface TypedKey {
  fact_id?: string;
  company?: string;
  period?: string;
  metric?: string;
  basis?: Basis;
  member?: string;
  /** These two are needed only where the rest fits several members' figures. */
  breakdown?: BreakdownKind;
  split?: number;
}

type InWords = TypedKey & Required<Pick<TypedKey, 'company' | 'period' | 'metric'>>;
type Printed = Pick<Member, 'period_end' | 'breakdown' | 'split' | 'member' | 'member_key' | 'basis' | 'months'>;

/** Holds for the rows of raw.decisions that are about a fact. */
export function isAbout(sql: Queries, key: FactKey): Fragment {
  const { cell } = key;
  if (cell)
    return sql`series_id is not null and report_id = ${cell.report_id} and page = ${cell.page} and box = ${cell.box}::float8[]`;
  return sql`
  ${atSlot(sql, key)} and (breakdown, split, member_key)
    is not distinct from (${key.breakdown ?? null}::text, ${key.split ?? null}::int, ${key.member_key ?? null}::text)`;
}

function assertBasis({ key, kind }: Measure, basis: Basis): void {
  if ((basis === 'instant') !== (kind === 'balance'))
    throw new UsageError(`${key} is a ${kind}, and has no basis ${basis}.`);
}

/** A quarter of a broken year is found by the calendar quarter it ends in. */
async function slotFor(services: Services, typed: InWords): Promise<Slot> {
  const sql = await services.db();
  const metric = findMetric({ metrics: measuresOf(services.catalogue) }, typed.metric);
  const [company, end] = [await requireCompany(sql, typed.company), parsePeriod(typed.period)];
  const basis = typed.basis ?? martBasis(metric);
  assertBasis(metric, basis);
  const [own] = await sql<{ period_end: string }[]>`
    select period_end from raw.reports where company_id = ${company.id} and date_trunc('quarter', period_end) = date_trunc('quarter', ${end}::date)
    order by period_end = ${end} desc limit 1`;
  return { company_id: company.id, period_end: own?.period_end ?? end, metric: metric.key, basis };
}

/** The members that a company's reports print, so that a withdrawn one can still be found. */
const printedMembers = async (services: Services, id: string, metric: string, quarter: string) => (await freshMarts(
  services,
))<Printed[]>`
  select distinct cells.period_end, breakdown, split, member, member_key, basis, months
  from staging.stg_breakdown_cells as cells join raw.reports on reports.id = report_id
  where company_id = ${id} and metric = ${metric} and to_char(cells.period_end, 'YYYY"Q"Q') = ${quarter}
  order by breakdown, split, basis`;

async function memberFor(services: Services, typed: InWords, member: string): Promise<FactKey> {
  const { id, name } = await requireCompany(await services.db(), typed.company);
  const { key } = findMetric({ metrics: memberMeasuresOf(services) }, typed.metric);
  const quarter = quarterLabel(parsePeriod(typed.period));
  const printed = await printedMembers(services, id, key, quarter);
  const named = printed.filter((own) =>
    [own.member, own.member_key].some((text) => fold(text) === fold(member.trim())),
  );
  const fitting = named.filter((own) =>
    (['breakdown', 'split', 'basis'] as const).every((field) => (typed[field] ?? own[field]) === own[field]),
  );
  const [first] = fitting;
  if (!first) {
    const members = unique(printed.map((own) => own.member));
    const advice = members.length ? ` The members are ${members.join(', ')}.` : '';
    throw new KvartalError('not_found', `${name} has no ${key} for "${member}" in ${quarter}.${advice}`);
  }
  const open = (['breakdown', 'split', 'months'] as const).find((field) =>
    fitting.some((own) => own[field] !== first[field]),
  );
  if (open) {
    const field = open === 'months' ? 'basis' : open;
    throw new UsageError(
      `"${member}" fits several figures. Give the ${field}: ${unique(fitting.map((own) => own[field])).join(' or ')}.`,
    );
  }
  const alike = named.filter((own) => own.breakdown === first.breakdown && own.months === first.months);
  const split = alike.some((own) => own.split !== first.split) ? first.split : null;
  const { period_end, breakdown, member_key, basis } = first;
  return { company_id: id, period_end, metric: key, basis, breakdown, split, member_key };
}

async function seriesKey(
  services: Services,
  company: string,
  { period_end, metric, basis }: Omit<Slot, 'company_id'>,
): Promise<Slot> {
  return { company_id: (await requireCompany(await services.db(), company)).id, period_end, metric, basis };
}

export async function keyFor(services: Services, typed: TypedKey): Promise<FactKey> {
  const { fact_id, company, period, metric, member } = typed;
  if (fact_id) {
    const key = keyOfFactId(fact_id);
    const { company_id, period_end, member_key, split, ...rest } = key;
    if (isSeriesId(key.metric)) return seriesKey(services, company_id, key);
    if (!member_key) {
      const measure = findMetric({ metrics: measuresOf(services.catalogue) }, key.metric);
      assertBasis(measure, key.basis);
      return { ...key, metric: measure.key, company_id: (await requireCompany(await services.db(), company_id)).id };
    }
    return memberFor(services, { ...rest, company: company_id, period: period_end, split: split! }, member_key);
  }
  if (!company || !period || !metric) throw new UsageError('Give a fact_id, or a company, a period and a metric.');
  if (isSeriesId(metric))
    return seriesKey(services, company, { period_end: parsePeriod(period), metric, basis: typed.basis ?? 'quarter' });
  const words = { ...typed, company, period, metric };
  return member ? memberFor(services, words, member) : slotFor(services, words);
}

export async function monthsOf(services: Services, { company_id, period_end, basis }: Slot): Promise<number | null> {
  if (basis !== 'ytd') return { instant: null, quarter: 3, r12: 12 }[basis];
  const [report] = await (await services.db())<{ period_end: string; months_into_year: number }[]>`
    select period_end, months_into_year from raw.reports where company_id = ${company_id} and period_end >= ${period_end} order by period_end limit 1`;
  const end = monthOfDate(period_end);
  return report
    ? monthsIntoYear(end, { end: monthOfDate(report.period_end), monthsIntoYear: report.months_into_year })
    : (end % 12) + 1;
}

/** A fact, and those that are the same figure on another basis, as a first quarter is its own year to date. */
export async function twinsOf(services: Services, key: FactKey): Promise<FactKey[]> {
  if (key.breakdown) {
    const printed = await printedMembers(services, key.company_id, key.metric, quarterLabel(key.period_end));
    const own = printed.filter(
      ({ breakdown, member_key }) => breakdown === key.breakdown && member_key === key.member_key,
    );
    const months = own.find(({ basis }) => basis === key.basis)?.months;
    return unique([key.basis, ...own.filter((one) => one.months === months).map(({ basis }) => basis)]).map(
      (basis) => ({ ...key, basis }),
    );
  }
  const twin = ({ quarter: 'ytd', ytd: 'quarter' } as Partial<Record<Basis, Basis>>)[key.basis];
  return twin && (await monthsOf(services, { ...key, basis: 'ytd' })) === 3 ? [key, { ...key, basis: twin }] : [key];
}
