import type { Metric } from '../catalogue.js';
import type { DocumentLayout } from '../layout/types.js';
import { unique } from '../lists.js';
import { contextOf, type ReaderInput, type ReportContext } from './context.js';
import { judge, type Judged } from './judge/judge.js';
import { isExact, matchLabel } from './labels/labels.js';
import { candidatesInProse } from './prose/prose.js';
import { scopeUnder } from './labels/scope.js';
import { profileOf } from './tables/table-profile.js';
import { candidatesInTables } from './tables/tables.js';
import { candidatesInTiles } from './tables/tiles.js';

export type Outcome = 'found' | 'unresolved' | 'not_reported';

/** Everything the layout tier makes of a report. */
export interface Reading {
  context: ReportContext;
  candidates: Judged[];
  outcomes: Map<string, Outcome>;
}

/** Metrics named by a heading or caption, as over a chart whose numbers cannot be read. */
function captionedMetrics({ layout }: ReaderInput, context: ReportContext): Set<Metric> {
  const captions = layout.pages.flatMap((page) => page.blocks.filter((block) => block.isHeading));
  return new Set(
    captions.flatMap((block) => {
      const label = context.lexicon.read(block.text);
      const match =
        label.unit.dimension && matchLabel(context.lexicon, label, { unit: label.unit, terms: context.terms });
      const isOwn = match && isExact(match) && !scopeUnder(block.headings, context.namesOtherCompany);
      return isOwn && (context.isPropertyReport || !match.metric.property_only) ? match.metric : [];
    }),
  );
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
  const found = input.layout.pages.flatMap((page) =>
    [candidatesInTables, candidatesInProse, candidatesInTiles].flatMap((read) => read(page, context)),
  );
  const candidates = judge(found, input.identity.currency);
  const own = candidates.filter((candidate) => candidate.end === context.period.end);
  const captioned = captionedMetrics(input, context);
  const outcomeOf = (metric: Metric): Outcome => {
    const seen = own.filter((candidate) => candidate.metric === metric);
    if (seen.some((candidate) => candidate.accepted)) return 'found';
    return captioned.has(metric) || seen.some((candidate) => candidate.standing !== 'excluded')
      ? 'unresolved'
      : 'not_reported';
  };
  return {
    context,
    candidates,
    outcomes: new Map(input.catalogue.metrics.map((metric) => [metric.key, outcomeOf(metric)])),
  };
}
