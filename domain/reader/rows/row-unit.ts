// The unit of a printed row. Its table's unit holds only for the rows that look like the table's amounts.
import type { Metric } from '../../catalogue.js';
import type { Unit } from '../../language/units.js';
import { findIn, says } from '../../language/word-lists.js';
import { commonest, oncePer } from '../../lists.js';
import type { PrintedRow, RowUnit } from '../../series/types.js';
import { fold } from '../../text.js';
import { UNKNOWN_CURRENCY } from '../currency.js';
import { rowUnit } from '../statements/row-units.js';
import { places } from '../statements/statements.js';
import { statedUnitIn } from '../tables/stated-units.js';
import type { CellNumber } from '../tables/table-cells.js';
import type { TableReading } from '../tables/table-reading.js';

export interface Measure extends Pick<PrintedRow, 'unit' | 'currency' | 'is_unit_assumed'> {
  /** What a printed number is multiplied by. */
  scale: number;
}

const plain = (unit: RowUnit, scale = 1): Measure => ({ unit, scale, currency: null, is_unit_assumed: false });

const UNIT_OF_METRIC: Partial<Record<Metric['unit'], RowUnit>> = {
  percent: 'percent',
  multiple: 'multiple',
  years: 'years',
  count: 'count',
};

/** The numbers in "Tax (5.5%)" and "Rent, year 3" have units of their own, which are not the row's. */
function unitOfLabel(label: string, { context }: TableReading): Unit {
  const { unit } = context.lexicon.read(label.replace(/\d[\d.,]* ?%/g, ''));
  return unit.dimension === 'years' && /\p{L} \d+\+?$/u.test(label) ? { ...unit, dimension: undefined } : unit;
}

/** How the rows of a table that name no unit are printed, and whether they are enough to make it a table of amounts. */
const habitsOf = oncePer(({ table, numbersOf, context }: TableReading) => {
  const units = table.rows.map(({ label }) => context.lexicon.read(label).unit);
  const steps = units.flatMap((unit, row) =>
    unit.dimension || unit.perShare || unit.scale
      ? []
      : numbersOf(row).flatMap((cell) => (cell && !cell.unit.dimension && cell.number.value ? cell.number.step : [])),
  );
  const namesAmounts = units.filter(({ dimension, scale }) => dimension === 'money' && scale).length >= 2;
  const cells = table.rows.flatMap((_, row) => numbersOf(row).filter(Boolean));
  return { step: commonest(steps), isOfAmounts: !namesAmounts && steps.length * 2 > cells.length };
});

function money(unit: RowUnit, stated: Unit, { context }: TableReading, is_unit_assumed = false): Measure {
  const currency = context.currencyIn(stated);
  if (currency === UNKNOWN_CURRENCY) return plain('other');
  return { unit, scale: unit === 'money' ? (stated.scale ?? 1) : 1, currency, is_unit_assumed };
}

/** "Earnings per share, on the average number of shares" is no count. */
function isCount(label: string, own: Unit): boolean {
  const phrase = findIn(label, 'number_of') ?? findIn(label, 'headcount');
  return Boolean(phrase) && (!own.perShare || phrase!.index < fold(label).length / 3) && own.dimension !== 'money';
}

function inStatement(index: number, reading: TableReading): Measure | undefined {
  const place = places.get(reading);
  if (!place?.statement.unit) return undefined;
  const { unit, scale, currency } = rowUnit(place.statement, place.offset + index, reading.context);
  return currency === UNKNOWN_CURRENCY ? plain('other') : { unit, scale, currency, is_unit_assumed: false };
}

/** `metric` is what the reader took the row for. */
export function measureOf(
  index: number,
  cells: CellNumber[],
  column: Unit,
  reading: TableReading,
  metric?: Metric,
): Measure {
  const { table, profile, context } = reading;
  const { label, heading } = table.rows[index]!;
  const own = { ...unitOfLabel(label, reading), ...cells.find(({ unit }) => unit.dimension)?.unit };
  const proved = column.dimension === 'percent' ? undefined : inStatement(index, reading);
  if (proved) return proved;

  const above = unitOfLabel(heading.split('\n').at(-1)!, reading);
  const head = context.lexicon.read(table.corner).unit;
  const ofAmounts = profile.moneyUnit;
  const dimension = own.dimension ?? column.dimension ?? above.dimension ?? (ofAmounts ? undefined : head.dimension);
  if (dimension === 'percent' || dimension === 'multiple' || dimension === 'years') return plain(dimension);
  if (dimension === 'other' || dimension === 'months') return plain('other');
  const scaleOfCounts = [own, column, above, head].find((unit) => unit.scale && unit.dimension !== 'money')?.scale;
  if (dimension === 'sqm') return plain('sqm', scaleOfCounts);
  const isShares =
    metric?.unit === 'shares' || (own.scale && !own.dimension && !own.perShare && says(label, 'the_share'));
  if (dimension === 'count' || isCount(label, own) || isShares)
    return plain('count', own.scale ?? (says(label, 'the_share') ? scaleOfCounts : undefined));
  const known = metric && UNIT_OF_METRIC[metric.unit];
  if (known) return plain(known);

  const isUnderPerShare =
    (above.perShare ?? (!heading && head.perShare)) && !own.scale && !says(heading, 'calculation');
  const currency = own.currency ?? column.currency ?? ofAmounts?.currency;
  if (own.perShare ?? column.perShare ?? metric?.unit === 'money_per_share')
    return money('money_per_share', { currency }, reading);
  if (own.dimension === 'money') return money('money', own, reading);
  if (own.scale) return plain('other', own.scale);
  if (column.dimension === 'money') return money('money', column, reading);
  // Under "Per share" stand both figures per share and the amounts and counts that they are worked out from.
  if (isUnderPerShare && cells.every(({ number }) => number.step < 0.5))
    return money('money_per_share', { currency }, reading);
  if (scaleOfCounts && [heading, table.corner].some((text) => says(text, 'the_share')))
    return plain('count', scaleOfCounts);

  const { step, isOfAmounts } = habitsOf(reading);
  if (cells.every(({ number }) => number.value && number.step !== step)) return plain('other');
  const stated = statedUnitIn(heading) ?? ofAmounts;
  if (stated) return money('money', stated, reading);
  return context.usualUnit && isOfAmounts ? money('money', context.usualUnit, reading, true) : plain('other');
}
