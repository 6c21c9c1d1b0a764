// Where a row stands in its report, and how like that is to where another stood.
import { readPeriodPhrase } from '../language/period-phrases.js';
import { splitUnit } from '../language/units.js';
import { groupBy, memoize } from '../lists.js';
import { wordsOf } from '../text.js';
import type { ReportRow } from './types.js';

/** The share of their labels that makes two tables one, with the same title and without. */
const SHARED_LABELS = { titled: 0.3, untitled: 0.7 };
const REMARK_WITH_NUMBER = /\([^()]*\d[^()]*\)/g;

/** A text without its period, unit and references to notes, which change while the row stays the same. */
const keyOf = memoize((text) =>
  wordsOf(splitUnit(readPeriodPhrase(text.replace(REMARK_WITH_NUMBER, '')).rest).rest)
    .filter((word) => !/^\d$/.test(word))
    .join(' '),
);

/** A row among its neighbours. */
export interface Placed {
  row: ReportRow;
  label: string;
  /** The label with all its numbers, which tells "Year 1" from "Year 2". */
  wholeLabel: string;
  line: number;
  above?: string;
  below?: string;
  table: { title: string; labels: Set<string>; shares: Map<object, number> };
}

export function placed(rows: ReportRow[]): Placed[] {
  return [...groupBy(rows, ({ table_number }) => table_number).values()].flatMap((own) => {
    const labels = own.map(({ label }) => keyOf(label));
    const table = { title: keyOf(own[0]!.table_title), labels: new Set(labels), shares: new Map<object, number>() };
    return own.map((row, at) => ({
      ...{ row, table, line: at, label: labels[at]!, above: labels[at - 1], below: labels[at + 1] },
      wholeLabel: wordsOf(row.label).join(' '),
    }));
  });
}

function sharedLabels({ table }: Placed, { table: other }: Placed): number {
  if (!table.shares.has(other)) {
    const shared = [...table.labels].filter((label) => other.labels.has(label)).length;
    table.shares.set(other, shared / Math.max(table.labels.size, other.labels.size));
  }
  return table.shares.get(other)!;
}

const isWithin = (label: string, other: string): boolean => label !== '' && ` ${other} `.includes(` ${label} `);

export function likenessOf(one: Placed, other: Placed) {
  const shared = sharedLabels(one, other);
  const isSameStatement = one.row.statement !== null && one.row.statement === other.row.statement;
  const isSameTitle = one.table.title === other.table.title;
  const neighbours = Number(one.above === other.above) + Number(one.below === other.below);
  const isSamePart = keyOf(one.row.part) === keyOf(other.row.part);
  const isSameSection = keyOf(one.row.section) === keyOf(other.row.section);
  const isSameLabel = one.label === other.label;
  const isSameWording = one.wholeLabel === other.wholeLabel;
  // Tables of segments or associates have the same rows, and only their titles tell them apart.
  const needed = one.table.title ? SHARED_LABELS.titled : SHARED_LABELS.untitled;
  const isSameTable = isSamePart && (isSameStatement || (isSameTitle && shared >= needed));
  return {
    isSameLabel,
    isReworded: isSameTable && neighbours > 0 && (isWithin(one.label, other.label) || isWithin(other.label, one.label)),
    isSameTable,
    isLikeTable: isSameTable || (isSamePart && shared >= SHARED_LABELS.untitled),
    isSameLine: isSamePart && isSameTitle && one.table.title !== '' && one.line === other.line,
    isSamePlace: neighbours === 2 || (neighbours === 1 && isSameSection),
    isSameRow: isSameLabel && (isSameSection || neighbours === 2) && (isSameWording || neighbours > 0),
    closeness:
      8 * Number(isSameLabel) +
      4 * Number(isSameTable) +
      2 * shared +
      Number(isSameSection) +
      Number(isSameWording) +
      Number(one.line === other.line) / 2 +
      neighbours,
  };
}
