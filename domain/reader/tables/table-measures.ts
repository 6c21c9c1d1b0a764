import type { Table } from '../../layout/types.js';
import { groupBy } from '../../lists.js';

const MEASURE = /\b(?:EPRA )?(NRV|NTA|NDV)\b/i;
const NET_ASSET_VALUE = /^(?:substansvärde|net asset value|(?:EPRA )?NAV)(?!\p{L})/iu;

/** EPRA's own table has a column for each of NRV, NTA and NDV. This gives a table for each, with the measure in its labels. */
export function tablesByMeasure(table: Table): Table[] {
  const columnsByMeasure = groupBy([...table.columns.keys()], (at) => MEASURE.exec(table.columns[at]!.header)?.[1]);
  columnsByMeasure.delete(undefined);
  if (columnsByMeasure.size === 0) return [];
  const rows = table.rows.filter(({ label }) => NET_ASSET_VALUE.test(label));
  if (rows.length === 0) return [];
  return [...columnsByMeasure].map(([measure, own]) => ({
    ...table,
    columns: own.map((at) => ({
      ...table.columns[at]!,
      header: table.columns[at]!.header.replace(MEASURE, '').trim(),
    })),
    rows: rows.map((row) => ({
      ...row,
      label: `${measure} › ${row.label}`,
      cells: own.map((at) => row.cells[at] ?? null),
    })),
  }));
}
