// The columns of a table that belong together: the periods of the group, of the parent company, of one region.
import { namesPeriod, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { splitUnit, type Unit } from '../../language/units.js';
import { says, without } from '../../language/word-lists.js';
import { nearestTitle } from '../../layout/tables/titles.js';
import { groupBy } from '../../lists.js';
import { monthsIntoYear } from '../../periods.js';
import type { RowScope } from '../../series/types.js';
import { wordsOf } from '../../text.js';
import { scopeOfHeading } from '../labels/scope.js';
import type { TableReading } from '../tables/table-reading.js';

export interface DatedColumn {
  at: number;
  span: Span;
  /** It is headed by a day, not by a stretch of time. */
  isDay: boolean;
  /** Its flows may be for another length of time than `span` says. */
  isLengthUnsure: boolean;
}

export interface ColumnSet {
  part: string;
  scope: RowScope;
  unit: Unit;
  columns: DatedColumn[];
}

const isDay = (text: string): boolean => {
  const { months, quarters, length, rolling, toDate } = readPeriodPhrase(text);
  return months.length === 1 && !quarters && !length && !rolling && !toDate;
};

/** A header's own words, which tell its column from another of the same period. */
function partOf(header: string): string {
  const { rest } = splitUnit(readPeriodPhrase(header).rest);
  const kept = new Set(wordsOf(without(without(rest, 'header_filler'), 'header_outcome')));
  const words = header.match(/\p{L}+/gu) ?? [];
  return words.filter((word) => kept.has(wordsOf(word)[0]!)).join(' ');
}

const unitOfColumn = (header: string, stated: Unit): Unit =>
  !stated.dimension && says(header, 'number_of') ? { ...stated, dimension: 'count' } : stated;

function scopeOf(at: number, { columns, table, profile, context }: TableReading): RowScope {
  if (columns[at]!.doubt.standing === 'firm') return profile.doubt ? 'other' : 'group';
  const own = scopeOfHeading(table.columns[at]!.header) ?? profile.scope;
  return own === 'parent' && !context.saysNoGroup ? 'parent' : 'other';
}

/** A table with names across is for the one period that its head gives. */
function periodOfHead({ table, columns }: TableReading): string | undefined {
  if (
    columns.some((column) => column?.span) ||
    table.rows.some(({ heading }) => readPeriodPhrase(heading).years.length)
  )
    return undefined;
  if (table.columns.some(({ header }) => !header || namesPeriod(readPeriodPhrase(header)))) return undefined;
  return [table.corner, nearestTitle(table)].find((text) => {
    const phrase = readPeriodPhrase(text);
    return phrase.years.length === 1 && (phrase.months.length > 0 || phrase.quarters);
  });
}

export function columnSetsOf(reading: TableReading): ColumnSet[] {
  const { table, columns, context } = reading;
  const head = periodOfHead(reading);
  const headSpan = head ? resolveSpan(readPeriodPhrase(head), context.period) : undefined;
  const dated = columns.flatMap((column, at) => {
    const span = column?.span ?? headSpan;
    if (!column || !span || span.end > context.period.end) return [];
    const { header } = table.columns[at]!;
    // A bare year among days, or under a head that gives the day, is that day.
    const dayText = [head ?? header, table.corner].find((text) => readPeriodPhrase(text).months.length) ?? '';
    const { months, quarters, rolling } = readPeriodPhrase(header);
    const isOwnSpan = months.length > 1 || Boolean(quarters ?? rolling);
    const isByDay = !isOwnSpan && isDay(dayText);
    return {
      at,
      span: isByDay && !span.months ? { ...span, months: monthsIntoYear(span.end, context.period) } : span,
      isDay: isByDay,
      isLengthUnsure: column.flowDoubt?.standing === 'unconfirmed',
      ...{ part: partOf(header), scope: scopeOf(at, reading), unit: unitOfColumn(header, column.unit) },
    };
  });
  const named = groupBy(dated, ({ part, scope, unit }) => JSON.stringify([part, scope, unit]));
  return [...named.values()].flatMap((own) => {
    // Where the same period comes again under the same name, the heading that tells the two apart was not read.
    const slotOf = ({ span, isDay }: DatedColumn) => `${span.end} ${isDay} ${span.months} ${span.rolling}`;
    const turnOf = (column: DatedColumn) =>
      own.filter((other) => other.at < column.at && slotOf(other) === slotOf(column)).length;
    const turns = [...groupBy(own, turnOf).values()];
    const isRepeatOfOne = turns.length === 2 && turns[1]!.length === 1 && own.length > 3;
    const { part, scope, unit } = own[0]!;
    if (turns.length === 1 || isRepeatOfOne) return { part, scope, unit, columns: turns[0]! };
    return turns.map((set, turn): ColumnSet => ({
      part: `${part} ${turn + 1}`.trim(),
      scope: 'other',
      unit,
      columns: set,
    }));
  });
}
