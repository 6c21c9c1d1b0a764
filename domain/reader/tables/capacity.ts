// The table of current earnings capacity looks like an income statement, but holds yearly amounts on one day.
import { isOnly, says, without } from '../../language/word-lists.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { titlesNearestFirst } from '../../layout/tables/titles.js';
import { endDate, monthOf } from '../../periods.js';
import { scopeUnder } from '../labels/scope.js';
import { periodColumns, Tree } from '../statements/tree.js';
import { readTable, type TableReading } from './table-reading.js';

/** Capacity is often dated the first day after the period. */
function asClosingDay(header: string): string {
  const { years, months, day } = readPeriodPhrase(header);
  const isFirstDay = day === 1 && months.length === 1 && years.length === 1;
  return isFirstDay ? endDate(monthOf(years[0]!, months[0]!) - 1) : header;
}

/** A table read again as one of earnings capacity, if it is one. */
export function asCapacity({ table, page, source, profile, context }: TableReading): TableReading | undefined {
  const heads = [table.corner, ...titlesNearestFirst(table), ...table.headings];
  if (profile.scope !== 'forecast' || !heads.some((text) => says(text, 'earnings_capacity'))) return undefined;
  const others = heads.map((text) => without(text, 'earnings_capacity'));
  const scope = scopeUnder(others, context.namesOtherCompany, ['definitions', 'target', 'part']);
  const isUndated = ![table.corner, table.title, ...table.columns.map(({ header }) => header)].some(
    (text) => readPeriodPhrase(text).years.length,
  );
  const columns = table.columns.map((column) => {
    const header = without(column.header, 'earnings_capacity');
    const isWhole = table.columns.length === 1 || isOnly(header, 'header_whole');
    return { ...column, header: isUndated && isWhole ? endDate(context.period.end) : asClosingDay(header) };
  });
  const reading = readTable({ ...table, columns }, page, `${source} as capacity`, context, {
    ...profile,
    kind: 'capacity',
    scope,
    sections: [],
  });
  return { ...reading, roles: rolesIn(reading) };
}

/** The first total after the financial costs is income from property management, whatever it is called. */
function rolesIn(reading: TableReading): Map<number, string> {
  const { rows, sums } = new Tree([reading], [periodColumns(reading)]);
  const isInterest = (row: number) => says(rows[row]!.label, 'financial_costs');
  const total = sums.find(
    ({ total: own, parts }) => !isInterest(own) && parts.some(({ row }) => isInterest(row)),
  )?.total;
  if (total === undefined || rows.some(({ label }) => says(label, 'management_result'))) return new Map();
  const { unit, words } = reading.context.lexicon.read(rows[total + 1]?.label ?? '');
  const isPerShare = unit.perShare && words.every((word) => reading.context.lexicon.harmless.has(word));
  return new Map([
    [total, 'capacity_result'],
    ...(isPerShare ? [[total + 1, 'capacity_result_per_share'] as const] : []),
  ]);
}
