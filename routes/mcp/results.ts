// What the tools give a model: flat rows, each citing its page.
import { z } from 'zod';
import { caveatsText, gapText } from '../../domain/ask/wording.js';
import { fileName } from '../../domain/display/format.js';
import type { Member } from '../../domain/figures/breakdown.js';
import { type Cell, type Figure, isFigure } from '../../domain/figures/cell.js';
import type { Measure } from '../../domain/mart/measures.js';

const citation = z.object({ report: z.string(), page: z.number(), label: z.string(), printed: z.string() });

export const figureRow = z.object({
  company: z.string(),
  metric: z.string(),
  period_end: z.string().nullable(),
  basis: z.string(),
  months: z.number().nullable().describe("The length of a flow's period"),
  value: z.number().nullable().describe('In base units: kronor, not millions. A percentage is 0 to 100'),
  unit: z.string(),
  currency: z.string().nullish(),
  missing: z.string().optional().describe('Why there is no value'),
  origin: z.string().optional(),
  source: citation.nullish().describe('Where it is printed. A derived figure has `input_pages` instead'),
  input_pages: z.array(z.object({ report: z.string(), page: z.number() })).optional(),
  price_date: z.string().optional(),
  rank: z.number().optional(),
  change: z
    .object({ difference: z.number(), percent: z.number().nullable(), from: z.number(), from_period_end: z.string() })
    .optional(),
  notes: z.array(z.string()).optional().describe('Flags and caveats, to be passed on with the figure'),
});

export const memberRow = figureRow.extend({
  breakdown: z.string(),
  split: z.number().describe('Members of different splits divide the same whole, so never add across splits'),
  member: z.string(),
  from_date: z.string().nullable(),
  to_date: z.string().nullable(),
  share_pct: z.number().nullable(),
});

function figureFields(figure: Figure, measure: Measure) {
  const { currency, origin, source, price_date, rank, change, flags, input_pages } = figure;
  const notes = [...flags, ...caveatsText(figure, measure, 'en')];
  return {
    currency,
    origin,
    source: source && {
      report: fileName(source.report),
      page: source.page,
      label: source.label,
      printed: source.printed,
    },
    input_pages: input_pages?.map(({ report, page }) => ({ report: fileName(report), page })),
    price_date,
    rank,
    change: change && {
      difference: change.difference,
      percent: change.percent && Number(change.percent.toFixed(2)),
      from: change.base.value,
      from_period_end: change.base.period_end,
    },
    notes: notes.length ? notes : undefined,
  };
}

export function rowOfCell(cell: Cell, measures: Measure[]): z.infer<typeof figureRow> {
  const { company, metric, period_end, basis, months, value } = cell;
  const measure = measures.find(({ key }) => key === metric)!;
  const own = isFigure(cell) ? figureFields(cell, measure) : { missing: gapText(cell, measure, 'en') };
  return { company, metric, period_end, basis, months, value, unit: measure.unit, ...own };
}

export function rowOfMember(own: Member, measures: Measure[]): z.infer<typeof memberRow> {
  const { breakdown, split, member, from_date, to_date, share } = own;
  return { ...rowOfCell(own, measures), breakdown, split, member, from_date, to_date, share_pct: share };
}
