import { randomUUID } from 'node:crypto';
import { insertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric, martBasis, type Metric } from '../../domain/catalogue.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import type { Correction, Evidence, Slot } from '../../domain/mart-types.js';
import { type Basis, monthOfDate, monthsIntoYear, parsePeriod, quarterLabel } from '../../domain/periods.js';
import { parseTypedValue } from '../../domain/typed-values.js';
import { requireCompany } from '../companies/list.js';
import { buildMarts, markStale } from '../transform/build-marts.js';
import { atSlot, evidenceFor } from './evidence.js';

export interface TypedSlot {
  company: string;
  period: string;
  metric: string;
  basis?: Basis;
}

export interface Decision {
  action: Correction['action'];
  /** For `set`. */
  value?: string;
  /** For `pick`. Without a report, the period's own. */
  candidate?: { report_id?: string; ordinal: number };
  reason?: string;
}

/** The slot that a user means. A quarter of a broken year is found by the calendar quarter it ends in. */
export async function slotFor(services: Services, typed: TypedSlot): Promise<Slot> {
  const sql = await services.db();
  const [metric, company, end] = [
    findMetric(services.catalogue, typed.metric),
    await requireCompany(sql, typed.company),
    parsePeriod(typed.period),
  ];
  const basis = typed.basis ?? martBasis(metric);
  if ((basis === 'instant') !== (metric.kind === 'balance'))
    throw new UsageError(`${metric.key} is a ${metric.kind}, and has no basis ${basis}.`);
  const [own] = await sql<{ period_end: string }[]>`
    select period_end from raw.reports where company_id = ${company.id} and date_trunc('quarter', period_end) = date_trunc('quarter', ${end}::date)
    order by period_end = ${end} desc limit 1`;
  return { company_id: company.id, period_end: own?.period_end ?? end, metric: metric.key, basis };
}

async function monthsOf(services: Services, { company_id, period_end, basis }: Slot): Promise<number | null> {
  if (basis !== 'ytd') return { instant: null, quarter: 3, r12: 12 }[basis];
  const [report] = await (await services.db())<{ period_end: string; months_into_year: number }[]>`
    select period_end, months_into_year from raw.reports where company_id = ${company_id} and period_end >= ${period_end} order by period_end limit 1`;
  const end = monthOfDate(period_end);
  return report
    ? monthsIntoYear(end, { end: monthOfDate(report.period_end), monthsIntoYear: report.months_into_year })
    : (end % 12) + 1;
}

/** A first quarter is its own year to date, so the two are corrected together. */
async function twinSlots(services: Services, slot: Slot): Promise<Slot[]> {
  const twin = ({ quarter: 'ytd', ytd: 'quarter' } as Partial<Record<Basis, Basis>>)[slot.basis];
  return twin && (await monthsOf(services, { ...slot, basis: 'ytd' })) === 3
    ? [slot, { ...slot, basis: twin }]
    : [slot];
}

/** The value that a decision gives, and the place that it can be traced to. */
function figureFor(
  { action, value, candidate }: Decision,
  metric: Metric,
  { fact, candidates, currency, company, period_end }: Evidence,
): object {
  const traced = (source: NonNullable<typeof fact> | (typeof candidates)[number]) => {
    const { report_id, page, box, label, printed } = source;
    return { value: source.value, currency: source.currency, report_id, page, box, label, printed };
  };
  if (action === 'not_reported') return {};
  if (action === 'set') {
    const typed = parseTypedValue(value ?? '', metric);
    return { value: typed.value, currency: currency && (typed.currency ?? currency), printed: value };
  }
  if (action === 'confirm') {
    if (!fact) throw new UsageError(`${company} has no ${metric.key} for ${quarterLabel(period_end)} to confirm.`);
    return traced(fact);
  }
  const picked = candidates.find(
    ({ report_id, ordinal }) =>
      ordinal === candidate?.ordinal && report_id === (candidate.report_id ?? candidates[0]!.report_id),
  );
  if (!picked)
    throw new UsageError(`There is no such candidate for that period and basis. \`kvartal explain\` lists them.`);
  // A sentence's opening words are no label, and neither is one that only its scope or period spoke against.
  return {
    ...traced(picked),
    teaches_label:
      picked.form === 'table' &&
      !picked.accepted &&
      !picked.label.includes('›') &&
      /label|another measure|plainer/.test(picked.reason),
  };
}

/** Stores a decision beside the extraction, and brings the mart up to date with it. */
export async function correctFigure(services: Services, slot: Slot, decision: Decision): Promise<Evidence> {
  const figure = figureFor(decision, findMetric(services.catalogue, slot.metric), await evidenceFor(services, slot));
  const decided = {
    action: decision.action,
    months: await monthsOf(services, slot),
    reason: decision.reason ?? '',
    ...figure,
  };
  const rows = (await twinSlots(services, slot)).map((own) => ({ id: randomUUID(), ...own, ...decided }));
  await (
    await services.db()
  ).begin(async (tx) => {
    await insertRows(tx, 'raw.corrections', rows);
    await markStale(tx, [slot.company_id]);
  });
  await buildMarts(services);
  return evidenceFor(services, slot);
}

/** Undoes the latest correction of a figure. It stays on record. */
export async function undoCorrection(services: Services, slot: Slot): Promise<Evidence> {
  const slots = await twinSlots(services, slot);
  await (
    await services.db()
  ).begin(async (tx) => {
    for (const own of slots) {
      const undone = await tx`
        update raw.corrections set undone_at = now()
        where id = (select id from raw.corrections where ${atSlot(tx, own)} and undone_at is null order by created_at desc limit 1)`;
      if (own === slot && !undone.count) throw new KvartalError('not_found', 'That figure has no correction to undo.');
    }
    await markStale(tx, [slot.company_id]);
  });
  await buildMarts(services);
  return evidenceFor(services, slot);
}

export const listCorrections = async (services: Services): Promise<Correction[]> =>
  (await services.db())<Correction[]>`select * from raw.corrections order by created_at desc`;
