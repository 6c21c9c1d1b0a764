// Brings an analyst's own workbook up to a report. The workbook is never stored, and goes to no model.
import { MEGABYTE } from '../../adapters/files.js';
import { type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { dayInSweden, monthOfDate, quarterLabel } from '../../domain/periods.js';
import { blocksOf } from '../../domain/update/headers.js';
import { logSheet } from '../../domain/update/log-sheet.js';
import { type ModelRow, modelRowsOf } from '../../domain/update/model-rows.js';
import { type Plan, planUpdate } from '../../domain/update/plan.js';
import type { Source } from '../../domain/update/sources.js';
import type { Choices, Update } from '../../domain/update/types.js';
import { cellName, type Grid } from '../../domain/update/workbook.js';
import { requireCompany } from '../companies/list.js';
import { reportsFor } from '../companies/reports.js';
import { saveEstimates } from '../estimates/store.js';
import { openMart } from '../mart/open.js';
import { companyOfWorkbook } from './find-company.js';
import { sourcesOf } from './sources.js';

export const MAX_WORKBOOK_MB = 25;
/** The source that a workbook's estimates are kept under. */
const ESTIMATE_SOURCE = 'model';

export interface UpdateRequest {
  bytes: Uint8Array;
  company?: string;
  period?: string;
  choices?: Choices;
  /** Nothing is stored, and no workbook is made. */
  isPreview?: boolean;
}

function dueRows(grids: Grid[], end: string): ModelRow[] {
  const columns = grids.flatMap(blocksOf).flatMap((block) => block.columns);
  if (columns.some((column) => column.end === monthOfDate(end)))
    return grids.flatMap((grid) => modelRowsOf(grid, monthOfDate(end)));
  throw new UsageError(
    `No sheet has one column for ${quarterLabel(end)}. Add one with that header, since kvartal inserts none.`,
    { code: 'no_period_column', params: { quarter: quarterLabel(end) } },
  );
}

/** The new choices, by the keys of their rows. */
function choicesFor(rows: ModelRow[], sources: Source[], choices: Choices): Map<string, string | null> {
  const plain = (name: string) => name.replaceAll("'", '').toUpperCase();
  return new Map(
    Object.entries(choices).map(([cell, key]) => {
      const row = rows.find((own) => plain(cellName(own.sheet, own.row, own.due.column)) === plain(cell));
      if (!row) throw new UsageError(`${cell} is not one of the period's input cells.`);
      if (key !== null && !sources.some((source) => source.key === key))
        throw new UsageError(
          `"${key}" is no metric or printed row of the company. The candidates of ${cell} have their keys.`,
        );
      return [row.key, key];
    }),
  );
}

async function remember(
  tx: Queries,
  { company_id, period_end }: Update,
  plan: Plan,
  chosen: Map<string, string | null>,
) {
  const links = [...chosen].map(([row_key, key]) => ({ company_id, row_key, key, chosen_at: new Date() }));
  await upsertRows(tx, 'raw.workbook_links', ['company_id', 'row_key'], links);
  const estimates = plan.estimates.map(({ offer: { source, printing }, label, value }) => ({
    ...{ company_id, period_end, metric: source.key, basis: printing.basis, source: ESTIMATE_SOURCE },
    ...{ value, currency: printing.fact.currency, label, made_on: dayInSweden(new Date()) },
  }));
  // A figure may stand in several rows. The first one's estimate is saved last, and counts.
  await saveEstimates(tx, estimates.toReversed());
}

export async function updateWorkbook(
  services: Services,
  request: UpdateRequest,
): Promise<{ update: Update; bytes?: Uint8Array }> {
  const { bytes, period, choices = {} } = request;
  if (bytes.length > MAX_WORKBOOK_MB * MEGABYTE)
    throw new KvartalError('too_large', `The workbook is larger than the limit of ${MAX_WORKBOOK_MB} MB.`);
  const grids = await services.workers().run('grids', bytes);
  if (!grids.some((grid) => blocksOf(grid).length))
    throw new UsageError('No sheet has a row of periods, such as Q1 25 and Q2 25, above its figures.', {
      code: 'no_period_row',
      params: {},
    });
  const mart = await openMart(services);
  const { sql } = mart;
  const { id, name } = await requireCompany(sql, request.company || (await companyOfWorkbook(mart, grids)));
  const { all: reports, end: period_end } = await reportsFor(sql, { id, name }, period);
  const rows = dueRows(grids, period_end);
  const sources = await sourcesOf(mart, id);
  const chosen = choicesFor(rows, sources, choices);
  const earlier = await sql<
    { row_key: string; key: string | null }[]
  >`select row_key, key from raw.workbook_links where company_id = ${id}`;

  const plan = planUpdate(
    rows,
    sources,
    new Map([...earlier.map(({ row_key, key }) => [row_key, key] as const), ...chosen]),
  );
  const { written, carried, left, differences, edits } = plan;
  const update = {
    company_id: id,
    company: name,
    period_end,
    quarter: quarterLabel(period_end),
    written,
    carried,
    left,
    differences,
  };
  if (request.isPreview) return { update };
  const added = logSheet(update, (report) => fileName(reports.find((own) => own.id === report)?.source ?? ''));
  const edited = await services.workers().run('editedWorkbook', { bytes, edits, added });
  await (await services.db()).begin((tx) => remember(tx, update, plan, chosen));
  return { update, bytes: edited };
}
