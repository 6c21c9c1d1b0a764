import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { findMetric } from '../../domain/catalogue.js';
import { messageOf } from '../../domain/errors.js';
import { isDoubted, type ReadValue, readValueOf } from '../../domain/reader/read-values.js';
import { BREAKDOWN_KINDS } from '../../domain/figures/query.js';
import { type Reason, reason, wordsFor } from '../../domain/language/reasons.js';
import { pageText } from '../../domain/layout/page-text.js';
import { groupBy, sum } from '../../domain/lists.js';
import { endDate } from '../../domain/periods.js';
import { type PageGroup, pageGroups } from '../../domain/reader/claims/candidate-pages.js';
import { verifyClaim } from '../../domain/reader/claims/verify-claim.js';
import { askModel, pageImages, type Question, stopsAllCalls, withModelRetries } from '../llm/ask-model.js';
import { layoutOf } from '../read/layouts.js';
import { type Extraction, readingOf } from './layout-tier.js';
import { type SeenTable, wantedTables } from './vision-breakdowns.js';

export interface TierResult {
  figures: ReadValue[];
  /** The metrics that the model gave a considered answer on, so that they need not be asked for again. */
  tried: string[];
  /** The breakdowns that the model saw on the pages, and that are not yet read in full. */
  tables?: SeenTable[];
  notes: string[];
  /** No further call can succeed: the cap, the credit or the key. */
  isStopped: boolean;
}

/** What a run's audit keeps of a tier's result. */
export const detailOfTier = ({ figures, notes }: Pick<TierResult, 'figures' | 'notes'>) => ({
  accepted: figures.filter(({ accepted }) => accepted).map(({ metric }) => metric),
  notes,
});

const claimsSchema = (keys: string[]) =>
  z.object({
    figures: z.array(
      z.object({
        metric: z.enum(keys),
        basis: z.enum(['quarter', 'ytd', 'r12', 'instant']),
        page: z.number().int().nullable(),
        printed: z.string(),
        label: z.string(),
        column_header: z.string(),
        unit: z.string(),
        confidence: z.enum(['high', 'medium', 'low']),
        source_url: z.string().nullable(),
      }),
    ),
    // An answer that leaves this out still has its figures.
    tables: z.preprocess(
      (given) => given ?? [],
      z.array(z.object({ kind: z.enum(BREAKDOWN_KINDS), page: z.number().int() })),
    ),
  });

type Claims = z.infer<ReturnType<typeof claimsSchema>>;

const RULES = `Report only the group's own outcome for the report's period: never the parent company's, a segment's or an
associate's figure, a target, earnings capacity or a comparison period. Copy the number, its label, its column header
(empty if it has none) and its unit exactly as printed, and do no arithmetic. A flow's basis is quarter, ytd or r12; a
balance's is instant. Leave out any metric that is not printed: a missing value is better than a wrong one.`;

const CONFIDENCE_POINTS = { high: 3, medium: 2, low: 0.1 };

