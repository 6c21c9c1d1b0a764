// The header of a table of estimates: which column holds what.
import { columnPatterns } from '../language/column-periods.js';
import { namesSpan, type PeriodPhrase, readPeriodPhrase } from '../language/period-phrases.js';
import { splitUnit } from '../language/units.js';
import { says, without } from '../language/word-lists.js';
import { fold } from '../text.js';

const ROLES = ['company', 'period', 'metric', 'value', 'own', 'source', 'unit', 'currency', 'day'] as const;
export type Role = (typeof ROLES)[number];

export interface HeadedPeriod {
  phrase: PeriodPhrase;
  mark?: 'estimate' | 'outcome';
}

const isBlank = (text: string): boolean => !/[\p{L}\d%]/u.test(text);

/** The period that a cell names, if it names nothing else. */
export function periodIn(cell: string): HeadedPeriod | undefined {
  const text = fold(cell).replace(/\b(20\d\d) ?q(?=\d)/, '$1q');
  const { mark } = columnPatterns();
  const letter = mark.exec(text);
  const phrase = readPeriodPhrase(text.replace(mark, ' '));
  if (phrase.years.length === 0 && !phrase.quarters) return undefined;
  const rest = without(without(splitUnit(phrase.rest).rest, 'estimate_value'), 'estimate_outcome');
  if (!isBlank(rest) || (!namesSpan(phrase) && /%/.test(cell))) return undefined;
  if (says(cell, 'estimate_outcome') || letter?.groups?.outcome) return { phrase, mark: 'outcome' };
  return letter || says(cell, 'estimate_value') ? { phrase, mark: 'estimate' } : { phrase };
}

/** A heading may also give a unit, as "Estimate (MSEK)" does. */
export function roleOf(cell: string): Role | undefined {
  const heading = cell.replaceAll('_', ' ');
  return ROLES.find((role) => {
    const list = `estimate_${role}` as const;
    return says(heading, list) && isBlank(splitUnit(without(fold(heading), list)).rest);
  });
}

export const countHeaders = (cells: string[]): number => cells.filter((cell) => roleOf(cell) ?? periodIn(cell)).length;

/** A column of estimates. */
export interface ValueColumn {
  at: number;
  heading: string;
  period?: PeriodPhrase;
  /** Its heading tells its estimates from other sources'. */
  namesSource?: boolean;
}

/** The periods across, without those that are history. Else the columns that are headed as values. */
export function valueColumnsOf(headings: string[]): ValueColumn[] {
  const columns = headings.map((heading, at) => ({ at, heading, role: roleOf(heading), named: periodIn(heading) }));
  const periods = columns.filter(({ named }) => named && named.mark !== 'outcome');
  const marked = periods.filter(({ named }) => named!.mark);
  const values = columns.filter(({ role }) => role === 'value' || role === 'own');
  // In "Consensus, Q4 2024" the period is a comparative.
  if (marked.length || values.length === 0)
    return (marked.length ? marked : periods).map(({ at, heading, named }) => ({ at, heading, period: named!.phrase }));
  return values.map(({ at, heading, role }) => ({ at, heading, namesSource: values.length > 1 || role === 'own' }));
}
