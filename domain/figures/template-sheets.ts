// Lays a company's statements on the template side by side over time.
import { groupBy, maxBy } from '../lists.js';
import { isYearEnd } from './periods.js';
import type { Span } from './request.js';
import { fitOf } from './statement-sheets.js';
import type { KnownPeriod } from './stored.js';
import type { TemplateLine } from '../template-line.js';
import type { TemplateCell, TemplateColumn, TemplateSheet } from './template.js';

/** A row of marts.template_lines. */
export interface StoredTemplateLine extends Omit<TemplateCell, 'value'>, Omit<TemplateColumn, 'origin'> {
  statement: TemplateLine['statement'];
  line: string;
  value: number | null;
  column_origin: TemplateColumn['origin'];
  /** Null in what an earlier reader stored. */
  scale: number | null;
  decimals: number | null;
}

interface FilledColumn {
  head: TemplateColumn;
  lines: StoredTemplateLine[];
}

const UNSTATED = { scale: 1e6, decimals: 1 };

/** For each period, the column that answers for the span, the earliest period first. */
function columnsOf(stored: StoredTemplateLine[], span: Span): FilledColumn[] {
  const all = [...groupBy(stored, ({ period_end, basis }) => `${period_end} ${basis}`).values()].map((lines) => {
    const { period_end, basis, months, currency, column_origin: origin, report_id, is_proved } = lines[0]!;
    return { head: { period_end, basis, months, currency, origin, report_id, is_proved }, lines };
  });
  const merit = ({ head }: FilledColumn) => 2 * Number(head.origin === 'reported') + fitOf(head, span);
  const fitting = all.filter(({ head }) => fitOf(head, span) > 0);
  return [...groupBy(fitting, ({ head }) => head.period_end)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, rivals]) => maxBy(rivals, merit)!);
}

function cellOf({ lines }: FilledColumn, key: string): TemplateCell | null {
  const { value, origin, is_summed, flags, printed_rows } = lines.find(({ line }) => line === key)!;
  return value === null ? null : { value, origin, is_summed, flags, printed_rows };
}

export function templateSheetsOf(
  template: TemplateLine[],
  stored: StoredTemplateLine[],
  known: KnownPeriod[],
  span: Span,
): TemplateSheet[] {
  const ofSpan = stored.filter(({ period_end }) => span !== 'year' || isYearEnd(period_end, known));
  return [...groupBy(template, ({ statement }) => statement)].flatMap(([statement, lines]) => {
    const columns = columnsOf(
      ofSpan.filter((line) => line.statement === statement),
      span,
    );
    const latest = columns.at(-1)?.lines[0];
    if (!latest) return [];
    return {
      statement,
      scale: latest.scale ?? UNSTATED.scale,
      decimals: latest.decimals ?? UNSTATED.decimals,
      columns: columns.map(({ head }) => head),
      rows: lines.map((line) => ({ ...line, cells: columns.map((column) => cellOf(column, line.line)) })),
    };
  });
}
