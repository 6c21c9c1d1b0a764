import type { Services } from '../../adapters/services.js';
import { type ReadValue, readValueOf } from '../../domain/reader/read-values.js';
import { unique } from '../../domain/lists.js';
import { definitionFinder, glossaryOf } from '../../domain/reader/labels/glossary.js';
import { type Outcome, type Reading, unmappedLabels } from '../../domain/reader/read-report.js';
import { layoutOf } from '../read/layouts.js';
import type { LearnedTerm } from '../terms/resolve-terms.js';
import { type Extraction, readingOf } from './layout-tier.js';
import { sharedResult, type Sharing } from '../shared-results.js';

/** All that the layout tier made of a report, as plain data that later steps can use on any worker. */
export interface LayoutResult extends Pick<
  Reading,
  'lines' | 'provedStatements' | 'breakdowns' | 'rows' | 'commitments' | 'ratings' | 'excerpts'
> {
  figures: ReadValue[];
  outcomes: Record<string, Outcome>;
  /** The metrics that have a value with no proof. */
  single: string[];
  unmapped: string[];
  isPropertyReport: boolean;
}

export interface LayoutJob extends Extraction, Sharing {
  learned: LearnedTerm[];
}

async function read(services: Services, job: LayoutJob): Promise<LayoutResult> {
  const [layout, reading] = await Promise.all([layoutOf(services, job.report.id), readingOf(services, job)]);
  const { candidates, context, lines, provedStatements } = reading;
  const entries = [
    ...glossaryOf(layout),
    ...job.learned.map(({ label, definition, page }) => ({ page, title: label, description: definition })),
  ];
  const definitionOf = definitionFinder(
    entries.filter((entry, index) => entries.findIndex(({ title }) => title === entry.title) === index),
    context.lexicon,
  );
  return {
    figures: candidates.map((own) =>
      readValueOf(own, services.catalogue.reasons, {
        definition: own.accepted ? definitionOf(own.metric, own.label, own.rank) : null,
      }),
    ),
    outcomes: Object.fromEntries(reading.outcomes),
    single: unique(
      candidates
        .filter(({ proof, end }) => proof === 'single' && end === context.period.end)
        .map(({ metric }) => metric.key),
    ),
    unmapped: unmappedLabels(layout, context),
    isPropertyReport: context.isPropertyReport,
    lines,
    provedStatements,
    breakdowns: reading.breakdowns,
    rows: reading.rows,
    commitments: reading.commitments,
    ratings: reading.ratings,
    excerpts: reading.excerpts,
  };
}

/** The report is read once a run. */
export const layoutResult = (services: Services, job: LayoutJob): Promise<LayoutResult> =>
  sharedResult(services, job, 'layout', () => read(services, job));
