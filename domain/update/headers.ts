// Finds the periods over a sheet's columns, as analysts write them.
import { columnPatterns } from '../language/column-periods.js';
import { MONTH_LISTS } from '../language/period-rules.js';
import { isOnly } from '../language/word-lists.js';
import { oncePer, unique } from '../lists.js';
import { type Month, monthOf, monthOfDate } from '../periods.js';
import { fold } from '../text.js';
import type { Grid, GridCell } from './workbook.js';

export interface PeriodColumn {
  column: number;
  end: Month;
  months: number;
}

/** Rows that stand under one run of periods. */
export interface Block {
  rows: [first: number, last: number];
  columns: PeriodColumn[];
}

/** A header's period. One that is only a day has no `months`. */
interface Heading {
  end: Month;
  months?: number;
  isBareYear?: boolean;
}

const [LONGEST_HEADER, ROWS_TO_YEARS] = [30, 2];

const tidied = (value: GridCell['value']): string =>
  fold(String(value ?? ''))
    .replace(/[^a-z\d]+/g, ' ')
    .trim()
    .replace(columnPatterns().status, '');

/** Takes what a pattern has found of a part of a year. With no part it is the whole year. */
function partOfYear({ part = '', half, months }: Partial<Record<string, string>>, year: number): Heading {
  const count = Number(/\d+/.exec(part)?.[0]);
  if (!count) return { end: monthOf(year, 12), months: 12 };
  if (months) return { end: monthOf(year, count), months: count };
  const length = half ? 6 : 3;
  return { end: monthOf(year, count * length), months: length };
}

/** A header such as "jul–sep 2025" or "Sep-25". One with any other word, such as "Growth 2025", heads no column of figures. */
function inWords(typed: string, yearAbove: number | undefined): Heading | undefined {
  const [, year, month] = /^(\d{4})-(\d\d)(?:-\d\d)?$/.exec(typed.trim()) ?? [];
  if (year) return Number(month) <= 12 ? { end: monthOf(Number(year), Number(month)) } : undefined;
  const words = tidied(typed).split(' ');
  const months = words.map((word) => MONTH_LISTS.findIndex((list) => isOnly(word, list)) + 1);
  const [first, last = first] = months.filter(Boolean);
  const others = words.filter((_, at) => !months[at]);
  if (!first || !last || last < first || others.length > 2 || others.some((word) => !/^(\d\d?|20\d\d)$/.test(word)))
    return undefined;
  const inYear = others.length ? Number(others.at(-1)!.padStart(4, '20')) : yearAbove;
  return inYear ? { end: monthOf(inYear, last), months: last > first ? last - first + 1 : undefined } : undefined;
}

/** `yearAbove` completes a header such as "Q1". */
export function headingOf(cell: GridCell | undefined, yearAbove?: number): Heading | undefined {
  if (cell?.date) return { end: monthOfDate(cell.date) };
  const text = tidied(cell?.value ?? null);
  if (/^(19[89]|20\d)\d$/.test(text)) return { ...partOfYear({}, Number(text)), isBareYear: true };
  if (typeof cell?.value !== 'string' || text.length > LONGEST_HEADER) return undefined;
  const { partAndYear, partAlone } = columnPatterns();
  const withYear = partAndYear.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  if (withYear) return partOfYear(withYear, Number(withYear.year!.padStart(4, '20')));
  const alone = partAlone.exec(text)?.groups;
  if (alone) return yearAbove ? partOfYear(alone, yearAbove) : undefined;
  return inWords(cell.value, yearAbove);
}

/** For each column, the year that stands above it or to its left. */
function yearsAbove({ rows }: Grid, row: number): (number | undefined)[] {
  for (const above of rows.slice(Math.max(0, row - ROWS_TO_YEARS), row).reverse()) {
    let year: number | undefined;
    const years = Array.from(rows[row] ?? [], (_, column) => {
      const own = columnPatterns().yearAlone.exec(tidied(above?.[column]?.value ?? null))?.[1];
      return (year = own ? Number(own) : year);
    });
    if (year) return years;
  }
  return [];
}

type Headed = Heading & { column: number };

function headingsIn(grid: Grid, row: number): Headed[] {
  const [cells, years] = [grid.rows[row] ?? [], yearsAbove(grid, row)];
  const found = Array.from(cells).flatMap((cell, column) => {
    const heading = headingOf(cell, years[column]);
    return heading ? { ...heading, column } : [];
  });
  // Amounts may look like years, but not like years in a row with no other number among them.
  const numbers = cells.filter((cell) => typeof cell?.value === 'number' && !cell.date && !headingOf(cell));
  const isInSteps = found.every(({ end }, at) => at === 0 || Math.abs(end - found[at - 1]!.end) === 12);
  const isHeader = found.some(({ isBareYear }) => !isBareYear) || (isInSteps && numbers.length === 0);
  return found.length > Math.max(1, numbers.length) && isHeader ? found : [];
}

/** A period that comes again begins another run, as when years follow quarters. One that stands twice alone is unclear, and left out. */
function runsOf(headings: Headed[]): PeriodColumn[][] {
  const isSame = (a: Headed, b: Headed) => a.end === b.end && a.months === b.months;
  const runs: Headed[][] = [[]];
  for (const heading of headings.filter(
    (own, at) => ![-1, 1].some((side) => isSame(own, headings[at + side] ?? { column: 0, end: -1 })),
  )) {
    if (runs.at(-1)!.some((own) => isSame(own, heading))) runs.push([]);
    runs.at(-1)!.push(heading);
  }
  return runs.map((run) => {
    const ends = unique(run.map(({ end }) => end)).sort((a, b) => a - b);
    const step = Math.min(12, ...ends.slice(1).map((end, at) => end - ends[at]!));
    return run.map(({ column, end, months = step }) => ({ column, end, months }));
  });
}

function findBlocks(grid: Grid): Block[] {
  const headers = Array.from(grid.rows, (_, row) => ({ row, headings: headingsIn(grid, row) })).filter(
    ({ headings }) => headings.length > 0,
  );
  // Of two headers that touch, as quarters do with their last days, the one that names more spans decides.
  const named = ({ headings }: (typeof headers)[number]) =>
    headings.filter((own) => own.months && !own.isBareYear).length;
  return headers.flatMap((header, at) => {
    const above = headers[at - 1];
    const { headings } = above?.row === header.row - 1 && named(above) > named(header) ? above : header;
    const rows: Block['rows'] = [header.row + 1, (headers[at + 1]?.row ?? grid.rows.length) - 1];
    return rows[0] > rows[1] ? [] : runsOf(headings).map((columns) => ({ rows, columns }));
  });
}

export const blocksOf = oncePer(findBlocks);
