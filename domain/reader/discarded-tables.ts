// A table of key figures that was set aside as a whole leaves a result that looks complete, and is not.
import { groupBy, unique } from '../lists.js';
import type { ReadValue } from './read-values.js';

export type Printing = Pick<ReadValue, 'metric' | 'page' | 'form' | 'accepted' | 'reason' | 'reason_code'>;

// What a heading or a header can say against a whole table. One that is the parent's or a segment's is no loss.
const TABLE_REASONS = [
  'scope_forecast',
  'scope_target',
  'column_of_other_kind',
  'column_without_period',
  'column_date_unreadable',
];
const MIN_LOST_METRICS = 4;

/** A note for each page whose tables were set aside with several metrics that are found nowhere else. */
export function notesOnDiscardedTables(ofPeriod: Printing[]): string[] {
  const found = new Set(ofPeriod.filter(({ accepted }) => accepted).map(({ metric }) => metric));
  const lost = ofPeriod.filter(
    ({ metric, form, reason_code }) =>
      form === 'table' && !found.has(metric) && TABLE_REASONS.includes(reason_code ?? ''),
  );
  return [...groupBy(lost, ({ page, reason_code }) => `${page} ${reason_code}`).values()].flatMap((own) => {
    const count = unique(own.map(({ metric }) => metric)).length;
    const { page, reason } = own[0]!;
    return count < MIN_LOST_METRICS
      ? []
      : `A table on page ${page} was set aside, with ${count} metrics that were not found elsewhere: ${reason}.`;
  });
}
