// Follows each printed row from report to report: by its reprinted numbers first, and by its table, place and label second.
import { readPeriodPhrase } from '../language/period-phrases.js';
import { splitUnit } from '../language/units.js';
import { groupBy, memoize } from '../lists.js';
import { slugOf, wordsOf } from '../text.js';
import { addPoint, agreementOf, type Points, slotOf } from './reprints.js';
import type { ReportRow, Series } from './types.js';

/** So many reprinted digits join two rows that share nothing else. Fewer do where the label, or the place, is the same. */
const DIGITS = { alone: 6, withLabel: 3, withPlace: 2 };
/** The share of their labels that makes two tables one, with the same title and without. */
const SHARED_LABELS = { titled: 0.3, untitled: 0.7 };
const MAX_ID_LETTERS = 60;
const REMARK_WITH_NUMBER = /\([^()]*\d[^()]*\)/g;

/** A text without its period, unit and references to notes, which change while the row stays the same. */
const keyOf = memoize((text) =>
  wordsOf(splitUnit(readPeriodPhrase(text.replace(REMARK_WITH_NUMBER, '')).rest).rest)
    .filter((word) => !/^\d$/.test(word))
    .join(' '),
);

/** A row among its neighbours. */
interface Placed {
  row: ReportRow;
  label: string;
  /** The label with all its numbers, which tells "Year 1" from "Year 2". */
  wholeLabel: string;
  line: number;
  above?: string;
  below?: string;
  table: { title: string; labels: Set<string>; shares: Map<object, number> };
}

interface Followed {
  rows: ReportRow[];
  points: Points;
  /** Where it stood in its latest reports, the last first. An interim report's tables may differ from a year-end's. */
  places: Placed[];
}

const REMEMBERED_PLACES = 2;

function placed(rows: ReportRow[]): Placed[] {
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

function likenessOf(one: Placed, other: Placed) {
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
      neighbours,
  };
}

/** How well a row continues a series. Zero if it does not, or if that is in doubt. */
function fitOf(one: Placed, { places, points }: Followed): number {
  const [{ row }, last] = [one, places[0]!.row];
  if (row.scope !== last.scope || row.unit !== last.unit || row.currency !== last.currency) return 0;
  const { same, different, digits } = agreementOf(row.cells, points);
  const fits = places.map((place) => {
    const { isSameLabel, isSameTable, isLikeTable, isSameLine, isSamePlace, isSameRow, closeness } = likenessOf(
      one,
      place,
    );
    const isReprint =
      different === 0 &&
      (digits >= DIGITS.alone ||
        ((isSameLabel || isSameLine) && digits >= DIGITS.withLabel) ||
        (isSameLabel && isLikeTable && same > 0) ||
        (isLikeTable && isSamePlace && digits >= DIGITS.withPlace));
    // Other numbers in the same row of the same table are a restatement.
    const isInPlace = isSameRow && (isSameTable || (isLikeTable && same > different));
    if (!isReprint && !isInPlace) return 0;
    return closeness + (different > same ? 0 : 6) + (isReprint && digits >= DIGITS.withLabel ? 6 : 0);
  });
  return Math.max(...fits);
}

/** What a row and the series that it may continue have in common: a label, or a number for the same period. */
const cluesOf = ({ label, row }: Placed): string[] => [
  label,
  ...row.cells.filter(({ value }) => value).map((cell) => `${slotOf(cell)} ${cell.value}`),
];

/** Pairs a report's rows with the series so far, the best fit first. A row that fits two equally well goes to neither. */
function paired(rows: Placed[], byClue: Map<string, Set<Followed>>): Map<Placed, Followed> {
  const fits = rows.flatMap((row) =>
    [...new Set(cluesOf(row).flatMap((clue) => [...(byClue.get(clue) ?? [])]))]
      .map((series) => ({ row, series, fit: fitOf(row, series) }))
      .filter(({ fit }) => fit > 0),
  );
  const [pairs, taken, inDoubt] = [new Map<Placed, Followed>(), new Set<Followed>(), new Set<Placed>()];
  const ofRow = groupBy(fits, ({ row }) => row);
  for (const { row, series, fit } of fits.toSorted((a, b) => b.fit - a.fit)) {
    if (pairs.has(row) || inDoubt.has(row) || taken.has(series)) continue;
    const isRival = (other: (typeof fits)[number]) =>
      other.fit === fit &&
      other.series !== series &&
      !taken.has(other.series) &&
      agreementOf(other.series.rows.at(-1)!.cells, series.points).different > 0;
    if (ofRow.get(row)!.some(isRival)) inDoubt.add(row);
    else {
      pairs.set(row, series);
      taken.add(series);
    }
  }
  return pairs;
}

/** Named after their first rows, and numbered where that is not enough. */
function withIds(all: Followed[]): Series[] {
  const counts = new Map<string, number>();
  return all.map(({ rows }) => {
    const { scope, part, label, section } = rows[0]!;
    const name = slugOf(`${scope === 'parent' ? scope : ''} ${part} ${label || section}`).slice(0, MAX_ID_LETTERS);
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return { id: `row_${name}${count > 1 ? `_${count}` : ''}`, rows };
  });
}

/** The series of one company. `reports` has each report's rows, the earliest period first, so the order of loading is of no account. */
export function linkRows(reports: ReportRow[][]): Series[] {
  const all: Followed[] = [];
  const byClue = new Map<string, Set<Followed>>();
  for (const rows of reports.map(placed)) {
    const pairs = paired(rows, byClue);
    for (const own of rows) {
      const series: Followed = pairs.get(own) ?? { rows: [], points: new Map(), places: [] };
      if (series.rows.length === 0) all.push(series);
      series.rows.push(own.row);
      series.places = [own, ...series.places].slice(0, REMEMBERED_PLACES);
      for (const cell of own.row.cells) addPoint(series.points, slotOf(cell), cell);
      for (const clue of cluesOf(own)) byClue.set(clue, (byClue.get(clue) ?? new Set<Followed>()).add(series));
    }
  }
  return withIds(all);
}
