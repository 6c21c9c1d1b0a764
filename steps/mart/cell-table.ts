import { WORDS } from '../../domain/ask/answer-words.js';
import { caveatsText } from '../../domain/ask/wording.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { fileName } from '../../domain/display/format.js';
import { causeKeyOf, type Figures, isFigure } from '../../domain/figures/cell.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';

const COLUMNS = [
  'company',
  'company_id',
  'metric',
  'period_end',
  'quarter',
  'basis',
  'months',
  'value',
  'unit',
  'currency',
];
const CHANGE_COLUMNS = ['change', 'change_pct', 'base_period_end', 'base_value'];
const SOURCE_COLUMNS = ['price_date', 'origin', 'report', 'page', 'flags', 'notes'];

/** One row a cell, in base units, each with its own span, currency and price date. */
export function cellTable({ cells, query }: Figures, catalogue: Catalogue) {
  const measures = new Map(measuresOf(catalogue).map((measure) => [measure.key, measure]));
  const columns = [...COLUMNS, ...(query.change ? CHANGE_COLUMNS : []), ...SOURCE_COLUMNS];
  if (query.change && query.currency) columns.push('change_currency');
  const rows = cells.map((cell) => {
    const measure = measures.get(cell.metric)!;
    const own = isFigure(cell)
      ? {
          change: cell.change?.difference,
          change_pct: cell.change?.percent && Number(cell.change.percent.toFixed(2)),
          base_period_end: cell.change?.base.period_end,
          base_value: cell.change?.base.value,
          change_currency: cell.change?.base.currency,
          report: cell.source && fileName(cell.source.report),
          page: cell.source?.page,
          flags: cell.flags.join('; '),
          notes: caveatsText(cell, measure, 'en').join('; '),
        }
      : { notes: cell.because?.en ?? WORDS.en[causeKeyOf(cell)] };
    const quarter = cell.period_end && quarterLabel(cell.period_end);
    const all: Record<string, unknown> = { ...cell, ...own, quarter, unit: measure.unit };
    return Object.fromEntries(columns.map((column) => [column, all[column] ?? null]));
  });
  return { columns, rows };
}
