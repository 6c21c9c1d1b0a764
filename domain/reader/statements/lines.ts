import { toShown } from '../../layout/geometry.js';
import type { Box } from '../../layout/types.js';
import { scaled } from '../../language/numbers.js';
import { isOnlyUnit } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import { type Basis, basesOf, type Month } from '../../periods.js';
import type { ReportContext } from '../context.js';
import { UNKNOWN_CURRENCY } from '../currency.js';
import type { Judged } from '../judge/judge.js';
import { effectOf } from '../standard/line-rows.js';
import { TITLES } from './chains.js';
import type { StatementKind } from './outline.js';
import { labelOf } from './roles.js';
import { type RowUnit, rowUnit } from './row-units.js';
import type { Statement } from './statements.js';

/** One cell of a statement, in base units. */
export interface StatementLine extends RowUnit {
  statement: StatementKind;
  position: number;
  label: string;
  end: Month;
  basis: Basis;
  months: number | null;
  value: number;
  /** How many decimals it is printed with. */
  decimals: number;
  /** The sub-headings that stand just above it, outermost first. */
  heading: string | null;
  /** The label and position of the total that it is part of. */
  section: string | null;
  sectionPosition: number | null;
  /** -1 where that total subtracts it, as a cost that is printed without its minus. */
  sign: number;
  isTotal: boolean;
  isProved: boolean;
  metric: string | null;
  /** The metric that it and other rows add up to, where all of them are proved. */
  partOf: string | null;
  /** -1 where that metric counts it with the opposite sign. */
  partSign: number;
  page: number;
  box: Box;
}

/** A sub-heading that parts a statement into two tables stands in the second one's title. */
function headingOver(index: number, part: number, { parts }: Statement): string | null {
  const { table } = parts[part]!.reading;
  const known = parts.slice(0, part).flatMap(({ reading }) => reading.table.title.split('\n'));
  const isNew = (line: string) => !known.includes(line) && !Object.values(TITLES).some((title) => says(line, title));
  const { heading, firstUnderHeading } = table.rows[index]!;
  const lines = [
    ...(index === 0 && part > 0 ? table.title.split('\n').filter(isNew) : []),
    ...(firstUnderHeading ? heading.split('\n') : []),
  ];
  return lines.filter((line) => line && !isOnlyUnit(line)).join(' › ') || null;
}

function linesOf(statement: Statement, before: number, candidates: Judged[], context: ReportContext): StatementLine[] {
  const { kind, tree, roles } = statement;
  const positionOf = (row: number) => before + statement.rows.indexOf(row) + 1;
  const named = candidates.filter(
    ({ standing, source }) => standing === 'firm' && source === statement.parts[0]!.reading.source,
  );
  // Every row that could be a part must be accounted for, so the statement must hold all the way down.
  const sums = [statement.root, ...tree.under(statement.root)].flatMap((own) => tree.sumOf(own) ?? []);
  const wholeOf = (row: number, column: number) => {
    const [role] = [...roles.parts].find(([, rows]) => rows.includes(row)) ?? [];
    const whole = role
      ? context.lexicon.rules.find(({ metric }) => metric.role === role)?.metric
      : [...roles.lines].find(([, rows]) => rows.length > 1 && rows.includes(row))?.[0];
    const isProved =
      whole && sums.every(({ holds }) => holds[column] !== false) && tree.proofOf(statement.root, column);
    return isProved ? whole.key : null;
  };
  return statement.parts.flatMap(({ reading, offset, columns }, part) =>
    reading.table.rows.flatMap((printed, index) => {
      const row = offset + index;
      const { cells, saysTotal } = tree.rows[row]!;
      const unit = rowUnit(statement, row, context);
      // A sum that holds in no column is only a guess at a misprint.
      const holding = tree.sumsWith(row).filter(({ holds }) => holds.includes(true));
      const parent = holding.find(({ total }) => total !== row);
      const slots = new Set<string>();
      return cells.flatMap((cell, column) => {
        const { span, doubt } = reading.columns[columns[column]!] ?? {};
        if (!cell || !span || doubt?.standing !== 'firm' || span.end > context.period.end) return [];
        const flowBases = span.rolling ? (['r12'] as const) : basesOf(span.end, span.months ?? 0, context.period);
        const bases = (kind === 'balance' ? (['instant'] as const) : flowBases).filter(
          (basis) => !slots.has(`${basis} ${span.end}`),
        );
        const box = toShown(cell.box, reading.page);
        const metric = named.find(
          (one) => one.page === reading.page.number && one.box.every((edge, at) => edge === box[at]),
        )?.metric;
        return bases.map((basis) => {
          slots.add(`${basis} ${span.end}`);
          return {
            statement: kind,
            position: positionOf(row),
            label: printed.label,
            end: span.end,
            basis,
            months: kind === 'balance' ? null : (span.months ?? null),
            value: scaled(cell.value, unit.scale),
            ...unit,
            decimals: Math.max(0, Math.round(-Math.log10(cell.step))),
            heading: headingOver(index, part, statement),
            section: parent ? labelOf(tree, parent.total) : null,
            sectionPosition: parent && statement.rows.includes(parent.total) ? positionOf(parent.total) : null,
            sign: parent?.parts.find((part) => part.row === row)?.sign ?? 1,
            isTotal: holding.some((sum) => sum === tree.sumOf(row)) || (saysTotal && printed.label !== ''),
            isProved: tree.sumsWith(row).some(({ holds }) => holds[column]) && !tree.isSuspect(row, column),
            metric: metric?.key ?? null,
            partOf: wholeOf(row, column),
            partSign: kind === 'income' ? effectOf(tree, row) : 1,
            page: reading.page.number,
            box,
          };
        });
      });
    }),
  );
}

/** Every row and column of the statements whose unit is known. */
export function statementLines(statements: Statement[], candidates: Judged[], context: ReportContext): StatementLine[] {
  const known = statements.filter(({ unit }) => unit && context.currencyIn(unit) !== UNKNOWN_CURRENCY);
  return known.flatMap((statement, at) => {
    const before = known
      .slice(0, at)
      .filter(({ kind }) => kind === statement.kind)
      .flatMap(({ rows }) => rows).length;
    return linesOf(statement, before, candidates, context);
  });
}
