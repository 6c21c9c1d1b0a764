// Figures with all their fields, one row each.
import { z } from 'zod';
import { isFigure } from '../../domain/figures/cell.js';
import { citing } from '../../steps/brief/cite.js';
import { openMart } from '../../steps/mart/open.js';
import { figuresAsked, figuresInput } from './figure-request.js';
import { FULL_ROWS, paged, pagingResult } from './limits.js';
import { figureRow, rowOfCell } from './results.js';
import { tool } from './tool.js';

const summary = z.object({
  metric: z.string(),
  median: z.number(),
  mean: z.number(),
  count: z.number(),
  currency: z.string().nullable(),
  months: z.number().nullable(),
  is_of_changes: z.boolean(),
  marks: z.array(z.string()).optional().describe('What to pass on about the figures behind it'),
  quarter: z.string().optional(),
});

export const getFigures = tool(
  'get_figures',
  {
    description:
      'The same figures as get_table, one row each, with exact values, printed labels and the pages of inputs. It is many times longer, so use it for a few figures only.',
    input: figuresInput,
    output: { rows: z.array(figureRow), ...pagingResult, notes: z.array(z.string()), summaries: z.array(summary) },
  },
  async (services, { offset, ...request }) => {
    const { found, cells, isShortened, measures, notes, summaries } = await figuresAsked(services, request);
    const cite = await citing(await openMart(services), cells.slice(offset, offset + FULL_ROWS.rows).filter(isFigure));
    const rows = cells.map((cell) => rowOfCell(isFigure(cell) ? cite(cell) : cell, measures));
    return {
      ...paged(rows, offset, FULL_ROWS),
      total: isShortened ? found.ranked! * found.query.measures.length : cells.length,
      notes,
      summaries: summaries.map(({ sum, ...own }) => own),
    };
  },
);
