// A workbook's rows as seen from one period: the numbers that were typed before it, and the cell that is due.
import { maxBy, sum } from '../lists.js';
import type { Month } from '../periods.js';
import { movedFormula } from './formulas.js';
import { blocksOf, type PeriodColumn } from './headers.js';
import type { Grid, GridCell } from './workbook.js';

export interface Typed extends PeriodColumn {
  value: number;
  /** The numbers of a sum such as =412+38. */
  terms?: number[];
  /** It is worked out, so its decimals say nothing of how the row is rounded. */
  isWorkedOut?: boolean;
}

export interface ModelRow {
  sheet: string;
  row: number;
  label: string;
  /** It stays the same next quarter, also when rows are inserted. */
  key: string;
  history: Typed[];
  due: PeriodColumn;
  cell: GridCell | undefined;
  isEmpty: boolean;
  /** The column that the due cell is most like. */
  like: number;
  /** Set for a row that is calculated, and whose due cell is empty. Other rows take a number. */
  formula?: string;
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const SUM = new RegExp(`^[-+]?${NUMBER}(?:[-+]${NUMBER})*$`);
const PRODUCT = new RegExp(`^([-+]?${NUMBER})([*/])(${NUMBER})$`);
/** A year to date less the row's earlier cells. */
const REMAINDER = new RegExp(String.raw`^[-+]?${NUMBER}(?:-(?:[$A-Z]+\d+|SUM\([$A-Z\d:]+\)))+$`);

/** The number that a person has typed into a cell, perhaps as arithmetic. */
export function typedIn(cell: GridCell | undefined): Omit<Typed, keyof PeriodColumn> | undefined {
  const stored = typeof cell?.value === 'number' && !cell.date ? cell.value : undefined;
  const formula = cell?.formula?.replace(/\s/g, '');
  if (!formula) return stored === undefined ? undefined : { value: stored };
  if (SUM.test(formula)) {
    const terms = formula.split(/(?=[-+])/).map(Number);
    return { value: Number(sum(terms).toPrecision(12)), terms };
  }
  const [, left, sign, right] = PRODUCT.exec(formula) ?? [];
  if (sign) return { value: Number(left) * Number(right) ** (sign === '*' ? 1 : -1), isWorkedOut: true };
  if (stored === undefined) return undefined;
  if (REMAINDER.test(formula)) return { value: Number(stored.toPrecision(10)) };
  return /[A-Z]/i.test(formula) ? undefined : { value: stored, isWorkedOut: true };
}

const isEmpty = (cell: GridCell | undefined): boolean => !cell?.formula && (cell?.value ?? '') === '';

type Cells = Grid['rows'][number];

const typedUnder = (cells: Cells, columns: PeriodColumn[]): Typed[] =>
  columns.flatMap((own) => {
    const typed = typedIn(cells[own.column]);
    return typed ? { ...own, ...typed } : [];
  });

/** Each row's typed numbers, the earliest first. */
export const typedRowsOf = (grid: Grid): Typed[][] =>
  blocksOf(grid).flatMap(({ rows: [first, last], columns }) =>
    grid.rows.slice(first, last + 1).flatMap((cells) => [typedUnder(cells, columns).sort((a, b) => a.end - b.end)]),
  );

const formulaFrom = (cells: Cells, from: number, to: number): string | undefined => {
  const formula = typedIn(cells[from]) ? undefined : cells[from]?.formula;
  return formula && movedFormula(formula, 0, to - from);
};

/** A formula is carried only where the row repeats it. Year columns between the quarters make it repeat once a year. */
function carried(
  cells: Cells,
  alike: PeriodColumn[],
  due: PeriodColumn,
): Pick<ModelRow, 'formula' | 'like'> | undefined {
  const to = (from: PeriodColumn | undefined) => from && formulaFrom(cells, from.column, due.column);
  const [last, before, yearAgo] = [alike.at(-1), alike.at(-2), alike.find(({ end }) => end === due.end - 12)];
  const isYearly = last && to(yearAgo) && repeatsYearly(cells, alike, last);
  const isSteady = !before || to(last) === to(before);
  const from = isYearly ? yearAgo : isSteady ? last : undefined;
  const formula = to(from);
  return from && formula && !formula.includes('#REF!') ? { formula, like: from.column } : undefined;
}

/** False when a column's formula is not that of a year earlier. */
function repeatsYearly(cells: Cells, alike: PeriodColumn[], own: PeriodColumn): boolean {
  const earlier = alike.find(({ end }) => end === own.end - 12);
  const formula = earlier && formulaFrom(cells, earlier.column, own.column);
  return !formula || formula === cells[own.column]?.formula;
}

function modelRow(
  cells: Cells,
  columns: PeriodColumn[],
  due: PeriodColumn,
): Omit<ModelRow, 'sheet' | 'row' | 'label' | 'key'> | undefined {
  const earlier = columns
    .filter(({ end, column }) => end < due.end && !isEmpty(cells[column]))
    .sort((a, b) => a.end - b.end);
  const isLongest = columns.some(({ end, months }) => end === due.end && months < due.months);
  const alike = earlier.filter(({ months }) => months === due.months);
  const models = [
    alike.find(({ end }) => end === due.end - 12),
    alike.at(-1) ?? (isLongest ? undefined : earlier.at(-1)),
  ];
  const like = maxBy(
    models.flatMap((own) => (own && typedIn(cells[own.column]) ? own : [])),
    ({ end }) => end,
  );
  const cell = cells[due.column];
  const history = typedUnder(cells, earlier);
  if (!like) {
    const formula = isEmpty(cell) ? carried(cells, alike, due) : undefined;
    return formula && { ...formula, history, due, cell, isEmpty: true };
  }
  // A year that is added up from its quarters, and a formula that the row has had before, are no forecasts.
  const isCalculated =
    cell?.formula &&
    !typedIn(cell) &&
    (isLongest || alike.some(({ column }) => formulaFrom(cells, column, due.column) === cell.formula));
  return isCalculated ? undefined : { history, due, cell, isEmpty: isEmpty(cell), like: like.column };
}

/** The rows that have a cell to fill for the period that ends at `end`. */
export function modelRowsOf(grid: Grid, end: Month): ModelRow[] {
  const seen = new Map<string, number>();
  return blocksOf(grid).flatMap(({ rows: [first, last], columns }) =>
    grid.rows.slice(first, last + 1).flatMap((cells, offset) => {
      const texts = cells.slice(0, columns[0]?.column).filter((cell) => typeof cell?.value === 'string');
      const label = String(texts[0]?.value ?? '').trim();
      seen.set(label, (seen.get(label) ?? 0) + 1);
      const place = {
        sheet: grid.name,
        row: first + offset,
        label,
        key: JSON.stringify([grid.name, label, seen.get(label)]),
      };
      return columns.flatMap((due) => {
        const own = due.end === end ? modelRow(cells, columns, due) : undefined;
        return own ? { ...place, ...own } : [];
      });
    }),
  );
}
