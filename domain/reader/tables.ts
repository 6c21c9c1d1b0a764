import { toShown } from '../layout/geometry.js';
import type { PageLayout, Table } from '../layout/types.js';
import { once } from '../lists.js';
import { namesPeriod, readPeriodPhrase, resolveSpan, type Span } from '../period-phrases.js';
import { fold } from '../text.js';
import type { Unit } from '../units.js';
import type { ReportContext } from './context.js';
import { fitsUnit, isExact, type LabelMatch, matchLabel } from './labels.js';
import { SCOPE_REASONS } from './scope.js';
import { type CellNumber, numbersOfRow } from './table-cells.js';
import { type ColumnMeaning, columnsOf } from './table-columns.js';
import { profileOf, type TableProfile } from './table-profile.js';
import { mayNameMetric, meaningOfRow, type RowMeaning } from './table-rows.js';
import { type Candidate, type Doubt, doubt } from './types.js';
import { candidatesOf } from './values.js';

interface Reading {
  table: Table;
  page: PageLayout;
  source: string;
  profile: TableProfile;
  columns: (ColumnMeaning | undefined)[];
  numbersOf: (row: number) => (CellNumber | undefined)[];
  context: ReportContext;
}

const TOTAL_ROW =
  /^(?:summa|totalt?|total)(?: (?:koncernen|group|portfolio|fastigheter|fastighetsbestand\w*))?$|^(?:koncernen|group)(?: totalt?)?$/;
const CLOSING_ROW = /utgaende|utgang|closing|end of|balance (?:at|as)|eget kapital|equity/;
const LARGE_ROW = /fastighetsvarde|fastigheter|propert|tillgangar|assets/;
const MAX_PER_SHARE = 5000;

function placeOf(cell: CellNumber, { page, source }: Reading, row: string) {
  const isOcr = page.textSource === 'ocr';
  return {
    page: page.number,
    box: toShown(cell.box, page),
    printed: cell.text,
    form: 'table' as const,
    isOcr,
    source,
    row,
  };
}

/** An amount's unit: from its cell or label, else its sub-heading, column, table, page and at last the report. */
function amountUnit(match: LabelMatch, stated: Unit[], { profile, context }: Reading): { unit: Unit; doubt?: Doubt } {
  const [own = {}] = stated;
  if (match.metric.unit === 'shares' || match.metric.unit === 'sqm') {
    const given = stated.find((unit) => unit.scale && unit.dimension !== 'money');
    return { unit: own.dimension || own.scale ? own : { ...given, ...own } };
  }
  const all = [...stated, profile.moneyUnit].filter(
    (unit) => unit?.dimension === 'money' || (unit === own && unit.scale),
  );
  const currency = all.find((unit) => unit?.currency)?.currency;
  if (match.metric.unit !== 'money') return { unit: { ...own, currency } };
  if (all[0]) return { unit: { ...all[0], currency } };
  if (context.usualUnit) return { unit: context.usualUnit, doubt: doubt('contextual', 'its table names no unit') };
  return { unit: { scale: 1e6 }, doubt: doubt('unconfirmed', 'its table names no unit') };
}

/** A row in plain kronor, or one far too small for a total, is per share even if it does not say so. */
function perShareReading(index: number, reading: Reading): boolean {
  const { table, numbersOf, context } = reading;
  const { unit, words } = context.lexicon.read(table.rows[index]!.label);
  const largest = (row: number) => Math.max(0, ...numbersOf(row).map((cell) => Math.abs(cell?.number.value ?? 0)));
  if (unit.scale || unit.perShare || largest(index) > MAX_PER_SHARE) return false;
  if (unit.dimension === 'money') return true;
  const isNetAssetValue = words.some((word) => /^(?:nrv|nav|nta|ndv|nnnav|substans|netassetval|eps)/.test(word));
  if (unit.dimension || !isNetAssetValue) return false;
  const sizes = table.rows.map((row, at) => (LARGE_ROW.test(fold(row.label)) ? largest(at) : 0));
  return words.includes('eps') || largest(index) < Math.max(...sizes) * 0.04;
}

