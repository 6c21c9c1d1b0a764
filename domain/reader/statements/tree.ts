import { says } from '../../language/word-lists.js';
import type { TableRow } from '../../layout/types.js';
import { concatMap } from '../../lists.js';
import type { PrintedNumber } from '../../language/numbers.js';
import type { CellNumber } from '../tables/table-cells.js';
import type { TableReading } from '../tables/table-reading.js';
import { type Sum, type SumRow, sumsOf } from './sums.js';

/** A row of a statement, with where it is printed. */
export interface Row extends SumRow {
  cells: ((CellNumber & PrintedNumber) | undefined)[];
  /** A ratio, a count or a figure per share. */
  isNoAmount: boolean;
  printed: TableRow;
  label: string;
  reading: TableReading;
}

/** The columns of a table that hold figures for a period. */
export const periodColumns = ({ columns }: TableReading): number[] =>
  [...columns.keys()].filter((at) => columns[at]?.span && columns[at].unit.dimension !== 'percent');

// Spelled out, since spreading is slow and this runs for every cell.
const withValue = ({ text, box, number, unit, doubt }: CellNumber): CellNumber & PrintedNumber => ({
  text,
  box,
  number,
  unit,
  doubt,
  value: number.value,
  step: number.step,
});

function rowOf(printed: TableRow, index: number, reading: TableReading, columns: number[]): Row {
  const { label } = printed;
  const { unit } = reading.context.lexicon.read(label);
  const cells = columns.map((at) => reading.numbersOf(index)[at]).map((cell) => cell && withValue(cell));
  const isNoAmount =
    says(label, 'number_of_shares') ||
    [unit, ...cells.map((cell) => cell?.unit)].some(
      (own) => own?.perShare ?? (own?.dimension && own.dimension !== 'money'),
    );
  return {
    cells,
    isNoAmount,
    printed,
    label,
    reading,
    saysTotal: !/\p{L}/u.test(label) || says(label, 'total'),
    isCost: says(label || printed.heading, 'cost') && !says(label, 'before_or_after'),
    isAside: isNoAmount || says(label, 'of_which'),
  };
}

/** Rows and the sums among them. */
export class Tree {
  readonly rows: Row[];
  readonly sums: Sum[];
  private readonly sumsByRow: Sum[][];

  /** `columns` gives, for each table, its columns in a common order. */
  constructor(readings: TableReading[], columns: number[][]) {
    this.rows = readings.flatMap((reading, at) =>
      reading.table.rows.map((printed, index) => rowOf(printed, index, reading, columns[at]!)),
    );
    this.sums = sumsOf(this.rows);
    this.sumsByRow = this.rows.map(() => []);
    for (const sum of this.sums) this.sumsByRow[sum.total]!.push(sum);
    for (const sum of this.sums) for (const { row } of sum.parts) this.sumsByRow[row]!.push(sum);
  }

  /** The sum that a row is the total of, with its parts above it. */
  sumOf(row: number): Sum | undefined {
    return this.sums.find((sum) => sum.total === row && !sum.isBreakdown);
  }

  /** The sums that a row is in, its own first. */
  sumsWith(row: number): Sum[] {
    return this.sumsByRow[row] ?? [];
  }

  /** Every row that a total is built from, at any depth. */
  under(row: number): number[] {
    return concatMap(this.sumOf(row)?.parts ?? [], (part) => [...this.under(part.row), part.row]);
  }

  /** The rows under a total that are not totals themselves. */
  leaves(row: number): number[] {
    return this.under(row).filter((part) => !this.sumOf(part));
  }

  /** True when two rows print the same numbers, but for at most one misprint. */
  areEqual(a: number, b: number): boolean {
    const pairs = this.rows[a]!.cells.map((cell, at) => [cell, this.rows[b]!.cells[at]] as const);
    const filled = pairs.filter(([one, other]) => one?.value && other?.value);
    const same = filled.filter(([one, other]) => Math.abs(one!.value - other!.value) <= one!.step * 1.01);
    return same.length > 0 && same.length >= filled.length - 1;
  }

  /** True for a cell in a sum that fails although it lacks no number. */
  private failsAt(row: number, column: number): boolean {
    return this.sumsWith(row).some(
      ({ holds, parts }) => holds[column] === false && parts.every((part) => this.rows[part.row]!.cells[column]),
    );
  }

  /** OCR repeats its slips, so two may cancel in one sum. One of them then shows in the next, if there is one. */
  private mayHoldByChance({ total, parts }: Sum, column: number): boolean {
    if (this.rows[total]!.reading.page.textSource !== 'ocr') return false;
    return this.failsAt(total, column) || parts.some(({ row }) => this.failsAt(row, column));
  }

  /** The sum that proves a cell. A row that only repeats another is proved with it. */
  proofOf(row: number, column: number, seen: number[] = []): Sum | undefined {
    const holding = this.sumsWith(row).filter((sum) => sum.holds[column] && !this.mayHoldByChance(sum, column));
    const terms = (sum: Sum) => sum.parts.filter((part) => this.rows[part.row]!.cells[column]?.value);
    const real = holding.find((sum) => terms(sum).length > 1);
    if (real) return real;
    const twins = holding.flatMap((sum) => [sum.total, ...terms(sum).map((part) => part.row)]);
    return twins
      .filter((twin) => twin !== row && !seen.includes(twin))
      .map((twin) => this.proofOf(twin, column, [...seen, row]))
      .find(Boolean);
  }

  /** True for a cell that is in a sum which fails or may hold by chance, and in none that clears it. */
  isSuspect(row: number, column: number): boolean {
    const isDoubted = this.sumsWith(row).some(
      (sum) => sum.holds[column] === false || this.mayHoldByChance(sum, column),
    );
    return isDoubted && !this.proofOf(row, column);
  }
}
