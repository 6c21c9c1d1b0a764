// A user's table of estimates: a row for each, or metrics down and periods across.
import type { Catalogue } from '../catalogue.js';
import { UsageError } from '../errors.js';
import { faultOf, isFooter, type TableLine } from '../input/csv-rows.js';
import { badFile, dateOf, fail, isDayFirst } from '../input/days.js';
import { typedAs } from '../input/typed-values.js';
import { decimalMarkOf } from '../language/numbers.js';
import type { PeriodPhrase } from '../language/period-phrases.js';
import { isOnlyUnit, type Unit, unitOf } from '../language/units.js';
import { groupBy, maxBy } from '../lists.js';
import type { ReportPeriod } from '../periods.js';
import { isEmptyCell, type Named, rowNaming, slotOf, valueIn } from './cells.js';
import { countHeaders, periodIn, type Role, roleOf, type ValueColumn, valueColumnsOf } from './columns.js';
import { withCostsNegative } from './costs.js';
import type { Estimate } from './types.js';

export interface Owner {
  id: string;
  /** Any of its reports, which tells its financial year. */
  report: ReportPeriod;
}

export interface TableOptions {
  catalogue: Catalogue;
  today: string;
  ownerNamed: (name: string) => Owner | undefined;
  /** These three say what the table does not. Where it has several companies or periods, they pick one. */
  company?: Owner;
  period?: string;
  source?: string;
  skip_unknown?: boolean;
}

export interface EstimateTable {
  estimates: Estimate[];
  /** The names of rows that are no metric. */
  skipped_rows: string[];
  /** The headings of columns that hold no estimates. */
  skipped_columns: string[];
}

type Listed = Estimate & { line: number; hasPlus: boolean };

const USUAL_SOURCE = 'consensus';
const HEADER_LINES = 200;

const holdsValue = (cell: string): boolean => /\d/.test(cell) || !(isEmptyCell(cell) || isOnlyUnit(cell));

const isOfAmounts = ({ dimension, scale, perShare }: Unit) =>
  !perShare && (dimension === 'money' || (scale && !dimension));
const amountUnitIn = (texts: string[]): Unit[] => texts.map(unitOf).filter(isOfAmounts);

/** The header, the rows under it, and what holds for all of them. */
function layoutOf(lines: TableLine[], named: (label: string) => Named | undefined) {
  const opening = lines.slice(0, HEADER_LINES);
  const isData = ({ cells }: TableLine) => cells.some((cell) => !roleOf(cell) && named(cell));
  const firstData = opening.findIndex((line, at) => at > 0 && isData(line));
  const possible = opening
    .slice(0, firstData < 0 ? undefined : firstData)
    .filter(({ cells }) => cells.length > 1 && valueColumnsOf(cells).length);
  const header = maxBy(possible.toReversed(), ({ cells }) => countHeaders(cells));
  if (!header)
    throw badFile(
      'no_header',
      'No header was found. Head the estimates with their period, such as Q4 25E, or with "Estimate".',
    );
  const columns = valueColumnsOf(header.cells);
  const roles = header.cells.map(roleOf);
  const rows = lines.filter(
    (row) => row.line > header.line && !isFooter(row) && row.cells.join() !== header.cells.join(),
  );
  const holdsNames = (_: string, at: number) =>
    !roles[at] &&
    columns.every((column) => column.at !== at) &&
    rows.some(({ cells }) => /\p{L}{2}/u.test(cells[at] ?? ''));
  const namesAt = roles.includes('metric') ? roles.indexOf('metric') : header.cells.findIndex(holdsNames);
  if (namesAt < 0) fail(header.line, 'No column names the metrics.');
  const above = lines.filter(({ line }) => line < header.line).flatMap(({ cells }) => cells);
  const underHeader = rows
    .slice(0, 1)
    .flatMap(({ cells }) => (isData({ cells, line: 0 }) ? [] : cells.filter(isOnlyUnit)));
  const tableUnits = amountUnitIn([...underHeader, header.cells[namesAt]!, ...above.toReversed()]);
  return { header, columns, roles, namesAt, rows, tableUnits };
}

function typedPeriod(typed: string): PeriodPhrase {
  const phrase = periodIn(typed)?.phrase;
  if (!phrase?.years.length)
    throw new UsageError(`"${typed}" is not a period. Write a quarter such as 2025Q4, or a year.`);
  return phrase;
}

/** One estimate of each figure and source. A second that differs may be a segment's, so neither is taken. */
function withoutRepeats(listed: Listed[]): Estimate[] {
  const keyOf = (own: Listed) => JSON.stringify([own.company_id, own.period_end, own.metric, own.basis, own.source]);
  return [...groupBy(listed, keyOf).values()].map((alike) => {
    const { line, company_id, period_end, metric, basis, source, value, currency, made_on, label } = alike[0]!;
    const other = alike.find((own) => own.value !== value);
    if (other) fail(other.line, `It gives another ${metric} for ${period_end} than line ${line} does.`);
    return { company_id, period_end, metric, basis, source, value, currency, made_on, label };
  });
}

