import type { Metric } from '../catalogue.js';
import type { Excerpt, ReadCommitment, ReadRating } from '../commitments/types.js';
import type { DocumentLayout } from '../layout/types.js';
import { unique } from '../lists.js';
import type { PrintedRow } from '../series/types.js';
import { groupFiguresOf } from './breakdowns/group-figures.js';
import { readBreakdowns } from './breakdowns/read-breakdowns.js';
import type { BreakdownCell } from './breakdowns/types.js';
import { readCommitments } from './commitments/read-commitments.js';
import { contextOf, type ReaderInput, type ReportContext } from './context.js';
import { readExcerpts } from './excerpts/read-excerpts.js';
import { dropDisputedSums, markRepeats } from './judge/repeats.js';
import { judge, type Judged } from './judge/judge.js';
import { mentionTest } from './judge/mentions.js';
import { membersOfSegments } from './judge/segment-members.js';
import { confirmTotalRows } from './judge/total-rows.js';
import { unreadablePlaceTest } from './judge/unreadable-pages.js';
import { doubtDebtWithLeases, holdAgainstParts } from './judge/wholes.js';
import { preferWiderFigures } from './judge/wider-figures.js';
import { matchLabel } from './labels/labels.js';
import { candidatesInProse } from './prose/prose.js';
import { readRatings } from './ratings/read-ratings.js';
import { printedRowsOf } from './rows/printed-rows.js';
import { candidatesOfShareClasses } from './shares/class-counts.js';
import { candidatesOfEquityColumns, hasEquityColumn } from './tables/equity-columns.js';
import { candidatesOfStandardLines } from './standard/standard-lines.js';
import { profileOf } from './tables/table-profile.js';
import { type StatementLine, statementLines } from './statements/lines.js';
import { readTables } from './statements/statements.js';
import { candidatesInTable } from './tables/tables.js';
import { candidatesInLadders } from './tables/table-totals.js';
import { candidatesInTiles } from './tables/tiles.js';

export type Outcome = 'found' | 'unresolved' | 'not_reported';

/** Everything the layout tier makes of a report. */
export interface Reading {
  context: ReportContext;
  candidates: Judged[];
  outcomes: Map<string, Outcome>;
  /** The kinds of statement that add up, and the cells of those whose unit is known. */
  provedStatements: string[];
  lines: StatementLine[];
  /** The members of its segment tables, ladders and tenant lists. They are read before the candidates are judged. */
  breakdowns: BreakdownCell[];
  /** Every row of its tables that have periods. */
  rows: PrintedRow[];
  /** Its guidance, financial targets and covenants. */
  commitments: ReadCommitment[];
  ratings: ReadRating[];
  excerpts: Excerpt[];
}

/** Labels of rows in key-figure tables that match no metric: what a new seed label would most likely come from. */
export function unmappedLabels({ pages }: DocumentLayout, context: ReportContext): string[] {
  const rows = pages
    .flatMap((page) => page.tables.filter((table) => profileOf(table, page, context).kind === 'key_figures'))
    .flatMap((table) => table.rows);
  const isUnmapped = (text: string) => {
    const label = context.lexicon.read(text);
    const match = matchLabel(context.lexicon, label, { unit: label.unit, terms: context.terms });
    return label.words.length > 0 && text.length < 100 && (!match || match.standing === 'doubtful');
  };
  return unique(rows.map((row) => row.label)).filter(isUnmapped);
}

/** Reads every metric of a report from its layout. */
export function readReport(input: ReaderInput): Reading {
  const context = contextOf(input);
  const { readings, statements } = readTables(input.layout, context);
  // Tables that state no unit are likeliest to have that of the statements.
  context.usualUnit ??= statements.find(({ unit }) => unit)?.unit;
  const inProse = candidatesInProse(input.layout, context);
  const found = input.layout.pages.flatMap((page) => [
    ...readings.filter((reading) => reading.page === page).flatMap(candidatesInTable),
    ...inProse.filter((candidate) => candidate.page === page.number),
    ...candidatesInTiles(page, context),
    ...candidatesInLadders(page, context),
  ]);
  found.push(...candidatesOfShareClasses(found, readings, input.layout, context));
  found.push(...readings.flatMap((reading) => candidatesOfEquityColumns(reading, found)));
  found.push(...candidatesOfStandardLines(input.layout, { readings, statements }, found, context));
  markRepeats(found, input.layout);
  dropDisputedSums(found);
  const provedLines = statementLines(statements, [], context);
  doubtDebtWithLeases(found, provedLines);
  holdAgainstParts(found, provedLines);
  preferWiderFigures(found, provedLines, context.period.end);
  const group = context.isPropertyReport && groupFiguresOf(found, provedLines, context);
  const breakdowns = group ? readBreakdowns(input.layout, readings, group, context) : [];
  if (group) confirmTotalRows(found, group);
  const unreadablePlaceOf = unreadablePlaceTest(input.layout, readings, context);
  const candidates = judge(found, membersOfSegments(breakdowns), context, unreadablePlaceOf);
  const isMentioned = mentionTest(input.layout, readings, context);
  const outcomeOf = (metric: Metric): Outcome => {
    const seen = candidates.filter((candidate) => candidate.metric === metric);
    if (seen.some(({ accepted, end }) => accepted && end === context.period.end)) return 'found';
    if (readings.some((reading) => hasEquityColumn(reading, metric.key))) return 'unresolved';
    const isInLadder = breakdowns.some(
      (cell) => cell.breakdown === 'debt_maturity' && cell.metric === metric.key && cell.value !== 0,
    );
    return seen.some(({ standing }) => standing !== 'excluded') || isInLadder || isMentioned(metric)
      ? 'unresolved'
      : 'not_reported';
  };
  const lines = statementLines(statements, candidates, context);
  return {
    context,
    candidates,
    outcomes: new Map(input.catalogue.metrics.map((metric) => [metric.key, outcomeOf(metric)])),
    provedStatements: unique(statements.map(({ kind }) => kind)),
    lines,
    breakdowns,
    rows: printedRowsOf(readings, candidates),
    commitments: readCommitments(input.layout, context, input.catalogue),
    ratings: readRatings(input.layout, context),
    excerpts: readExcerpts(input.layout, context, lines),
  };
}