function spanOfCell(meaning: RowMeaning, column: ColumnMeaning, reading: Reading): { span?: Span; doubt?: Doubt } {
  const { metric } = meaning.match;
  const { period } = reading.context;
  const own = meaning.label.period;
  const labelled = own.years.length || own.months.length || own.quarters ? resolveSpan(own, period) : undefined;
  const differs =
    labelled &&
    column.span &&
    (labelled.end !== column.span.end || (metric.kind === 'flow' && labelled.months !== column.span.months));
  if (differs) return { span: column.span, doubt: doubt('excluded', 'its label names another period than its column') };
  if (!column.span) {
    const head = [reading.table.corner, reading.table.title].map(readPeriodPhrase).find(namesPeriod);
    const span = labelled ?? (head && resolveSpan(head, period));
    const isAlone =
      reading.columns.filter(
        (other) => other?.doubt.standing === 'firm' && other.unit.perShare === column.unit.perShare,
      ).length === 1;
    return { span, doubt: doubt(isAlone && (span ?? !head) ? 'contextual' : 'doubtful', 'its column names no period') };
  }
  // A multiple keeps its column's basis even when it is worked out over a rolling year.
  const isRolling = meaning.isRolling && metric.kind === 'flow' && metric.unit !== 'multiple';
  const span = isRolling ? { end: column.span.end, months: 12, rolling: true } : column.span;
  const isLengthOnly = metric.kind === 'flow' && own.length && !labelled && own.length !== span.months;
  if (isLengthOnly) return { span, doubt: doubt('doubtful', 'its label names another period than its column') };
  return { span, doubt: metric.kind === 'flow' ? column.flowDoubt : undefined };
}

function candidatesOfRow(index: number, reading: Reading): Candidate[] {
  const { table, profile, columns, context, page } = reading;
  if (!mayNameMetric(index, table, context)) return [];
  const numbers = reading.numbersOf(index);
  const cellUnit = numbers.find((cell, at) => cell && columns[at]?.span)?.unit ?? numbers.find(Boolean)?.unit ?? {};
  const read = (unit: Unit) => meaningOfRow(index, table, { page, profile, cellUnit: unit }, context);
  const perShare = perShareReading(index, reading) ? read({ ...cellUnit, perShare: true }) : undefined;
  const own = perShare?.match.metric.unit === 'money_per_share' ? perShare : read(cellUnit);
  // A table of net asset value often has a column of totals beside one per share.
  const isPerShare = (at: number) => Boolean(columns[at]?.unit.perShare);
  const inPerShareColumns = columns.some((_, at) => isPerShare(at)) ? read({ ...cellUnit, perShare: true }) : undefined;
  return [
    ...(own ? candidatesOfCells(index, own, (at) => !isPerShare(at), reading) : []),
    ...(inPerShareColumns?.match.metric.unit === 'money_per_share'
      ? candidatesOfCells(index, inPerShareColumns, isPerShare, reading)
      : []),
  ];
}

