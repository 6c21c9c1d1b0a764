// A model only points at a printed row. Its figures are the row's own cells, checked like any other answer.
import type { Metric } from '../../catalogue.js';
import { type Reason, reason } from '../../language/reasons.js';
import type { DocumentLayout } from '../../layout/types.js';
import { endDate } from '../../periods.js';
import { asFigures } from '../../series/name.js';
import type { PrintedRow } from '../../series/types.js';
import type { Judged } from '../judge/judge.js';
import type { Reading } from '../read-report.js';
import { doubted, judgePlace } from './judge-place.js';
import { placesOn } from './places.js';

export interface CheckedRow {
  /** Those of the report's own period. Either all are accepted, or none. */
  figures: Judged[];
  sign: number;
}

/** The row's unit, for a cell beside which none is printed. */
function unitOfRow({ unit, currency, cells: [cell] }: PrintedRow): string {
  if (unit === 'money_per_share') return currency ?? '';
  return unit === 'percent' || cell?.printed.includes('%') ? '%' : '';
}

export function verifyRow(
  metric: Metric,
  row: PrintedRow,
  layout: DocumentLayout,
  reading: Reading,
): CheckedRow | Reason {
  const { context, candidates } = reading;
  const { end } = context.period;
  const cells = asFigures(row, { metric, sign: 1 }).filter(({ period_end }) => period_end === endDate(end));
  if (cells.length === 0) return reason('unit_does_not_fit');
  if (row.statement && metric.unit === 'money' && (row.statement === 'balance') !== (metric.kind === 'balance'))
    return reason('wrong_statement');
  const places = placesOn(layout.pages[row.page - 1]!, layout, context);
  const figures: Judged[] = [];
  for (const { box, basis, months, value } of cells) {
    const place = places.find((own) => own.box.join() === box.join());
    if (!place) return reason('label_not_beside');
    const span = place.span ?? { end, months: months ?? undefined, rolling: basis === 'r12' };
    const said = { basis, label: row.label, column_header: '', unit: unitOfRow(row), confidence: 'high' as const };
    const verdict = judgePlace(
      { ...place, span: basis === 'r12' ? { end, months: 12, rolling: true } : span },
      metric,
      said,
      reading,
    );
    if ('code' in verdict) return verdict;
    if (Math.abs(verdict.value) !== Math.abs(value)) return reason('unit_does_not_fit');
    figures.push(verdict);
  }
  const sign = figures.some(({ value }, at) => value !== cells[at]!.value) ? -1 : 1;
  if (figures.some(({ accepted }) => !accepted)) return { figures: figures.filter(({ accepted }) => !accepted), sign };
  const isInRow = ({ page, box }: Judged) => page === row.page && cells.some((cell) => cell.box.join() === box.join());
  const refusal = row.refused.includes(metric.key)
    ? candidates.find((own) => own.metric === metric && isInRow(own))?.reason
    : undefined;
  const settle = (figure: Judged) =>
    refusal ? doubted(figure, refusal) : { ...figure, reason: reason('series_named_by_model') };
  return { figures: figures.map(settle), sign };
}
