import { groupBy } from '../../domain/lists.js';
import { randomUUID } from 'node:crypto';
import { insertRows, lockFor } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { findMetric, martBasis, type Metric } from '../../domain/catalogue.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { codesWhere } from '../../domain/language/reasons.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import type { Correction, Fact, Slot, StoredCandidate } from '../../domain/mart/types.js';
import {
  type Basis,
  monthOfDate,
  monthsIntoYear,
  parsePastPeriod,
  parsePeriod,
  quarterLabel,
} from '../../domain/periods.js';
import { parseTypedValue } from '../../domain/input/typed-values.js';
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

function pickedIn({ candidates }: Evidence, candidate: Decision['candidate']): StoredCandidate {
  const picked = candidates.find(
    ({ report_id, ordinal }) =>
      ordinal === candidate?.ordinal && report_id === (candidate.report_id ?? candidates[0]!.report_id),
  );
  if (!picked)
    throw new UsageError('There is no such candidate for that period and basis. `kvartal explain` lists them.');
  return picked;
}

type RowCell = Pick<Slot, 'period_end' | 'basis'> &
  Pick<StoredCandidate, 'months' | 'value' | 'currency' | 'box' | 'printed'>;

/**
 * The other cells of a picked table row. A slot is left alone if the row has two cells for it, if it has been decided, or if it
 * is of another period, and another report has given it a value.
 */
async function cellsBeside(services: Services, picked: StoredCandidate, companyId: string): Promise<RowCell[]> {
  if (picked.form !== 'table') return [];
  const againstColumn = codesWhere(services.catalogue.reasons, ({ about }) => about === 'column');
  const cells = await (await services.db())<RowCell[]>`
    select period_end, basis, months, value, currency, box, printed
    from raw.candidates as cells
    where (report_id, metric, page, label, form) = (${picked.report_id}, ${picked.metric}, ${picked.page}, ${picked.label}, 'table')
      and basis is not null and coalesce(reason_code, '') <> all (${againstColumn}::text[])
      and (abs(box[2] - ${picked.box[1]}) < 3 or abs(box[1] - ${picked.box[0]}) < 0.2)
      and not exists (
        select from raw.corrections
        where (company_id, period_end, metric, basis) = (${companyId}, cells.period_end, cells.metric, cells.basis) and undone_at is null
      )
      and not exists (
        select from marts.metric_facts
        where (company_id, period_end, metric, basis) = (${companyId}, cells.period_end, cells.metric, cells.basis)
          and origin in ('reported', 'comparative') and report_id <> ${picked.report_id} and period_end <> ${picked.period_end}
      )`;
  const bySlot = groupBy(cells, ({ period_end, basis }) => `${period_end} ${basis}`);
  return [...bySlot.values()].flatMap((twins) =>
    twins.every(({ value }) => value === twins[0]!.value) ? twins[0]! : [],
  );
}

/** The candidate that a pick means, the label that it would teach, and the other cells that it would settle. */
export async function planPick(services: Services, slot: Slot, candidate: Decision['candidate']) {
  const picked = pickedIn(await evidenceFor(services, slot), candidate);
  const own = await twinSlots(services, slot);
  const isOpen = (cell: RowCell) =>
    !own.some(({ period_end, basis }) => period_end === cell.period_end && basis === cell.basis);
  // A sentence's opening words are no label, and neither is one that only its scope or period spoke against.
  const teaches =
    picked.form === 'table' &&
    !picked.accepted &&
    !picked.label.includes('›') &&
    services.catalogue.reasons[picked.reason_code ?? '']?.about === 'label';
  const restOfRow = (await cellsBeside(services, picked, slot.company_id)).filter(isOpen);
  return { picked, label: teaches ? picked.label : null, restOfRow };
}

function traced({ value, currency, report_id, page, box, label, printed }: Fact | StoredCandidate) {
  return { value, currency, report_id, page, box, label, printed };
}

/** The value that a decision other than a pick gives, and the place that it can be traced to. */
function figureFor({ action, value }: Decision, metric: Metric, { fact, currency, company, period_end }: Evidence) {
  if (action === 'not_reported') return { value: null };
  if (action === 'set') {
    const typed = parseTypedValue(value ?? '', metric);
    return { value: typed.value, currency: currency && (typed.currency ?? currency), printed: value };
  }
  if (!fact) throw new UsageError(`${company} has no ${metric.key} for ${quarterLabel(period_end)} to confirm.`);
  return traced(fact);
}

/** Stores a decision beside the extraction, and brings the mart up to date with it. The same one twice in a row is one. */
export async function correctFigure(services: Services, slot: Slot, decision: Decision): Promise<Evidence> {
  parsePastPeriod(slot.period_end);
  const { action, reason = '' } = decision;
  const pick = action === 'pick' ? await planPick(services, slot, decision.candidate) : undefined;
  const figure = pick
    ? { ...traced(pick.picked), teaches_label: pick.label !== null }
    : figureFor(decision, findMetric(services.catalogue, slot.metric), await evidenceFor(services, slot));
  const decided = { decision_id: randomUUID(), action, months: await monthsOf(services, slot), reason, ...figure };
  const own = (await twinSlots(services, slot)).map((twin) => ({ ...twin, ...decided }));
  // The figure that the decision was made on has the decision's own id.
  const rows = [...own, ...(pick?.restOfRow ?? []).map((cell) => ({ ...own[0]!, ...cell }))].map((row, at) => ({
    id: at === 0 ? decided.decision_id : randomUUID(),
    ...row,
  }));
  await (
    await services.db()
  ).begin(async (tx) => {
    await lockFor(tx, `corrections of ${slot.company_id}`);
    const [latest] = await tx<Correction[]>`
      select * from raw.corrections where ${atSlot(tx, slot)} and undone_at is null order by created_at desc limit 1`;
    const isRepeat =
      latest?.action === action &&
      latest.value === figure.value &&
      latest.currency === (figure.currency ?? null) &&
      (!reason || latest.reason === reason);
    if (isRepeat) return;
    await insertRows(tx, 'raw.corrections', rows);
    await markStale(tx, [slot.company_id], 'raw.corrections');
  });
  await buildMarts(services);
  return evidenceFor(services, slot);
}

/** Undoes the latest decision about a figure, with the rest of its row. It stays on record. */
export async function undoCorrection(services: Services, slot: Slot): Promise<Evidence> {
  const slots = await twinSlots(services, slot);
  await (
    await services.db()
  ).begin(async (tx) => {
    for (const own of slots) {
      const [latest] = await tx<{ id: string; decision_id: string | null }[]>`
        select id, decision_id from raw.corrections where ${atSlot(tx, own)} and undone_at is null order by created_at desc limit 1`;
      if (own === slot && !latest) throw new KvartalError('not_found', 'That figure has no correction to undo.');
      await tx`update raw.corrections set undone_at = now() where id = ${latest?.id ?? null} or decision_id = ${latest?.decision_id ?? null}`;
      // Corrections from before decisions had ids are undone slot by slot.
      if (latest?.decision_id) break;
    }
    await markStale(tx, [slot.company_id], 'raw.corrections');
  });
  await buildMarts(services);
  return evidenceFor(services, slot);
}

export const listCorrections = async (services: Services): Promise<Correction[]> =>
  (await services.db())<Correction[]>`select * from raw.corrections order by created_at desc`;
