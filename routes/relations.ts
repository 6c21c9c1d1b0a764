import type { Response } from 'express';
import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { type MartFilter, martRows } from '../steps/figures/relations.js';
import { EXPORT_FORMATS, exportMart } from '../steps/mart/export.js';
import { Download } from './download.js';
import { several } from './figure-request.js';
import { asOfDay, flag, paging, type Route, route } from './route.js';

const text = z.string().optional();
const filter = {
  company: several,
  group: several,
  period: text,
  from: text.describe('The first quarter or year'),
  to: text.describe('The last quarter or year'),
  metric: text,
  as_of: asOfDay,
  currency: text.describe('Convert amounts to this currency'),
  changed_since: z
    .union([z.iso.datetime({ offset: true }), z.iso.date()], 'Give a day, or a time such as 2026-01-31T07:30:00Z')
    .optional()
    .describe('Only what changed or was removed after this time: the last X-Changed-Until'),
  ...paging,
};

/** The mart's relations row for row: to page through, to sync from, and as files. */
export function relationRoutes(services: Services): Route[] {
  // The body is a bare list of rows, so the rest is told in headers.
  async function listing(relation: string, input: MartFilter, response: Response) {
    const { rows, total, next, changed_until } = await martRows(services, relation, input);
    response.set({ 'x-total-count': String(total), 'x-changed-until': changed_until });
    if (!next) return rows;
    const { pathname, searchParams } = new URL(response.req.originalUrl, 'http://localhost');
    searchParams.delete('offset');
    searchParams.set('after', next);
    response.links({ next: `${pathname}?${searchParams.toString()}` });
    return rows;
  }
  const paged = { ...filter, after: text.describe('Set by the link to the next page') };
  return [
    route(
      { method: 'get', path: '/mart', summary: 'Rows of marts.company_quarter_metrics', input: paged },
      (input, { response }) => listing('company_quarter_metrics', input, response),
    ),
    route(
      { method: 'get', path: '/facts', summary: 'Rows of marts.metric_facts', input: paged },
      (input, { response }) => listing('metric_facts', input, response),
    ),
    route(
      {
        method: 'get',
        path: '/export',
        summary: 'A relation of the mart as a file',
        produces: 'application/octet-stream',
        input: { ...filter, format: z.enum(EXPORT_FORMATS).default('csv'), facts: flag, relation: text },
      },
      async (input) =>
        new Download(`kvartal.${input.format.replace('excel-', '')}`, await exportMart(services, input.format, input)),
    ),
  ];
}
