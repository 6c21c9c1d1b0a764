import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { messageOf } from '../../domain/errors.js';
import { BREAKDOWN_KINDS, type BreakdownKind } from '../../domain/figures/query.js';
import { reason, wordsFor } from '../../domain/language/reasons.js';
import { pageText } from '../../domain/layout/page-text.js';
import { unique } from '../../domain/lists.js';
import { pagesMentioning } from '../../domain/reader/breakdowns/mentions.js';
import type { BreakdownCell } from '../../domain/reader/breakdowns/types.js';
import { verifyTable } from '../../domain/reader/claims/verify-table.js';
import type { Reading } from '../../domain/reader/read-report.js';
import { inPhase, type RunRef } from '../audit/runs.js';
import { askModel, pageImages, stopsAllCalls, withModelRetries } from '../llm/ask-model.js';
import { layoutOf } from '../read/layouts.js';
import { type Extraction, readingOf } from './layout-tier.js';

export interface VisionTables {
  cells: BreakdownCell[];
  notes: string[];
  isStopped: boolean;
}

export interface SeenTable {
  kind: BreakdownKind;
  page: number;
}

const schema = z.object({
  table: z
    .object({
      page: z.number().int(),
      title: z.string(),
      corner: z.string(),
      columns: z.array(z.string()),
      rows: z.array(z.object({ label: z.string(), cells: z.array(z.string()) })),
    })
    .nullable(),
});

const WANTED: Record<BreakdownKind, string> = {
  segment: "the group's rent, net operating income or properties, by region, kind of property or other segment",
  debt_maturity: "the group's loans by when they fall due",
  interest_maturity: "the group's loans by when their interest rate is reset",
  lease_expiry: 'contracted rent by when the leases expire',
  tenant: 'the largest tenants, with their rent or their share of it',
};

/** Each kind of breakdown, with what the layout tier has read of it. */
export const wantedTables = ({ breakdowns, context }: Reading) =>
  (context.isPropertyReport ? BREAKDOWN_KINDS : []).map((kind) => {
    const cells = breakdowns.filter(({ breakdown }) => breakdown === kind);
    const [rows, columns] = [unique(cells.map(({ member }) => member)), unique(cells.map(({ label }) => label))];
    return { kind, shows: WANTED[kind], read: { rows, columns } };
  });

const INSTRUCTIONS = `Copy the wanted table from these pages of a financial report. The images follow in the order of the pages.
Copy its title, the text over its row labels (corner), each column's whole header, and every row with its totals, exactly as printed.
Give each row one cell for each column, empty where the table is. Do no arithmetic and translate nothing.
Answer null if the pages have no such table. A chart is no table.`;

async function askForTable(
  services: Services,
  run: RunRef,
  job: Extraction,
  kind: BreakdownKind,
  pages: number[],
): Promise<VisionTables> {
  const { id } = job.report;
  const [layout, reading] = await Promise.all([layoutOf(services, id), readingOf(services, job)]);
  const question = {
    name: 'vision_table',
    instructions: INSTRUCTIONS,
    schema,
    data: { wanted: WANTED[kind], pages: pages.map((page) => ({ page, text: pageText(layout.pages[page - 1]!) })) },
    ...pageImages(services, id, pages),
  };
  const { best, error } = await withModelRetries<{ cells: BreakdownCell[]; problem?: string }>(services, {
    attempts: 2,
    async attempt(...retry) {
      const { answer } = await askModel(services, { runId: run.id, reportId: id, tier: 'vision' }, question, retry);
      if (!answer?.table) return { cells: [] };
      const page = pages.includes(answer.table.page) && layout.pages[answer.table.page - 1];
      const verdict = page ? verifyTable(kind, answer.table, page, reading) : reason('page_not_shown');
      if (!('code' in verdict)) return { cells: verdict };
      return {
        cells: [],
        problem: `The ${kind} table was rejected: ${wordsFor(services.catalogue.reasons, verdict)}.`,
      };
    },
    assess: ({ cells, problem }) => ({ success: !problem, confidence: cells.length, note: problem }),
  });
  const notes = [...(best?.problem ? [best.problem] : []), ...(error ? [messageOf(error)] : [])];
  return { cells: best?.cells ?? [], notes: notes.map((note) => `vision: ${note}`), isStopped: stopsAllCalls(error) };
}

/** Has a model copy each table that the report has a title for, but that the layout tier could not prove, and each that it has `seen`. */
export async function visionBreakdowns(
  services: Services,
  run: RunRef,
  job: Extraction,
  seen: SeenTable[],
): Promise<VisionTables> {
  const [layout, { breakdowns, context }] = await Promise.all([
    layoutOf(services, job.report.id),
    readingOf(services, job),
  ]);
  const missing = BREAKDOWN_KINDS.filter((kind) => !breakdowns.some(({ breakdown }) => breakdown === kind));
  const found: VisionTables = { cells: [], notes: [], isStopped: false };
  for (const kind of context.isPropertyReport ? BREAKDOWN_KINDS : []) {
    const seenOn = seen.filter((table) => table.kind === kind).map(({ page }) => page);
    const titled = missing.includes(kind) ? pagesMentioning(kind, layout) : [];
    const pages = unique([...seenOn, ...titled]).slice(0, services.settings.KVARTAL_VISION_PAGES_PER_METRIC);
    if (pages.length === 0) continue;
    const ask = () => askForTable(services, run, job, kind, pages);
    const { cells, notes, isStopped } = await inPhase(services, run, `vision ${kind}`, ask, (own) => ({
      notes: own.notes,
    }));
    found.cells.push(...cells);
    found.notes.push(...notes);
    if (isStopped) return { ...found, isStopped };
  }
  return found;
}