function candidatesOfCells(
  index: number,
  meaning: RowMeaning,
  isWanted: (column: number) => boolean,
  reading: Reading,
): Candidate[] {
  const { table, profile, columns, context } = reading;
  const { match } = meaning;
  const { metric } = match;
  const isStock = metric.kind === 'balance' && metric.unit === 'money';
  const isAsset = profile.kind === 'balance' && index < profile.liabilitiesFrom;
  const misplaced =
    (isStock &&
      (profile.kind === 'cash_flow' ||
        (profile.kind === 'income' &&
          match.words.length < 3 &&
          !/eget|equity|value|varde/.test(fold(meaning.text))))) ||
    (metric.kind === 'flow' && metric.unit === 'money' && profile.kind === 'balance') ||
    (isAsset && metric.balance_sheet_labels.length > 0 && !metric.negative_as_asset && !metric.property_only);
  const headingUnit = context.lexicon.read(table.rows[index]!.heading).unit;

  return reading.numbersOf(index).flatMap((cell, at) => {
    const column = isWanted(at) ? columns[at] : undefined;
    if (!cell || !column || !fitsUnit(metric, { perShare: meaning.unit.perShare, dimension: cell.unit.dimension }))
      return [];
    if (column.unit.dimension === 'percent' && metric.unit !== 'percent') return [];
    const stated = [{ ...meaning.unit, ...cell.unit }, headingUnit.perShare ? {} : headingUnit, column.unit];
    const { unit, doubt: unitDoubt } = amountUnit(match, stated, reading);
    const { span, doubt: spanDoubt } = spanOfCell(meaning, column, reading);
    const number = isAsset && metric.negative_as_asset ? { ...cell.number, value: -cell.number.value } : cell.number;
    const doubts = [
      column.doubt,
      meaning.doubt,
      cell.doubt,
      unitDoubt,
      spanDoubt,
      misplaced && doubt('excluded', 'this statement does not hold that metric'),
    ];
    const place = {
      ...placeOf(cell, reading, `${reading.source} row ${index} ${metric.key}`),
      label: meaning.text,
      header: table.columns[at]!.header,
    };
    return candidatesOf({ ...place, weight: profile.weight, match, number, unit, span, doubts }, context);
  });
}

/** Tables that have metrics as columns: their total or closing row holds the group's figures. */
function candidatesOfTotals(reading: Reading): Candidate[] {
  const { table, profile, context } = reading;
  const { lexicon, period } = context;
  const closesPeriod = (label: string) =>
    CLOSING_ROW.test(fold(label)) &&
    readPeriodPhrase(label).months.length === 1 &&
    resolveSpan(readPeriodPhrase(label), period)?.end === period.end;
  const index = table.rows.findLastIndex((row) => TOTAL_ROW.test(fold(row.label)) || closesPeriod(row.label));
  if (index < 0) return [];
  const head = [table.corner, table.title].map(readPeriodPhrase).find(namesPeriod);
  return reading.numbersOf(index).flatMap((cell, at) => {
    const { header } = table.columns[at]!;
    const label = lexicon.read(header);
    const own = { ...label.unit, ...cell?.unit };
    const match = cell && matchLabel(lexicon, label, { unit: own, terms: context.terms });
    if (!cell || !isExact(match)) return [];
    const phrase = namesPeriod(label.period) ? label.period : closesPeriod(table.rows[index]!.label) ? undefined : head;
    const { unit, doubt: unitDoubt } = amountUnit(match, [own], reading);
    const scope = profile.scope === 'segment' ? undefined : profile.scope;
    const doubts = [
      doubt('contextual', 'it is the total of a table by parts'),
      scope && doubt('excluded', SCOPE_REASONS[scope]),
      cell.doubt,
      unitDoubt,
    ];
    const place = {
      ...placeOf(cell, reading, `${reading.source} column ${at}`),
      label: `${table.rows[index]!.label} › ${header}`,
      header,
    };
    return candidatesOf(
      { ...place, weight: 2, match, number: cell.number, unit, span: phrase && resolveSpan(phrase, period), doubts },
      context,
    );
  });
}

/** Every number in a page's tables that may be a metric. */
export function candidatesInTables(page: PageLayout, context: ReportContext): Candidate[] {
  return page.tables.flatMap((table, position) => {
    const profile = profileOf(table, page, context);
    const columns = columnsOf(table, profile, context);
    const numbers = table.rows.map((row) => once(() => numbersOfRow(row, table, profile.decimalMark)));
    const numbersOf = (row: number) => numbers[row]!();
    const reading = {
      table,
      page,
      source: `page ${page.number} table ${position}`,
      profile,
      columns,
      numbersOf,
      context,
    };
    return [...table.rows.flatMap((_, index) => candidatesOfRow(index, reading)), ...candidatesOfTotals(reading)];
  });
}
