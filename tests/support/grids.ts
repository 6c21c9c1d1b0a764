// Workbooks' cells and reports' figures, written short.
import { monthOf } from '../../domain/periods.js';

const cellOf = (content) =>
  typeof content === 'string' && content.startsWith('=')
    ? { value: null, formula: content.slice(1) }
    : content === null || typeof content === 'object'
      ? (content ?? undefined)
      : { value: content };

export const gridOf = (rows) => ({ name: 'Model', rows: rows.map((cells) => cells.map(cellOf)) });

/** A printed row with a figure for each quarter from 2025Q1, in tenths of millions. */
export function sourceOf(key, values, { flags = [], restated = {} } = {}) {
  const printing = (at, value, printedAt = at) => ({
    ...{ end: monthOf(2025, 3 * at + 3), printedFor: monthOf(2025, 3 * printedAt + 3) },
    ...{ basis: 'quarter', months: 3, value: Math.round(value * 1e6), step: 1e5 },
  });
  const fact = {
    fact_id: key,
    label: key,
    origin: 'reported',
    report_id: 'r',
    page: 2,
    box: null,
    flags,
    currency: 'SEK',
  };
  return {
    ...{ key, label: key, table: null, isMetric: false, isOfGroup: true, isAdditive: true },
    printings: [
      ...values.map((value, at) => ({ ...printing(at, value), fact })),
      ...Object.entries(restated).map(([at, value]) => printing(Number(at), value, 3)),
    ],
  };
}
