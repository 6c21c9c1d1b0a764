// Like-for-like growth stands in the column of changes, beside the two periods' rents that prove it, or in a table of growth.
import { says, without } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import { SCOPE_REASONS } from '../labels/scope.js';
import { outlineDoubt } from '../labels/sections.js';
import type { CellNumber } from './table-cells.js';
import { candidatesOf } from '../judge/values.js';
import { type Candidate, doubt, FIRM } from '../types.js';
import { type TableReading, whereCellIs } from './table-reading.js';

/** The row is the rent in a table of comparable properties, or the comparable properties in a table of rent. */
function isComparableRent(index: number, { table }: TableReading): boolean {
  const { label, heading } = table.rows[index]!;
  const head = [nearestTitle(table) || table.headings[0], table.corner, heading].join(' ');
  const rest = without(label, 'comparable_portfolio');
  if (!says(label, 'comparable_portfolio')) return says(head, 'comparable_portfolio') && says(rest, 'only_rent');
  return /[a-z]/.test(rest)
    ? says(rest, 'only_rent')
    : says(head, 'of_rent') && !says(head, 'cost') && !says(head, 'result_heading');
}

/** The third of a row's numbers, if it is the change in per cent from the second to the first. */
function provedChange([current, previous, cell]: (CellNumber | undefined)[]): CellNumber | undefined {
  if (!current || !previous || !cell) return undefined;
  const growth = (current.number.value / previous.number.value - 1) * 100;
  const slack = cell.number.step / 2 + (100 * current.number.step) / previous.number.value;
  return Math.abs(growth - cell.number.value) <= slack ? cell : undefined;
}

/** The growth in rent of each such row. */
export function candidatesOfLikeForLike(reading: TableReading): Candidate[] {
  const { table, columns, profile, context } = reading;
  const now = columns.findIndex((column) => column?.span?.end === context.period.end && column.span.months);
  const metric = context.lexicon.rules.find((rules) => rules.metric.traits.includes('is_growth'))?.metric;
  const change = table.columns[now + 2]?.header ?? '';
  if (!metric || now < 0) return [];
  const head = `${nearestTitle(table)} ${table.corner}`;
  const isOfGrowth = says(head, 'growth') && (table.corner.includes('%') || columns[now]!.unit.dimension === 'percent');
  if (!isOfGrowth && !says(change, 'change_column') && !change.includes('%')) return [];
  return table.rows.flatMap(({ label }, index) => {
    const cells = isComparableRent(index, reading) ? reading.numbersOf(index).slice(now) : [];
    const cell = isOfGrowth ? cells[0] : provedChange(cells);
    if (!cell) return [];
    const isOfOthers = profile.scope && profile.scope !== 'part';
    return candidatesOf(
      {
        ...whereCellIs(cell, reading, `${reading.source} row ${index} ${metric.key}`),
        // The table's own amounts are not the group's, and say nothing against its growth.
        source: `${reading.source} changes`,
        label,
        header: isOfGrowth ? table.columns[now]!.header : change,
        weight: profile.weight,
        match: { ...FIRM, metric, rank: 0, words: [] },
        number: cell.number,
        unit: { dimension: 'percent' },
        span: columns[now]!.span,
        doubts: [
          cell.doubt,
          columns[now]!.flowDoubt,
          columns[now]!.words.length > 0 && doubt('excluded', SCOPE_REASONS.segment),
          isOfOthers && doubt('excluded', SCOPE_REASONS[profile.scope!]),
          outlineDoubt(table.headings),
        ],
      },
      context,
    );
  });
}
