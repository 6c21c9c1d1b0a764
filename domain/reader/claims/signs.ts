// A figure's sign comes from its place, never from a model.
import type { Metric } from '../../catalogue.js';
import { says } from '../../language/word-lists.js';
import { evidenceOf } from '../statements/evidence.js';
import { isAssetRow } from '../tables/row-doubts.js';
import type { Place } from './places.js';

/** -1 where the metric has the opposite of the printed sign. Undefined where the page leaves that open. */
export function signAt({ cell, sentence = '', number }: Place, metric: Metric): number | undefined {
  if (metric.negative_as_asset) {
    if (cell?.table.profile.kind === 'balance') return isAssetRow(cell.row, cell.table) ? -1 : 1;
    // A sentence gives the market value, which is negative for a liability.
    return !cell && number.value < 0 ? -1 : undefined;
  }
  if (cell) {
    const isSubtracted = evidenceOf(cell.row, cell.column, metric, cell.table).sign < 0;
    return isSubtracted && metric.traits.includes('usually_a_cost') ? -1 : 1;
  }
  const mayHaveFallen =
    says(sentence, 'negative') || (metric.traits.includes('is_change') && says(sentence, 'downward'));
  return mayHaveFallen && number.value > 0 && metric.range[0] < 0 ? undefined : 1;
}
