import { insertRows, type Queries } from '../../adapters/db/sql.js';
import type { Quoted } from '../../domain/commitments/types.js';

/** Replaces a report's commitments, ratings or excerpts. */
export async function saveQuoted(
  tx: Queries,
  table: 'raw.commitments' | 'raw.ratings' | 'raw.excerpts',
  reportId: string,
  rows: Quoted[],
): Promise<void> {
  await tx`delete from ${tx(table)} where report_id = ${reportId}`;
  await insertRows(
    tx,
    table,
    rows.map((row, ordinal) => ({ report_id: reportId, ordinal, ...row })),
  );
}
