import type { Language } from './text.js';

/** A line of seeds/template.yml. */
export interface TemplateLine {
  statement: 'income' | 'balance';
  /** The run of lines that leads to one grand total. */
  side: 'income' | 'assets' | 'claims';
  section: Record<Language, string>;
  line: string;
  name: Record<Language, string>;
  role: 'line' | 'detail' | 'other' | 'total';
  metric: string | null;
  /** The line that a detail is a part of. */
  detail_of: string | null;
}
