// The change in the portfolio over the year has no dates over its columns, but in its first and last rows.
import { namesPeriod, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { splitUnit } from '../../language/units.js';
import { isOnly, phrasesOf, says, without } from '../../language/word-lists.js';
import { sum } from '../../lists.js';
import { endDate, monthOf } from '../../periods.js';
import { doubt } from '../types.js';
import { readTable, type TableReading } from './table-reading.js';

/** A table that opens with the balance on the year's first day is for the year to date. */
export function spanOfRollForward({ table, context: { period } }: TableReading): Span | undefined {
  const { label = '' } = table.rows[0] ?? {};
  const { years, months, day } = readPeriodPhrase(label);
  const yearStart = period.end - period.monthsIntoYear;
  const month = years.length === 1 && day ? monthOf(years[0]!, months[0]!) : undefined;
  const opensYear = month ? month === yearStart + (day === 1 ? 1 : 0) : says(label, 'start_of_year');
  return opensYear ? { end: period.end, months: period.monthsIntoYear } : undefined;
}

function addsUp(column: number, { table, numbersOf }: TableReading): boolean {
  const numbers = table.rows.flatMap((_, row) => numbersOf(row)[column]?.number ?? []);
  const last = numbersOf(table.rows.length - 1)[column]?.number;
  if (!last || numbers.length < 3) return false;
  return Math.abs(sum(numbers.slice(0, -1).map(({ value }) => value)) - last.value) <= (last.step * numbers.length) / 2;
}

/** The closing value and count of a roll-forward of the properties that adds up, as a table of their own. */
export function closingOfRollForward(reading: TableReading): TableReading | undefined {
  const { table, columns, page, source, profile, context } = reading;
  const last = table.rows.at(-1)!;
  if (table.rows.length < 4 || columns.some((column) => column?.span) || !spanOfRollForward(reading)) return undefined;
  const phrase = readPeriodPhrase(last.label);
  const closes = namesPeriod(phrase)
    ? resolveSpan(phrase, context.period)?.end === context.period.end
    : says(last.label, 'closing_row') || says(last.label, 'at_the_close');
  const subject = `${table.title} ${last.label}`;
  if (!closes || !says(subject, 'properties') || says(subject, 'not_investment_properties')) return undefined;
  const rows = table.columns.flatMap(({ header }, at) => {
    const { rest } = splitUnit(header);
    const isCount = says(rest, 'number_of') && isOnly(without(rest, 'properties'), 'count_column');
    const isValue = columns[at]?.doubt.standing === 'firm' && (columns[at].unit.dimension ?? 'money') === 'money';
    if (!(isCount || isValue) || !addsUp(at, reading)) return [];
    const name = isCount
      ? `${phrasesOf('number_of')[0]} ${phrasesOf('the_properties')[0]}`
      : `${phrasesOf('property_value')[0]}, ${header}`;
    return {
      label: name,
      printedAs: `${last.label} › ${header}`,
      heading: '',
      firstUnderHeading: false,
      cells: [last.cells[at] ?? null],
    };
  });
  const closing = [{ header: endDate(context.period.end), left: 0, right: 0 }];
  return readTable({ ...table, title: '', corner: '', columns: closing, rows }, page, source, context, {
    ...profile,
    doubt: doubt('contextual', 'column_without_period'),
  });
}
