// What get_table and get_figures are asked, and the cells that answer it.
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { answerLines } from '../../domain/ask/answer-lines.js';
import { findMetric } from '../../domain/catalogue.js';
import { isFigure } from '../../domain/figures/cell.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { requestedFigures } from '../../steps/figures/as-of.js';
import { query } from './arguments.js';
import { fittingNotes, offset } from './limits.js';

const threshold = z.strictObject({
  metric: z.string(),
  comparison: z.enum(['>', '>=', '<', '<=']),
  value: z.number().describe('In base units: kronor, not millions. A percentage is 0 to 100'),
  of_change: z.boolean().default(false).describe("Tests the metric's change instead, in percent or points"),
});

export const figuresInput = {
  metric: z.array(z.string()).min(1).max(50).describe('Keys from list_metrics'),
  ...query,
  where: z
    .array(threshold)
    .max(10)
    .optional()
    .describe('Only the companies that pass all of these thresholds. Their metrics are given too'),
  change: z
    .enum(['year', 'quarter', 'between', 'cagr'])
    .optional()
    .describe('Adds the change: on a year or a quarter earlier, between two periods, or compounded a year'),
  order: z
    .enum(['highest', 'lowest'])
    .optional()
    .describe('Ranks companies by the first metric. Those that cannot be ranked come last, with no rank'),
  limit: z.number().int().min(1).optional().describe('Of a ranking'),
  currency: z.string().optional().describe('Converts amounts to this currency, such as SEK'),
  as_of: z.iso.date().optional().describe('Only what was public on this day'),
  offset,
};

export async function figuresAsked(
  services: Services,
  { where = [], ...given }: Omit<z.infer<z.ZodObject<typeof figuresInput>>, 'offset'>,
  isBrief = false,
) {
  const measures = measuresOf(services.catalogue);
  const filters = where.map(({ metric, comparison, value, of_change }) => ({
    measure: findMetric({ metrics: measures }, metric).key,
    ...{ comparison, value, company: null, is_change: of_change },
  }));
  const tested = filters.map(({ measure }) => measure);
  const request = { ...given, metric: [...given.metric, ...tested] };
  const found = await requestedFigures(services, request, filters);
  const ranked = found.cells.filter((cell) => isFigure(cell) && cell.rank);
  const isShortened = ranked.length < (found.ranked ?? 0);
  const cells = [...found.cells];
  if (request.order && !isShortened && found.left_out.length) {
    const shown = new Set(cells.map(({ company_id }) => company_id));
    const all = await requestedFigures(services, { ...request, order: undefined, limit: undefined }, filters);
    cells.push(...all.cells.filter(({ company_id }) => !shown.has(company_id)));
  }
  const counts = [
    ...(found.filtered
      ? [`${found.filtered.passed} of the ${found.filtered.judged} companies that could be tested pass.`]
      : []),
    ...(isShortened ? [`These are ${ranked.length} of ${found.ranked} ranked. Raise limit for more.`] : []),
  ];
  // A brief answer names only those that a ranking or a threshold could not use. Its cells tell the rest.
  const deciding = [...tested, ...(request.order ? found.query.measures.slice(0, 1) : [])];
  const left_out = found.left_out.filter(({ metric }) => !isBrief || deciding.includes(metric));
  return {
    found,
    cells,
    isShortened,
    measures,
    notes: fittingNotes([...counts, ...answerLines({ ...found, left_out }, measures, 'en').notes]),
    summaries: found.summaries.filter(({ count }) => count > 1),
  };
}
