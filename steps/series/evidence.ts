// What stands behind a figure of a printed row, and the cell that decisions about it hold on to.
import type { Services } from '../../adapters/services.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { type FactKey, factIdOf, type PrintedCell, slotOf } from '../../domain/figures/fact-id.js';
import type { SettledFact } from '../../domain/figures/printed-rows.js';
import type { Correction, Fact } from '../../domain/mart/types.js';
import { quarterLabel } from '../../domain/periods.js';
import { requireCompany } from '../companies/list.js';
import { type Mart, openMart } from '../mart/open.js';
import { isAbout } from '../review/keys.js';

async function settledAt({ sql, relation }: Mart, key: FactKey): Promise<SettledFact> {
  const isIt = () => sql`
    company_id = ${key.company_id} and series_id = ${key.metric} and period_end = ${key.period_end} and basis = ${key.basis}`;
  const [fact] = await sql<SettledFact[]>`select * from ${relation('series_facts')} where ${isIt()}`;
  if (fact) return fact;
  const [withdrawn] = await sql<SettledFact[]>`
    select
      company_id, company, series_id, table_title, section, label, printed_label, metric, period_end, basis, months, value, unit,
      printings.currency, report_id, page, box, printed, comparative_value, scope, position, 'corrected' as origin, null as proof,
      '{}'::text[] as flags, ${quarterLabel(key.period_end)}::text as quarter, ${factIdOf(key)}::text as fact_id
    from ${relation('int_series_printings')} as printings join ${relation('stg_companies')} using (company_id)
    where ${isIt()} and precedence = 1`;
  if (withdrawn) return withdrawn;
  throw new KvartalError(
    'not_found',
    `No printed row has the id ${factIdOf(key)}. A row's id may change as reports are added, and \`kvartal rows --json\` gives today's.`,
  );
}

const cellOf = ({ origin, report_id, page, box }: SettledFact): PrintedCell | undefined =>
  origin !== 'derived' && report_id && page && box ? { report_id, page, box } : undefined;

/** A row's printed figure, and its key with the cell that it stands in. */
export async function printedFigure(services: Services, key: FactKey): Promise<{ key: FactKey; fact: SettledFact }> {
  const fact = await settledAt(await openMart(services), key);
  const cell = cellOf(fact);
  if (cell) return { key: { ...key, cell }, fact };
  throw new UsageError(
    `"${fact.label}" is not printed for ${quarterLabel(key.period_end)}, but worked out. Correct the year-to-date figure that it rests on.`,
  );
}

export async function seriesEvidence(services: Services, asked: FactKey): Promise<Evidence> {
  const mart = await openMart(services);
  const company = await requireCompany(mart.sql, asked.company_id);
  const key = { ...asked, company_id: company.id };
  const settled = await settledAt(mart, key);
  const [cell, { value }] = [cellOf(settled), settled];
  const corrections = cell
    ? await mart.sql<Correction[]>`
        select * from raw.decisions where ${isAbout(mart.sql, { ...key, cell })} order by created_at desc`
    : [];
  // In the shape of every other fact. No row is adjusted for splits.
  const fact = { ...settled, kind: 'series', metric: key.metric, split_adjusted_value: value };
  return {
    ...slotOf(key),
    company: company.name,
    fact_id: factIdOf(key),
    fact: value === null ? null : (fact as unknown as Fact),
    currency: settled.currency,
    ...{ cell: null, inputs: [], price: null, withheld_because: null, withheld_code: null, table: null },
    candidates: [],
    corrections,
    row: settled,
  };
}
