// A statement's scale is stated or proved, never assumed.
import { says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy, once } from '../../lists.js';
import { agree, type PrintedNumber, scaled, significantDigits } from '../../language/numbers.js';
import { isMoneyUnit, type Unit, unitOf } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { quantitiesIn, type Quantity } from '../prose/quantities.js';
import { statedUnitIn } from '../tables/stated-units.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Row } from './tree.js';

/** An amount that is printed with its unit, and the words before it. */
interface Stated extends PrintedNumber {
  currency?: string;
  label: string;
  /** The table that it stands in. */
  reading?: TableReading;
}

const SCALES = [1, 1e3, 1e6];
// The largest balance sheet that is ever printed in thousands, and the largest that a housing co-operative has.
const MAX_IN_THOUSANDS = 3e11;
const MAX_FOR_COOPERATIVE = 5e9;

/** An amount inside a label, as in "Bond, SEK 500 million", is not the unit of its row. */
function unitOfLabel(label: string, { decimalMark }: ReportContext): Unit | undefined {
  const unit = unitOf(label);
  const isAmount = (found: Quantity) => found.unit.scale !== undefined || isMoneyUnit(found.unit);
  const holdsAmount =
    unit.dimension && (/\p{Sc} ?[1-9]/u.test(label) || quantitiesIn(label, decimalMark).some(isAmount));
  return holdsAmount ? undefined : unit;
}

function statedAmounts(readings: TableReading[], { pages }: DocumentLayout, context: ReportContext): Stated[] {
  const stated = (number: PrintedNumber, { scale = 1, currency }: Unit, label: string): Stated => ({
    value: Math.abs(scaled(number.value, scale)),
    step: scaled(number.step, scale),
    currency,
    label,
  });
  const inTables = readings.flatMap((reading) =>
    reading.table.rows.flatMap(({ label }, row) => {
      const unit = [unitOfLabel(label, context), reading.profile.moneyUnit].find((own) => own?.dimension);
      return unit && isMoneyUnit(unit)
        ? reading.numbersOf(row).flatMap((cell) => (cell ? { ...stated(cell.number, unit, label), reading } : []))
        : [];
    }),
  );
  const inText = pages
    .flatMap(({ blocks }) => blocks.filter(({ figures }) => figures.length))
    .flatMap(({ text }) =>
      quantitiesIn(text, context.decimalMark)
        .filter(({ unit }) => isMoneyUnit(unit))
        .map(({ number, unit, start }) => stated(number, unit, text.slice(Math.max(0, start - 70), start))),
    );
  return [...inTables, ...inText].filter((amount) => significantDigits(amount) >= 3);
}

/** The scale at which the statement's rows are the same figures as the report prints elsewhere with a unit. */
function byRepetition(rows: Row[], all: Stated[], { lexicon }: ReportContext): Unit | undefined {
  // A table never proves its own scale.
  const tables = new Set<TableReading | undefined>(rows.map(({ reading }) => reading));
  const amounts = all.filter(({ reading }) => !tables.has(reading));
  const wordsOf = (label: string) => lexicon.read(label).words.filter((word) => !lexicon.harmless.has(word));
  const votes = rows.flatMap(({ cells, label, isAside }) =>
    cells.flatMap((cell) => {
      if (!cell || isAside || significantDigits(cell) < 3) return [];
      return SCALES.flatMap((scale) => {
        const own = { value: Math.abs(cell.value) * scale, step: cell.step * scale };
        const twin = amounts.find(
          (other) => agree(own, other) && wordsOf(other.label).some((word) => wordsOf(label).includes(word)),
        );
        return twin ? { dimension: 'money' as const, scale, currency: twin.currency } : [];
      });
    }),
  );
  const [best, next = []] = [...groupBy(votes, ({ scale }) => scale).values()].sort((a, b) => b.length - a.length);
  return best && best.length > next.length * 3 ? best[0] : undefined;
}

/** Earnings per share times the number of shares is the result in whole currency. */
function byShares(rows: Row[], result: Row | undefined): Unit | undefined {
  const profit = result?.cells[0]?.value;
  const each = rows.find(({ label, cells }) => unitOf(label).perShare && cells[0]?.value)?.cells[0];
  // A count of under a million may itself be in thousands.
  const count = rows.find(({ label, cells }) => says(label, 'number_of_shares') && (cells[0]?.value ?? 0) > 1e6);
  if (!profit || !each || !count || significantDigits(each) < 2) return undefined;
  const ratio = (each.value * count.cells[0]!.value * (unitOf(count.label).scale ?? 1)) / profit;
  const scale = SCALES.find((own) => ratio / own > 0.7 && ratio / own < 1.4);
  return scale ? { dimension: 'money', scale } : undefined;
}

/** Amounts that would be impossibly large in thousands are in whole currency. */
function byNecessity(largest: number, { identity }: ReportContext): Unit | undefined {
  const ceiling = says(identity.company ?? '', 'cooperative') ? MAX_FOR_COOPERATIVE : MAX_IN_THOUSANDS;
  return largest * 1000 > ceiling ? { dimension: 'money', scale: 1 } : undefined;
}

/** A unit may also head the columns, or stand in the first sub-heading or label. */
export function unitOfTable({ profile, columns, table, context }: TableReading): Unit | undefined {
  const [first] = table.rows;
  const inHeaders = columns.map((column) => column?.unit ?? {});
  const units = [
    profile.moneyUnit,
    ...inHeaders.map((unit): Unit => (unit.scale && !unit.dimension ? { ...unit, dimension: 'money' } : unit)),
    ...(first?.heading.split('\n') ?? []).map(statedUnitIn),
    first && unitOfLabel(first.label, context),
  ].filter(isMoneyUnit);
  // "SEK" in the corner and "'000" over the columns are one unit.
  const scale = units[0]?.scale ?? units.find((unit) => !unit?.currency)?.scale;
  return units[0] && { ...units[0], scale };
}

/** A statement whose scale is sought. */
export interface Unscaled {
  rows: Row[];
  result?: Row;
  stated?: Unit;
}

/** Two statements that print the same long number, such as the year's result or its cash, have one scale. */
function shareFigure(a: Unscaled, b: Unscaled): boolean {
  const valuesOf = ({ rows }: Unscaled) =>
    rows.flatMap(({ cells }) => cells.flatMap((cell) => (cell && significantDigits(cell) >= 4 ? cell.value : [])));
  const own = new Set(valuesOf(a));
  return valuesOf(b).some((value) => own.has(value));
}

/** The unit of each statement, where it can be known. */
export function unitsOf(
  statements: Unscaled[],
  readings: TableReading[],
  layout: DocumentLayout,
  context: ReportContext,
): (Unit | undefined)[] {
  const amounts = once(() => statedAmounts(readings, layout, context));
  const units = statements.map(({ rows, result, stated }) => {
    const largest = Math.max(
      ...rows.flatMap(({ cells, isAside }) => cells.map((cell) => (isAside ? 0 : (cell?.value ?? 0)))),
    );
    // A bare "SEK" often gives only the currency.
    if (stated?.scale) return stated;
    const proved = byRepetition(rows, amounts(), context) ?? byShares(rows, result);
    const ofReport = stated ? undefined : context.statedUnit;
    // What the report says of all its amounts is not outvoted, and not trusted against the evidence either.
    if (proved && ofReport?.scale && proved.scale !== ofReport.scale) return undefined;
    return proved ?? stated ?? ofReport ?? byNecessity(largest, context);
  });
  return statements.map(
    (one, at) => units[at] ?? units.find((unit, other) => unit && shareFigure(one, statements[other]!)),
  );
}