export function readEstimates(lines: TableLine[], options: TableOptions): EstimateTable {
  const named = rowNaming(options.catalogue);
  const { header, columns, roles, namesAt, rows, tableUnits } = layoutOf(lines, named);
  const cellOf = ({ cells }: TableLine, role: Role) => cells[roles.indexOf(role)] ?? '';
  const decimalMark = decimalMarkOf(rows.flatMap(({ cells }) => columns.map(({ at }) => cells[at] ?? '')));
  const dayFirst = isDayFirst(rows.map((row) => cellOf(row, 'day')));
  const asked = options.period ? typedPeriod(options.period) : undefined;

  function ownerOf(row: TableLine): Owner | undefined {
    const name = cellOf(row, 'company');
    if (!name) return options.company ?? fail(row.line, 'It names no company. Name one with --company.');
    const owner = options.ownerNamed(name);
    if (options.company) return owner?.id === options.company.id ? owner : undefined;
    return owner ?? fail(row.line, `"${name}" is no known company.`, 'bad_line', name);
  }

  function sourceOf(row: TableLine, { heading, namesSource }: ValueColumn): string {
    const source = cellOf(row, 'source') || options.source;
    if (source) return namesSource && columns.length > 1 ? `${source} (${heading})` : source;
    return namesSource ? heading : USUAL_SOURCE;
  }

  function estimateIn(row: TableLine, column: ValueColumn, owner: Owner, { measure, unit }: Named): Listed[] {
    const { line, cells } = row;
    const [text, periodText, day] = [cells[column.at]!, cellOf(row, 'period'), cellOf(row, 'day')];
    const phrase = column.period ?? (periodText ? periodIn(periodText)?.phrase : asked);
    const written = column.period ? column.heading : periodText || options.period;
    if (!written) fail(line, 'It names no period. Name one with --period.');
    const slot = phrase && slotOf(phrase, measure, owner.report);
    if (!slot)
      fail(
        column.period ? header.line : line,
        `"${written}" is no quarter or year to date that can be told for sure. Write it as Q4 2025, or in a broken financial year as Sep–Nov 2025.`,
      );
    if (asked && slotOf(asked, measure, owner.report)?.period_end !== slot.period_end) return [];
    const unitText = cellOf(row, 'unit');
    if (!isEmptyCell(unitText) && !isOnlyUnit(unitText)) fail(line, `"${unitText}" is not a unit.`);
    const [tableUnit = {}] = [...amountUnitIn([column.heading]), ...tableUnits];
    const metric = typedAs(measure, options.catalogue.metrics, false);
    const { value, currency } = valueIn(text, metric, {
      line,
      units: [unitOf(unitText), unit],
      tableUnit,
      decimalMark,
    });
    const stated = measure.unit.startsWith('money') && cellOf(row, 'currency');
    return [
      {
        ...{ company_id: owner.id, ...slot, metric: measure.key, source: sourceOf(row, column), value },
        currency: stated ? (unitOf(stated).currency ?? stated.toUpperCase()) : (currency ?? null),
        made_on: day ? dateOf(day, dayFirst, line) : options.today,
        ...{ label: cells[namesAt]!, line, hasPlus: text.startsWith('+') },
      },
    ];
  }

  const skipped_rows: string[] = [];
  const listed = rows.flatMap((row) => {
    const filled = columns.filter(({ at }) => holdsValue(row.cells[at] ?? ''));
    const owner = filled.length ? ownerOf(row) : undefined;
    if (!owner) return [];
    const [fault, label = ''] = [faultOf(row, header), row.cells[namesAt]];
    if (fault) fail(row.line, fault);
    const name = named(label);
    if (name) return filled.flatMap((column) => estimateIn(row, column, owner, name));
    if (!options.skip_unknown)
      fail(
        row.line,
        `"${label}" is no known metric. Use a name from \`kvartal metrics\`, or leave such rows out with --skip-unknown.`,
        'bad_line',
        label,
      );
    skipped_rows.push(label);
    return [];
  });
  if (listed.length === 0) throw badFile('no_estimates', 'The file has no such estimates. Nothing was imported.');
  const bySource = groupBy(listed, ({ company_id, source }) => `${company_id} ${source}`);
  const isUsed = (at: number) =>
    at === namesAt ||
    columns.some((column) => column.at === at) ||
    (roles[at] && roles[at] !== 'value' && roles[at] !== 'own');
  return {
    estimates: withoutRepeats([...bySource.values()].flatMap(withCostsNegative)),
    skipped_rows,
    skipped_columns: header.cells.filter((heading, at) => heading && !isUsed(at)),
  };
}
