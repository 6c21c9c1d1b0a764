// Follows each printed row from report to report: by its reprinted numbers first, and by its table, place and label second.
import { groupBy, sum } from '../lists.js';
import { slugOf } from '../text.js';
import { likenessOf, type Placed, placed } from './places.js';
import { addPoint, type Agreement, agreementOf, type Points, slotOf } from './reprints.js';
import type { ReportRow, Series } from './types.js';

/** So many reprinted digits join two rows that share nothing else. Fewer do where the table, label or place is the same. */
const DIGITS = { alone: 6, withTable: 4, withLabel: 3, withPlace: 2 };
/** So many digits, in several rows, show that a table reprints another whatever its words. */
const TABLE_DIGITS = 10;
const MAX_ID_LETTERS = 60;

interface Followed {
  rows: ReportRow[];
  points: Points;
  /** Where it stood in its latest reports, the last first. An interim report's tables may differ from a year-end's. */
  places: Placed[];
}

const REMEMBERED_PLACES = 2;

/** A row, and a series that it may continue. */
interface Lead extends Agreement {
  row: Placed;
  series: Followed;
}

/** The leads between two tables whose rows, taken together, have too many numbers in common for chance. */
function inReprintedTables(leads: Lead[]): Set<Lead> {
  const sharing = leads.filter(({ digits }) => digits > 0);
  const pairsOfTables = [...groupBy(sharing, ({ row }) => row.table).values()].flatMap((own) => [
    ...groupBy(own, ({ series }) => series.places[0]!.table).values(),
  ]);
  const isReprint = (own: Lead[]) => {
    const agreeing = own.filter(({ different }) => different === 0);
    const digits = [...groupBy(agreeing, ({ row }) => row).values()].map(([first]) => first!.digits);
    return digits.length >= 2 && sum(digits) >= TABLE_DIGITS;
  };
  return new Set(pairsOfTables.filter(isReprint).flat());
}

/** How well a row continues a series. Zero if it does not, or if that is in doubt. */
function fitOf({ row, series, same, different, digits }: Lead, isInReprint: boolean): number {
  const fits = series.places.map((place) => {
    const like = likenessOf(row, place);
    const isOnItsLine = isInReprint && row.line === place.line;
    const isReprint =
      different === 0 &&
      (digits >= DIGITS.alone ||
        (isInReprint && digits >= DIGITS.withTable) ||
        ((like.isSameLabel || like.isSameLine) && digits >= DIGITS.withLabel) ||
        ((isOnItsLine || (like.isLikeTable && like.isSamePlace)) && digits >= DIGITS.withPlace) ||
        ((like.isReworded || (like.isSameLabel && like.isLikeTable)) && same > 0));
    // Other numbers in the same row of the same table are a restatement.
    const isInPlace =
      (like.isSameRow && (like.isSameTable || (like.isLikeTable && same > different))) ||
      (isOnItsLine && same > different && digits >= DIGITS.alone);
    if (!isReprint && !isInPlace) return 0;
    return like.closeness + (different > same ? 0 : 6) + (isReprint && digits >= DIGITS.withLabel ? 6 : 0);
  });
  return Math.max(...fits);
}

function leadsOf(row: Placed, byClue: Map<string, Set<Followed>>): Lead[] {
  const { scope, unit, currency, cells } = row.row;
  const isAlike = ({ rows: [first] }: Followed) =>
    first!.scope === scope && first!.unit === unit && first!.currency === currency;
  return [...new Set(cluesOf(row).flatMap((clue) => [...(byClue.get(clue) ?? [])]))]
    .filter(isAlike)
    .map((series) => ({ row, series, ...agreementOf(cells, series.points) }));
}

/** What a row and the series that it may continue have in common: a label, a number for the same period, or the row above. */
const cluesOf = ({ label, above, row }: Placed): string[] => [
  label,
  ...(above ? [`under ${above}`] : []),
  ...row.cells.filter(({ value }) => value).map((cell) => `${cell.period_end} ${cell.value}`),
];

/** Pairs a report's rows with the series so far, the best fit first. A row that fits two equally well goes to neither. */
function paired(rows: Placed[], byClue: Map<string, Set<Followed>>): Map<Placed, Followed> {
  const leads = rows.flatMap((row) => leadsOf(row, byClue));
  const reprinted = inReprintedTables(leads);
  const fits = leads
    .map((lead) => ({ row: lead.row, series: lead.series, fit: fitOf(lead, reprinted.has(lead)) }))
    .filter(({ fit }) => fit > 0);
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
