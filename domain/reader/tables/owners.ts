// A list of owners has a column of shares and none of periods. At its foot it counts the shares outstanding.
import { namesPeriod, readPeriodPhrase, resolveSpan } from '../../language/period-phrases.js';
import { splitUnit } from '../../language/units.js';
import { isOnly, says } from '../../language/word-lists.js';
import { candidatesOf } from '../judge/values.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { SCOPE_REASONS } from '../labels/scope.js';
import { type Candidate, doubt } from '../types.js';
import { amountUnit, sectionDoubts, type TableReading, whereCellIs } from './table-reading.js';

// Any other place that counts them goes before it, since the list may be of a later day.
const WEIGHT = 1;

export function candidatesOfOwners(reading: TableReading): Candidate[] {
  const { table, columns, profile, context } = reading;
  const { lexicon, period } = context;
  if (columns.some((column) => column?.span) || !table.rows.some(({ label }) => says(label, 'outstanding'))) return [];
  const counts = [...table.columns.keys()].filter((at) =>
    isOnly(splitUnit(table.columns[at]!.header).rest, 'share_count_words'),
  );
  if (counts.length !== 1) return [];
  const { header } = table.columns[counts[0]!]!;
  const date = [table.corner, table.title].map(readPeriodPhrase).find(namesPeriod);
  const isOfOtherDay = date && resolveSpan(date, period)?.end !== period.end;
  return table.rows.flatMap(({ label }, index) => {
    const cell = reading.numbersOf(index)[counts[0]!];
    const match = says(label, 'outstanding') ? matchLabel(lexicon, lexicon.read(label), { unit: {} }) : undefined;
    if (!cell || !isExact(match) || match.metric.unit !== 'shares') return [];
    const { unit } = amountUnit(
      match,
      [label, header, table.corner].map((text) => lexicon.read(text).unit),
      reading,
    );
    const doubts = [
      cell.doubt,
      ...sectionDoubts(match.metric, reading),
      isOfOtherDay && doubt('unconfirmed', 'row_of_other_period'),
      profile.scope && profile.scope !== 'parent' && doubt('excluded', SCOPE_REASONS[profile.scope]),
    ];
    const place = whereCellIs(cell, reading, `${reading.source} owners ${index}`);
    return candidatesOf(
      { ...place, label, header, weight: WEIGHT, match, number: cell.number, unit, span: undefined, doubts },
      context,
    );
  });
}
