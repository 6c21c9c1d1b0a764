import { type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { PrintedRow } from '../../domain/series/types.js';
import type { RowAnswers } from '../extract/name-rows.js';

/** Adds to what a model has said of a report's rows. */
export async function saveRowNamings(
  tx: Queries,
  reportId: string,
  rows: PrintedRow[],
  answers: RowAnswers,
): Promise<void> {
  const all = [...answers.passedOver.map((position) => ({ position, metric: null, sign: null })), ...answers.named];
  const byPlace = new Map(
    all.map(({ position, metric, sign }) => {
      const { page, cells } = rows.find((row) => row.position === position)!;
      const { box } = cells[0]!;
      return [`${page} ${box.join()}`, { report_id: reportId, page, box, metric, sign }];
    }),
  );
  await upsertRows(tx, 'raw.row_namings', ['report_id', 'page', 'box'], [...byPlace.values()]);
}
