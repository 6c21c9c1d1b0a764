import type { Box } from '../layout/types.js';
import type { TemplateLine } from '../template-line.js';
import type { StatementSheet } from './statement.js';

/** An amount that goes into a line, with the sign that it has there. */
export interface TemplateSource {
  label: string;
  value: number;
  report_id?: string;
  page?: number;
  box?: Box | null;
  /** Set in place of a page, where "other" gives up the amount of a line that is no row of its section. */
  line?: string;
}

export interface TemplateCell {
  /** In base units. */
  value: number;
  origin: 'reported' | 'comparative' | 'derived' | 'corrected';
  /** It is added into the next total. A detail is, only where its line is empty. */
  is_summed: boolean;
  flags: string[];
  printed_rows: TemplateSource[];
}

export type TemplateColumn = StatementSheet['columns'][number] & { report_id: string; is_proved: boolean };

/** One statement on the template, with a column a period. */
export interface TemplateSheet {
  statement: TemplateLine['statement'];
  /** The scale and the decimals that the latest report prints its amounts with. */
  scale: number;
  decimals: number;
  columns: TemplateColumn[];
  rows: (Omit<TemplateLine, 'statement'> & { cells: (TemplateCell | null)[] })[];
}
