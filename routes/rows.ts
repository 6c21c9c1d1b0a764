import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { EXPORT_FORMATS, fileOf } from '../steps/mart/export.js';
import { nearestRows } from '../steps/series/nearest.js';
import { printedRows, rowTable } from '../steps/series/rows.js';
import { paging, type Route, route } from './route.js';

const words = z.string().max(200).optional();

/** The printed rows of a company's reports. Their evidence and corrections are at the routes of every other fact. */
export const rowRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/companies/:company/rows',
      summary: "The rows that a company's reports print, each with its figures over time",
      input: {
        company: z.string(),
        words: words.describe("Each must be in the row's label, sub-heading or table title"),
        basis: z.enum(['quarter', 'ytd', 'r12', 'year']).optional().describe('The span of flows. By default, all'),
        format: z.enum(['json', ...EXPORT_FORMATS]).default('json'),
        ...paging,
      },
    },
    async ({ company, format, ...request }, { response }) => {
      const found = await printedRows(services, company, request);
      if (format === 'json') return found;
      response.attachment(`kvartal.${format.replace('excel-', '')}`);
      return fileOf(rowTable(found), format);
    },
  ),
  route(
    {
      method: 'get',
      path: '/companies/:company/nearest-rows',
      summary: 'The printed rows whose labels are most like a metric or some words. They may be other figures',
      input: {
        company: z.string(),
        metric: z.string().optional(),
        words,
        period_end: z.iso.date().optional(),
        basis: z.enum(['quarter', 'ytd', 'r12', 'instant']).optional(),
      },
    },
    ({ company, ...sought }) => nearestRows(services, company, sought),
  ),
];