async function runTier(
  services: Services,
  runId: string,
  extraction: Extraction,
  {
    tier,
    metrics,
    pages,
    ...own
  }: Omit<Question<Claims>, 'name' | 'schema'> & { tier: 'vision' | 'web'; metrics: string[]; pages?: number[] },
): Promise<TierResult> {
  const { report, terms } = extraction;
  const [layout, reading] = await Promise.all([layoutOf(services, report.id), readingOf(services, extraction)]);
  const { period } = reading.context;
  const wanted = metrics.map((key) => findMetric(services.catalogue, key));
  const question: Question<Claims> = {
    ...own,
    name: `${tier}_figures`,
    schema: claimsSchema(metrics),
    data: {
      report: {
        company: report.company,
        period_end: endDate(period.end),
        months_into_financial_year: period.monthsIntoYear,
      },
      metrics: wanted.map(({ key, name, definition, kind }) => ({
        key,
        names: [terms[key]?.label, name.sv, name.en].filter(Boolean),
        definition: definition.en,
        kind,
      })),
      ...own.data,
    },
  };

  const { reasons } = services.catalogue;
  const check = (claim: Claims['figures'][number], sources: string[]): ReadValue | Reason => {
    if (pages && !pages.includes(claim.page ?? 0)) return reason('page_not_shown');
    if (tier === 'web' && !sources.includes(claim.source_url ?? '')) return reason('source_not_opened');
    const verdict = verifyClaim(findMetric(services.catalogue, claim.metric), claim, layout, reading);
    return 'code' in verdict
      ? verdict
      : readValueOf(verdict, reasons, { tier, citation: tier === 'web' ? claim.source_url : null });
  };
  const rejections = new Set<string>();
  // An answer that waits for a person stands. Another attempt could only put a neighbour in its place.
  const waiting: ReadValue[] = [];
  const tables: SeenTable[] = [];
  const { best, error } = await withModelRetries(services, {
    async attempt(...retry) {
      const { answer, sources } = await askModel(services, { runId, reportId: report.id, tier }, question, retry);
      tables.push(...(answer?.tables ?? []).filter(({ page }) => pages?.includes(page)));
      const isOpen = ({ metric }: { metric: string }) => !waiting.some((own) => own.metric === metric);
      const all = (answer?.figures ?? []).filter(isOpen).map((claim) => ({ claim, result: check(claim, sources) }));
      waiting.push(...all.flatMap(({ result }) => (!('code' in result) && isDoubted(result) ? result : [])));
      const checked = all.filter(({ claim }) => isOpen(claim));
      const problems = checked.flatMap(({ claim, result }) =>
        'code' in result
          ? `${claim.metric} ${JSON.stringify(claim.printed)} was rejected: ${wordsFor(reasons, result)}.`
          : [],
      );
      for (const problem of problems) rejections.add(problem);
      // Two different answers for one metric and basis are no answer.
      const slots = groupBy(
        checked.flatMap(({ result }) => ('code' in result ? [] : result)),
        ({ metric, basis }) => `${metric} ${basis}`,
      );
      return {
        problems,
        figures: [...slots.values()].flatMap((twins) =>
          twins.every(({ value }) => value === twins[0]!.value) ? twins[0]! : [],
        ),
      };
    },
    assess: ({ figures, problems }) => {
      const unsure = figures
        .filter(({ accepted }) => !accepted)
        .map(({ metric }) => `You were unsure of ${metric}: look again.`);
      const note = [...problems, ...unsure].join(' ');
      return { success: !note, confidence: sum(figures.map(({ confidence }) => CONFIDENCE_POINTS[confidence])), note };
    },
  });
  const notes = [...rejections, ...(error ? [messageOf(error)] : [])].map((note) => `${tier}: ${note}`);
  const figures = (best?.figures ?? []).filter(({ metric }) => !waiting.some((own) => own.metric === metric));
  return {
    figures: [...figures, ...waiting],
    tried: best ? metrics : [],
    tables,
    notes,
    isStopped: stopsAllCalls(error),
  };
}

/** The calls that the vision tier would make for these metrics. Each also asks for all that is `missing`. */
export async function planVision(
  services: Services,
  extraction: Extraction,
  metrics: string[],
  missing: string[],
): Promise<PageGroup[]> {
  const { KVARTAL_VISION_PAGES: total, KVARTAL_VISION_PAGES_PER_METRIC: perMetric } = services.settings;
  const [layout, reading] = await Promise.all([
    layoutOf(services, extraction.report.id),
    readingOf(services, extraction),
  ]);
  const groups = pageGroups(
    layout,
    reading,
    metrics.map((key) => findMetric(services.catalogue, key)),
    { total, perMetric },
  );
  return groups.map((group) => ({ ...group, besides: missing.filter((key) => !group.metrics.includes(key)) }));
}

/** Shows a model some pages, as images and text. */
export async function visionTier(
  services: Services,
  runId: string,
  extraction: Extraction,
  { metrics, pages, besides = [] }: PageGroup,
): Promise<TierResult> {
  const [layout, reading] = await Promise.all([
    layoutOf(services, extraction.report.id),
    readingOf(services, extraction),
  ]);
  return runTier(services, runId, extraction, {
    tier: 'vision',
    metrics: [...metrics, ...besides],
    pages,
    instructions: `Read the listed metrics from these pages of a financial report. The images follow in the order of the pages. ${RULES}
Under tables, give the kind and page of each of the wanted_tables that these pages print, whatever its title, if it has rows or columns that are not yet read.`,
    data: {
      wanted_tables: wantedTables(reading),
      pages: pages.map((page) => ({ page, text: pageText(layout.pages[page - 1]!) })),
    },
    ...pageImages(services, extraction.report.id, pages),
  });
}

/** Lets the stronger model search the web for where the report prints these metrics. */
export function webTier(
  services: Services,
  runId: string,
  extraction: Extraction,
  metrics: string[],
  url: string,
): Promise<TierResult> {
  return runTier(services, runId, extraction, {
    tier: 'web',
    metrics,
    isStrong: true,
    searchesWeb: true,
    instructions: `Search the web for the report at report_url, and find the listed metrics as that report prints them. Give the page you used as source_url. ${RULES}`,
    data: { report_url: url },
  });
}
