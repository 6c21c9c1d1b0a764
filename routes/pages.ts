import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { keyFor } from '../steps/review/keys.js';
import { describePdf, pageNumbers, pagesToRead, storedPdf } from '../steps/review/pages.js';
import { figureAt } from '../steps/review/places.js';
import { count, fileId, type Route, route } from './route.js';

export const place = z
  .object({
    report_id: fileId,
    page: z.number().int().min(1),
    box: z.tuple([z.number(), z.number(), z.number(), z.number()]),
    negated: z.boolean().optional().describe('The figure has the opposite sign'),
  })
  .describe("A printed number, as its page's list of numbers gives it");

const figure = { company: z.string(), period: z.iso.date(), metric: z.string() };

/** Reading a stored report, and pointing at its numbers. */
export const pageRoutes = (services: Services): Route[] => [
  route(
    { method: 'get', path: '/files/:id', summary: "A stored PDF's name and length", input: { id: fileId } },
    ({ id }) => describePdf(services, id),
  ),
  route(
    {
      method: 'get',
      path: '/files/:id/pdf',
      summary: 'A stored PDF',
      produces: 'application/pdf',
      input: { id: fileId },
    },
    async ({ id }, { response }) => {
      const bytes = await storedPdf(services, id);
      response.attachment((await describePdf(services, id)).name);
      return bytes;
    },
  ),
  route(
    {
      method: 'get',
      path: '/reports/:id/pages/:page/numbers',
      summary: 'The numbers that a page prints, each with its box and label',
      input: { id: fileId, page: count(1, 1e6) },
    },
    ({ id, page }) => pageNumbers(services, id, page),
  ),
  route(
    { method: 'get', path: '/evidence/pages', summary: "The pages that name a figure's metric", input: figure },
    ({ company, period, metric }) => pagesToRead(services, { company_id: company, period_end: period, metric }),
  ),
  route(
    {
      method: 'post',
      path: '/corrections/place-preview',
      summary: 'The value that a printed number would give a figure. Nothing is stored',
      input: { ...figure, period: z.string(), basis: z.enum(['quarter', 'ytd', 'r12', 'instant']).optional(), place },
    },
    async (input) => figureAt(services, await keyFor(services, input), input.place),
  ),
];
