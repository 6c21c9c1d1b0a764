import { findIn, says, without } from '../../language/word-lists.js';
import type { Table } from '../../layout/types.js';
import { groupBy } from '../../lists.js';

const measureIn = (header: string): string | undefined => findIn(header, 'epra_measure')?.[0].toUpperCase();

/** EPRA's own table has a column for each of NRV, NTA and NDV. This gives a table for each, with the measure in its labels. */
export function tablesByMeasure(table: Table): Table[] {
  const columnsByMeasure = groupBy([...table.columns.keys()], (at) => measureIn(table.columns[at]!.header));
  columnsByMeasure.delete(undefined);
  if (columnsByMeasure.size === 0) return [];
  const rows = table.rows.filter(({ label }) => says(label, 'net_asset_value_row'));
  if (rows.length === 0) return [];
  return [...columnsByMeasure].map(([measure, own]) => ({
    ...table,
    columns: own.map((at) => ({
      ...table.columns[at]!,
      header: without(table.columns[at]!.header, 'epra_measure').trim(),
    })),
    rows: rows.map((row) => ({
      ...row,
      label: `${measure} › ${row.label}`,
      cells: own.map((at) => row.cells[at] ?? null),
    })),
  }));
}
