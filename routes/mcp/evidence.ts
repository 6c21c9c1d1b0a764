import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError } from '../../domain/errors.js';
import { isFigure } from '../../domain/figures/cell.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { cited } from '../../steps/brief/cite.js';
import { requestedFigures } from '../../steps/figures/as-of.js';
import type { Span } from '../../steps/figures/request.js';
import { sourcesOf } from '../../steps/figures/sources.js';
import { openMart } from '../../steps/mart/open.js';
import { pageImage } from '../../steps/review/reports.js';
import { one, query } from './arguments.js';
import { figureRow, rowOfCell } from './results.js';
import { tool } from './tool.js';

const evidenceResult = {
  figure: figureRow,
  definition: z.string().nullable().describe("The company's own, from its glossary"),
  inputs: z.array(
    z.object({
      metric: z.string(),
      period_end: z.string(),
      basis: z.string(),
      value: z.number(),
      report: z.string().nullable(),
      page: z.number().nullable(),
    }),
  ),
  pictured: z
    .object({ report: z.string(), page: z.number() })
    .nullable()
    .describe("The figure's page, or its first input's"),
};

/** One figure with its inputs, and the picture of a page that it rests on. */
async function evidenceOf(
  services: Services,
  { company, metric, period, basis }: { company: string; metric: string; period?: string; basis?: Span },
) {
  const request = { company: [company], metric: [metric], period: period ? [period] : [], basis };
  const [cell] = (await requestedFigures(services, request)).cells;
  if (!cell) throw new KvartalError('not_found', 'There is no such figure.');
  const measures = measuresOf(services.catalogue);
  if (!isFigure(cell)) return { figure: rowOfCell(cell, measures), definition: null, inputs: [], pictured: null };
  const [figure, { inputs }] = [await cited(services, cell), await sourcesOf(await openMart(services), cell)];
  const place = figure.source ?? figure.input_pages?.[0];
  const onPage = [figure.source, ...inputs].filter(
    (own) => own?.report_id === place?.report_id && own?.page === place?.page,
  );
  const marks = onPage.flatMap((own) => (own?.box ? { box: own.box, style: 'chosen' as const } : []));
  return {
    figure: rowOfCell(figure, measures),
    definition: figure.definition,
    inputs: inputs.map(({ metric, period_end, basis, value, report, page }) => ({
      metric,
      period_end,
      basis,
      value,
      report: report && fileName(report),
      page,
    })),
    pictured: place ? { report: fileName(place.report), page: place.page } : null,
    picture: place && (await pageImage(services, place.report_id, place.page, marks)),
  };
}

export const getEvidence = tool(
  'get_evidence',
  {
    description:
      'Where one figure comes from: its printed label and text, or its inputs, and a picture of the page with the figure marked. Use it to check a surprising figure.',
    input: { ...one, metric: z.string().describe('A key from list_metrics'), basis: query.basis },
    output: evidenceResult,
  },
  evidenceOf,
);
