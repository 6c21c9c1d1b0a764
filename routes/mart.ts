import { decide } from '../functions/reread.js';
import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { columnOf, type Measure } from '../domain/catalogue.js';
import type { Box } from '../domain/layout/types.js';
import { measuresOf } from '../domain/mart/measures.js';
import { allCompanies } from '../steps/companies/list.js';
import { companyHistory, peers } from '../steps/mart/fact-lists.js';
import { keyFor } from '../steps/review/keys.js';
import { evidenceFor } from '../steps/review/evidence.js';
import { withProvenance } from '../steps/review/provenance.js';
import { pageImage } from '../steps/review/reports.js';
import { pageRoutes, place } from './pages.js';
import { count, fileId, flag, flowBasis, type Route, route } from './route.js';

const text = z.string().optional();
const basis = z.enum(['quarter', 'ytd', 'r12', 'instant']);
const fact_id = text.describe("A figure's own id, in place of the other parameters");
const slot = { fact_id, company: text, period: text, metric: text, basis: basis.optional() };
const box = z
  .string()
  .regex(/^-?[\d.]+(,-?[\d.]+){3}$/)
  .optional()
  .describe('left,top,right,bottom of a figure to highlight');

/** Reading, checking and correcting the mart. */
export function martRoutes(services: Services): Route[] {
  const described = (metric: Measure) => ({
    key: metric.key,
    column: columnOf(metric),
    name: metric.name,
    definition: metric.definition,
    kind: metric.kind,
    unit: metric.unit,
    better: metric.better,
    additive: metric.additive,
  });
  const metrics = services.catalogue.metrics.map(described);
  const measures = measuresOf(services.catalogue).map((measure) => ({
    ...described(measure),
    is_derived: measure.is_derived ?? false,
    formula: measure.formula ?? null,
    stands_in: measure.stands_in,
    in_place_of: measure.in_place_of,
    volatile: 'volatile' in measure && measure.volatile,
  }));
  return [
    ...pageRoutes(services),
    route({ method: 'get', path: '/metrics', summary: 'The metrics' }, () => Promise.resolve(metrics)),
    route({ method: 'get', path: '/measures', summary: 'The metrics, derived measures and valuations' }, () =>
      Promise.resolve(measures),
    ),
    route({ method: 'get', path: '/reasons', summary: 'The words and urgency of each reason, by its code' }, () =>
      Promise.resolve(services.catalogue.reasons),
    ),
    route({ method: 'get', path: '/companies', summary: 'The companies' }, async () =>
      allCompanies(await services.db()),
    ),
    route(
      {
        method: 'get',
        path: '/companies/:company',
        summary: "A company's figures over time, reports and restatements",
        input: {
          company: z.string(),
          basis: flowBasis,
          facts: flag.describe('With false, the list of figures is left empty'),
        },
      },
      (input) => companyHistory(services, input.company, input.basis, input.facts),
    ),
    route(
      {
        method: 'get',
        path: '/peers',
        summary: "Every company's figures for a quarter",
        input: { period: text, basis: flowBasis },
      },
      (input) => peers(services, input.period, input.basis),
    ),
    route(
      {
        method: 'get',
        path: '/evidence',
        summary: 'What stands behind a figure',
        input: {
          ...slot,
          period: z.iso.date().optional(),
          price_date: z.iso.date().optional().describe("A valuation's, as its cell gives it"),
          months: z.coerce
            .number()
            .int()
            .min(1)
            .max(24)
            .optional()
            .describe('Of a span that is added up from quarters'),
          currency: text.describe('The currency that the figure was asked for in'),
        },
      },
      async ({ company, period, metric, basis, fact_id, currency, ...more }) => {
        // A cell's own context is taken as it stands, since a price's period may end on any day.
        const given = company &&
          period &&
          metric &&
          basis && { company_id: company, period_end: period, metric, basis, ...more };
        const key = given || (await keyFor(services, { company, period, metric, fact_id }));
        return withProvenance(services, await evidenceFor(services, key), currency);
      },
    ),
    route(
      {
        method: 'get',
        path: '/files/:id/pages/:page',
        summary: 'A page of a stored PDF',
        produces: 'image/png',
        input: { id: fileId, page: count(1, 1e6), box },
      },
      async (input, { response }) => {
        const image = await pageImage(
          services,
          input.id,
          input.page,
          input.box ? [{ box: input.box.split(',').map(Number) as Box, style: 'chosen' }] : [],
        );
        response.type('png').set('cache-control', 'private, max-age=86400');
        return image;
      },
    ),
    route(
      {
        method: 'post',
        path: '/corrections',
        summary: 'Confirm, pick, set or withdraw a figure',
        input: {
          ...slot,
          action: z.enum(['confirm', 'pick', 'set', 'not_reported']),
          value: z.string().max(100).optional(),
          split_adjusted: z.boolean().optional().describe("The value is on today's number of shares, not its report's"),
          candidate: z.object({ report_id: fileId, ordinal: z.number().int() }).optional(),
          place: place.optional(),
          reason: z.string().max(2000).optional(),
        },
      },
      async (input) => decide(services, await keyFor(services, input), input),
    ),
    route(
      { method: 'delete', path: '/corrections', summary: "Undo a figure's latest correction", input: slot },
      async (input) => decide(services, await keyFor(services, input), 'undo'),
    ),
  ];
}
