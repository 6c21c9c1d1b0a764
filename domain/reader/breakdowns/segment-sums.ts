// The ways in which a sheet's members add up, found by the code that proves statements.
import { readBucket } from '../../language/buckets.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { says, without } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { fold } from '../../text.js';
import { type Sum, type SumRow, sumsOf } from '../statements/sums.js';
import { saysTotal, type Series, type Sheet } from './sheets.js';
import { statedSumsOf } from './stated-sums.js';
import type { Member } from './types.js';

/** Members, and the place of their total. */
export interface Whole {
  members: Member[];
  total: number;
  /** A subtotal of some of them, such as all but the projects. */
  subtotal?: number;
}

const MAX_SEGMENTS = 30;
const PROPERTY_NAME = /\p{L} \d{1,3}(?::\d+)?(?:$|[ ,])/u;

/** "Summa Norr" is the member "Norr". A bare "Summa" is named by the sub-heading over its parts. */
function nameOfSubtotal({ members }: Sheet, { total, parts, isBreakdown }: Sum): string {
  const { label } = members[total]!;
  if (isBreakdown) return label;
  const kept = without(label, 'total');
  const name = label.split(' ').filter((word) => kept.includes(fold(word)));
  return name.join(' ').replace(/^[ ,]+|[ ,]+$/g, '') || members[parts[0]!.row]!.heading.split('\n').at(-1)!;
}

/** A total's members. Where its parts are subtotals, each level is one way of dividing it. */
function levelsOf(sheet: Sheet, sum: Sum, sums: Sum[]): Member[][] {
  const sumAt = (row: number) => sums.find((other) => other !== sum && other.total === row);
  const plain = (at: number): Member => ({ name: sheet.members[at]!.label, at });
  const leavesOf = (at: number): Member[] => sumAt(at)?.parts.flatMap(({ row }) => leavesOf(row)) ?? [plain(at)];
  const parts = sum.parts.map(({ row }) => row);
  if (parts.filter(sumAt).length < 2)
    return [parts.flatMap((at) => (sumAt(at)?.isBreakdown ? plain(at) : leavesOf(at)))];

  const upper = parts.map((at) => (sumAt(at) ? { name: nameOfSubtotal(sheet, sumAt(at)!), at } : plain(at)));
  const lower = parts.flatMap(leavesOf);
  if (unique(lower.map(({ name }) => name)).length === lower.length) return [upper, lower];
  const qualified = upper.flatMap(({ name, at }) =>
    sumAt(at) ? leavesOf(at).map((leaf) => ({ ...leaf, name: `${name} – ${leaf.name}` })) : plain(at),
  );
  return [upper, qualified];
}

export const namesSegment = (name: string): boolean => says(name, 'segment') || says(name, 'breakdown_segment');

/** Periods, single properties and the steps of a roll-forward add up to the group's figures too. */
function mayBeSegments(members: Member[], { reading }: Sheet): boolean {
  const names = members.map(({ name }) => name);
  if (names.length < 2 || names.length > MAX_SEGMENTS || unique(names).length < names.length) return false;
  const isNoName = (name: string) =>
    !/\p{L}/u.test(name) || mentionsPeriod(name) || readBucket(name) || saysTotal(name, reading.context);
  if (names.some(isNoName) || names.filter((name) => PROPERTY_NAME.test(name)).length * 2 >= names.length) return false;
  const hasLookAlike = names
    .filter((name) => !says(name, 'member_reconciling'))
    .some((name) => says(name, 'member_look_alike') || says(name, 'like_for_like'));
  return !hasLookAlike || names.filter(namesSegment).length >= 2;
}

/** A table may divide the group twice. A total that comes again, after other members, ends each part. */
function sumsByPart(rows: SumRow[]): Sum[] {
  const keys = rows.map(({ saysTotal, cells }) => (saysTotal ? cells.map((cell) => cell?.value).join() : undefined));
  const ends = [...keys.keys()].filter((at) => keys[at] && keys.indexOf(keys[at], at + 1) > at + 2);
  return [-1, ...ends].flatMap((before, part) => {
    const isOutside = (at: number) => at <= before || at > (ends[part] ?? rows.length);
    return sumsOf(rows.map((row, at) => (isOutside(at) ? { ...row, isAside: true } : row)));
  });
}

/** The sums as a statement's are found, unless the plain reading proves more of the stated totals. */
function provedSums(rows: SumRow[]): Sum[] {
  const found = sumsByPart(rows).filter(({ holds }) => holds.includes(true));
  const isUnproved = (row: number) => rows[row]!.saysTotal && !found.some(({ total }) => total === row);
  const stated = [...rows.keys()].some(isUnproved) ? statedSumsOf(rows) : [];
  return stated.some(({ total }) => isUnproved(total)) ? stated : found;
}

/** The wholes that some series of amounts show, the widest first. */
export function wholesOf(sheet: Sheet, amounts: Series[]): Whole[] {
  const rows = sheet.members.map(({ label }, at) => ({
    cells: amounts.map(({ cells }) => cells[at]?.number),
    saysTotal: !label || saysTotal(label, sheet.reading.context),
    isCost: false,
    isAside: says(label, 'of_which'),
  }));
  const sums = provedSums(rows);
  const depthOf = (sum: Sum): number => {
    const outer = sums.find(({ parts, total }) => total > sum.total && parts.some(({ row }) => row === sum.total));
    return outer ? depthOf(outer) + 1 : 0;
  };
  return sums
    .toSorted((a, b) => depthOf(a) - depthOf(b))
    .flatMap((sum) => {
      const inner = sum.parts.filter(({ row }) => sums.some((other) => other !== sum && other.total === row));
      const subtotal = inner.length === 1 ? inner[0]!.row : undefined;
      return levelsOf(sheet, sum, sums).map((members) => ({ members, total: sum.total, subtotal }));
    })
    .filter(({ members }) => mayBeSegments(members, sheet));
}

/** In a table of nothing but ratios, the members are those before the total. */
export function wholeOfRatios(sheet: Sheet): Whole[] {
  const total = sheet.members.findIndex(({ label }) => saysTotal(label, sheet.reading.context));
  const members = sheet.members.slice(0, Math.max(total, 0)).map(({ label }, at) => ({ name: label, at }));
  return mayBeSegments(members, sheet) ? [{ members, total }] : [];
}
