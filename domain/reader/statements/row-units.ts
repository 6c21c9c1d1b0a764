// The unit of each row of a statement. The statement's own holds only for its amounts.
import { unitOf } from '../../language/units.js';
import { findIn } from '../../language/word-lists.js';
import { fold } from '../../text.js';
import type { ReportContext } from '../context.js';
import { matchLabel } from '../labels/labels.js';
import type { Statement } from './statements.js';
import type { Row } from './tree.js';

export type LineUnit = 'money' | 'money_per_share' | 'percent' | 'count' | 'other';

export interface RowUnit {
  unit: LineUnit;
  /** What a printed number is multiplied by. */
  scale: number;
  currency: string | null;
}

const finestStep = ({ cells }: Row): number => Math.min(...cells.map((cell) => cell?.step ?? Infinity));

/** "Earnings per share, on the average number of shares" is no count, but "Number of shares for earnings per share" is. */
function isCount({ label }: Row, { lexicon }: ReportContext): boolean {
  const read = lexicon.read(label);
  const phrase = findIn(label, 'number_of_shares');
  if (phrase) return !unitOf(fold(label).slice(0, phrase.index)).perShare;
  if (read.unit.perShare) return false;
  return read.unit.dimension === 'count' || matchLabel(lexicon, read, { unit: read.unit })?.metric.unit === 'shares';
}

export function rowUnit({ tree, root, unit: stated }: Statement, at: number, context: ReportContext): RowUnit {
  const row = tree.rows[at]!;
  const own = context.lexicon.read(row.label).unit;
  const above = context.lexicon.read(row.printed.heading).unit;
  const currency = context.currencyIn({ currency: own.currency ?? stated?.currency });
  const isInSum = tree.sumsWith(at).length > 0;
  // Figures per share add up too, but they have more decimals than the amounts above them.
  const isAmount = isInSum && !(above.perShare && at > root && finestStep(row) < finestStep(tree.rows[root]!));
  if (isAmount) return { unit: 'money', scale: stated?.scale ?? 1, currency };

  const dimension = [own, ...row.cells.map((cell) => cell?.unit)].find((unit) => unit?.dimension)?.dimension;
  if (dimension === 'percent') return { unit: 'percent', scale: 1, currency: null };
  if (isCount(row, context)) return { unit: 'count', scale: own.scale ?? 1, currency: null };
  if (own.perShare ?? (above.perShare && !own.scale))
    return {
      unit: 'money_per_share',
      scale: 1,
      currency: above.currency && !own.currency ? context.currencyIn(above) : currency,
    };
  if (row.isNoAmount) return { unit: 'other', scale: own.scale ?? 1, currency: null };
  return { unit: 'money', scale: (at > root ? own.scale : undefined) ?? stated?.scale ?? 1, currency };
}
