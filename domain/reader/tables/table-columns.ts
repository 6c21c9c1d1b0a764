import { isOnly, phrasesOf, says } from '../../language/word-lists.js';
import { nearestTitle, titlesNearestFirst } from '../../layout/tables/titles.js';
import { memoize } from '../../lists.js';
import type { Table } from '../../layout/types.js';
import { namesPeriod, namesSpan, readPeriodPhrase, resolveSpan, type Span } from '../../language/period-phrases.js';
import { monthsIntoYear, yearOf } from '../../periods.js';
import { stem, wordsOf } from '../../text.js';
import { splitUnit, type Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { SCOPE_REASONS, scopeOfHeading } from '../labels/scope.js';
import type { TableProfile } from './table-profile.js';
import { type Doubt, doubt, gravest } from '../types.js';

/** What a column's header says. */
export interface ColumnMeaning {
  span?: Span;
  unit: Unit;
  /** The header's words that are neither period nor unit. */
  words: string[];
  doubt: Doubt;
  /** A further doubt that holds for flows only. */
  flowDoubt?: Doubt;
  /** The column that it and others add up to. */
  partOf?: number;
}

const stemsOf = memoize((list) => new Set(phrasesOf(list).flatMap(wordsOf).map(stem)));

const hasTwin = (header: string, { columns }: Table): boolean =>
  columns.filter((column) => column.header === header).length > 1;

/** The period of a header, completed from the table's head when it gives only a year or only a span. */
function spanOf(header: string, table: Table, context: ReportContext): { span?: Span; doubt?: Doubt } {
  const phrase = readPeriodPhrase(header);
  // "jan– 2024" has lost the end of its range, and does not mean January.
  if (!namesPeriod(phrase) || (phrase.months.length === 1 && /\p{L}[-–](?: |$)/u.test(header))) return {};
  const { period } = context;
  const head = [table.corner, ...titlesNearestFirst(table)].map(readPeriodPhrase);
  if (!namesSpan(phrase) && phrase.years.length === 1) {
    const others = table.columns.map((column) => readPeriodPhrase(column.header));
    const shared = others.some(namesSpan) ? undefined : head.find((own) => namesSpan(own) && own.years.length <= 1);
    const span = resolveSpan(shared ? { ...shared, years: phrase.years } : phrase, period);
    const isUnfinishedYear =
      period.monthsIntoYear !== 12 && others.some((own) => own.years[0] === yearOf(period.end) && !namesSpan(own));
    if (shared || !isUnfinishedYear) return { span };
    // "2025 | 2024" in an interim report could mean the quarter or the year to date, and 2024 any of three things.
    return phrase.years[0] === yearOf(period.end)
      ? { span: { end: period.end, months: period.monthsIntoYear === 3 ? 3 : undefined } }
      : {};
  }
  if (phrase.years.length || phrase.rolling) return { span: resolveSpan(phrase, period) };
  const othersHaveYears = table.columns.some((column) => readPeriodPhrase(column.header).years.length > 0);
  if (hasTwin(header, table) || othersHaveYears) return {};
  const years = head.find((own) => own.years.length === 1)?.years ?? [];
  return { span: resolveSpan({ ...phrase, years }, period) };
}

function scopeDoubt(header: string, words: string[], profile: TableProfile, context: ReportContext): Doubt {
  const own = scopeOfHeading(header);
  const isWhole = words.some((word) => stemsOf('header_whole').has(word));
  const isOutcome = words.some((word) => stemsOf('header_outcome').has(word));
  const unknown = words.filter(
    (word) =>
      !context.ownName.has(word) &&
      !['header_whole', 'header_outcome', 'header_filler'].some((list) => stemsOf(list).has(word)),
  );
  const isLifted =
    (profile.scope === 'segment' && isWhole) ||
    (profile.scope === 'parent' && own === 'group') ||
    (profile.scope === 'target' && isOutcome);
  return gravest(
    own && own !== 'group' && !(own === 'parent' && context.saysNoGroup) && doubt('excluded', SCOPE_REASONS[own]),
    profile.scope &&
      !isLifted &&
      doubt(profile.scope === 'target' ? 'unconfirmed' : 'excluded', SCOPE_REASONS[profile.scope]),
    unknown.length > 0 && doubt('excluded', 'column_of_other_kind', { header }),
  );
}

/** Flows under a bare date, or under "Q3" among full years, may be for the quarter or for the year to date. */
function settleFlowPeriods(
  columns: ColumnMeaning[],
  table: Table,
  profile: TableProfile,
  context: ReportContext,
): void {
  const spans = columns.flatMap((column) => column.span ?? []);
  const ends = new Set(spans.map((span) => span.end));
  const isQuarterly = spans.filter((span) => ends.has(span.end - 3)).length >= 2;
  const fullYears = spans.filter((span) => span.months === 12 && !span.rolling).length;
  const hasYearToDate = spans.some((span) => span.months === 6 || span.months === 9);
  const head = [table.corner, nearestTitle(table)].map(readPeriodPhrase);
  const isCumulative =
    head.some(({ rolling, toDate }) => rolling ?? toDate) && spans.every(({ months = 3 }) => months === 3);
  columns.forEach((column, index) => {
    const { span } = column;
    if (!span) return;
    const { header } = table.columns[index]!;
    const phrase = readPeriodPhrase(header);
    const intoYear = monthsIntoYear(span.end, context.period);
    const isStatement = ['income', 'cash_flow', 'key_figures'].includes(profile.kind);
    if (!span.months && phrase.months.length && !isQuarterly) {
      column.span = { ...span, months: intoYear };
      if (!isStatement) column.flowDoubt = doubt('contextual', 'column_gives_date');
    }
    if (!namesSpan(phrase) && hasTwin(header, table)) {
      column.flowDoubt = doubt('unconfirmed', 'columns_alike');
    }
    if (isCumulative && phrase.months.length < 2) {
      column.flowDoubt = doubt('unconfirmed', 'table_rolling_or_accumulated');
    }
    if (
      span.months === 3 &&
      !phrase.months.length &&
      intoYear !== 3 &&
      intoYear !== 12 &&
      fullYears >= 2 &&
      !hasYearToDate &&
      !isQuarterly
    ) {
      column.flowDoubt = doubt('unconfirmed', 'quarter_beside_years');
    }
  });
}

/** The meaning of each column; undefined for notes and changes. */
export function columnsOf(table: Table, profile: TableProfile, context: ReportContext): (ColumnMeaning | undefined)[] {
  const columns = table.columns.map(({ header }) => {
    const { unit, rest } = splitUnit(readPeriodPhrase(header).rest);
    if (isOnly(rest, 'note') || says(rest, 'change_column') || /δ|∆|\+\/-/.test(rest)) return undefined;
    const words = (rest.match(/[a-z]+/g) ?? []).map(stem);
    return { ...spanOf(header, table, context), unit, words, doubt: scopeDoubt(header, words, profile, context) };
  });
  settleFlowPeriods(
    columns.map((column) => column ?? { unit: {}, words: [], doubt: gravest() }),
    table,
    profile,
    context,
  );
  return columns;
}
