// What picking one of a report's candidates settles.
import type { Services } from '../../adapters/services.js';
import { UsageError } from '../../domain/errors.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { SLOT_COLUMNS } from '../../domain/figures/fact-id.js';
import { codesWhere } from '../../domain/language/reasons.js';
import { groupBy } from '../../domain/lists.js';
import type { Slot, StoredCandidate } from '../../domain/mart/types.js';
import { evidenceFor } from './evidence.js';
import { twinsOf } from './keys.js';

/** Without a report, the period's own. */
export interface CandidateKey {
  report_id?: string;
  ordinal: number;
}

function pickedIn({ candidates }: Evidence, candidate: CandidateKey | undefined): StoredCandidate {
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
async function cellsBeside(
  services: Services,
  picked: StoredCandidate,
  companyId: string,
  replaces: string[],
): Promise<RowCell[]> {
  if (picked.form !== 'table') return [];
  const againstColumn = codesWhere(services.catalogue.reasons, ({ about }) => about === 'column');
  const sql = await services.db();
  const isAtCell = sql`(${sql(SLOT_COLUMNS)}) = (${companyId}, cells.period_end, cells.metric, cells.basis)`;
  const cells = await sql<RowCell[]>`
    select period_end, basis, months, value, currency, box, printed
    from raw.candidates as cells
    where (report_id, metric, page, label, form) = (${picked.report_id}, ${picked.metric}, ${picked.page}, ${picked.label}, 'table')
      and basis is not null and coalesce(reason_code, '') <> all (${againstColumn}::text[])
      and (abs(box[2] - ${picked.box[1]}) < 3 or abs(box[1] - ${picked.box[0]}) < 0.2)
      and not exists (
        select from raw.corrections
        where ${isAtCell} and undone_at is null and not is_replaced and coalesce(decision_id, id) <> all (${replaces}::uuid[])
      )
      and not exists (
        select from marts.metric_facts
        where ${isAtCell}
          and origin in ('reported', 'comparative') and report_id <> ${picked.report_id} and period_end <> ${picked.period_end}
      )`;
  const bySlot = groupBy(cells, ({ period_end, basis }) => `${period_end} ${basis}`);
  return [...bySlot.values()].flatMap((twins) =>
    twins.every(({ value }) => value === twins[0]!.value) ? twins[0]! : [],
  );
}

/** The picks in force that were made on a figure itself, as opposed to another cell of its row. */
export async function picksOn(services: Services, twins: Slot[]): Promise<string[]> {
  const { company_id, period_end, metric } = twins[0]!;
  const picks = await (await services.db())<{ id: string }[]>`
    select id from raw.corrections
    where (company_id, period_end, metric) = (${company_id}, ${period_end}::date, ${metric})
      and basis = any (${twins.map(({ basis }) => basis)}::text[]) and action = 'pick' and id = decision_id and undone_at is null`;
  return picks.map(({ id }) => id);
}

/** The candidate that a pick means, the label that it would teach, and the other cells that it would settle. */
export async function planPick(services: Services, slot: Slot, candidate: CandidateKey | undefined) {
  const picked = pickedIn(await evidenceFor(services, slot), candidate);
  const own = await twinsOf(services, slot);
  const isOpen = (cell: RowCell) =>
    !own.some(({ period_end, basis }) => period_end === cell.period_end && basis === cell.basis);
  // A sentence's opening words are no label, and neither is one that only its scope or period spoke against.
  const teaches =
    picked.form === 'table' &&
    !picked.accepted &&
    !picked.label.includes('›') &&
    services.catalogue.reasons[picked.reason_code ?? '']?.about === 'label';
  const replaces = await picksOn(services, own);
  const restOfRow = (await cellsBeside(services, picked, slot.company_id, replaces)).filter(isOpen);
  return { picked, label: teaches ? picked.label : null, restOfRow };
}
