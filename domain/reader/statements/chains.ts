// A statement is often set as several tables: parted by sub-headings and white space, or over two pages.
import { says } from '../../language/word-lists.js';
import type { TableReading } from '../tables/table-reading.js';
import { periodColumns } from './tree.js';

/** Tables that may be one, each with its period columns. */
export interface Chain {
  readings: TableReading[];
  columns: number[][];
}

export const TITLES = { income: 'income_statement', balance: 'balance_sheet', cash_flow: 'cash_flow' } as const;

/** All that stands on top of a table, before its first row. */
export const headOf = ({ table }: TableReading): string =>
  [table.title || table.headings[0], table.corner, table.rows[0]?.heading].join(' ').replaceAll('\n', ' ');

const periodsOf = (reading: TableReading): string =>
  periodColumns(reading)
    .map((at) => `${reading.columns[at]!.span!.end} ${reading.columns[at]!.span!.months}`)
    .join();

/** A table without a header has its figures in its last columns. */
function inheritedColumns({ table }: TableReading, count: number): number[] | undefined {
  const isBare = table.columns.every(({ header }) => !header);
  const spare = table.columns.length - count;
  return isBare && spare >= 0 && spare <= 1 ? [...table.columns.keys()].slice(spare) : undefined;
}

function columnsGoingOn({ readings, columns }: Chain, next: TableReading): number[] | undefined {
  const [first, last] = [readings[0]!, readings.at(-1)!];
  if (next.page.number - last.page.number > 1) return undefined;
  const head = headOf(next);
  const namesAnother =
    says(head, 'changes_in_equity') ||
    Object.values(TITLES).some((title) => says(next.table.title, title) && !says(headOf(first), title));
  const isClosed = last.table.rows.some(({ label }) => says(label, 'equity_and_liabilities'));
  const isOthers = next.profile.namedScope !== undefined && next.profile.namedScope !== first.profile.namedScope;
  if (namesAnother || isClosed || isOthers) return undefined;
  return periodsOf(next) === periodsOf(first) ? periodColumns(next) : inheritedColumns(next, columns[0]!.length);
}

/** Joins each table to the nearest one before it that has the same columns. Tables are given in reading order. */
export function chainsOf(readings: TableReading[]): Chain[] {
  const chains: Chain[] = [];
  for (const reading of readings) {
    const open = chains.slice(-3).reverse();
    const isAbove = ({ readings: own }: Chain) =>
      own.at(-1)!.page === reading.page && Math.abs(own.at(-1)!.table.box[0] - reading.table.box[0]) < 30;
    // A chart or a side table may come between two parts, but only a table right above may be reached past it.
    const chain = open.find((other, at) => (at === 0 || isAbove(other)) && columnsGoingOn(other, reading));
    if (chain) {
      chain.columns.push(columnsGoingOn(chain, reading)!);
      chain.readings.push(reading);
    } else if (periodColumns(reading).length) chains.push({ readings: [reading], columns: [periodColumns(reading)] });
  }
  return chains;
}
