import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { slugOf } from '../domain/text.js';
import { requestedFigures } from '../steps/figures/as-of.js';
import { peerTable } from '../steps/figures/peers.js';
import { statementsOf } from '../steps/figures/statements.js';
import { templateOf } from '../steps/figures/template.js';
import { cellTable } from '../steps/mart/cell-table.js';
import { answerFileOf, EXPORT_FORMATS, fileOf } from '../steps/mart/export.js';
import { comparison } from '../steps/mart/fact-lists.js';
import { Download } from './download.js';
import { datedFigureRequest, several, span } from './figure-request.js';
import { flag, flowBasis, type Route, route } from './route.js';

const text = z.string().optional();
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** What an analyst's tables and workbooks are made from. */
export const deskRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/figures',
      summary: 'Figures by a typed query: each with its context, notes and source, or the reason that there is none',
      input: {
        ...datedFigureRequest,
        format: z.enum(['json', ...EXPORT_FORMATS]).default('json'),
      },
    },
    async ({ format, ...request }, { response }) => {
      const figures = await requestedFigures(services, request);
      if (format === 'json') return figures;
      response.attachment(`kvartal.${format.replace('excel-', '')}`);
      return answerFileOf(cellTable(figures, services.catalogue), format);
    },
  ),
  route(
    {
      method: 'get',
      path: '/peer-table',
      summary: "Some or all measures of each company's latest report or one quarter, with yearly changes and medians",
      input: {
        metric: several,
        period: text,
        basis: flowBasis,
        group: text,
        find: text,
        company: several,
        currency: text,
      },
    },
    (request) => peerTable(services, request),
  ),
  route(
    {
      method: 'get',
      path: '/comparison',
      summary: "Each company's latest report or one quarter, with its valuation",
      input: { period: text, basis: flowBasis },
    },
    ({ period, basis }) => comparison(services, period, basis),
  ),
  route(
    {
      method: 'get',
      path: '/companies/:company/statements',
      summary: "A company's statements as reported, over time",
      input: { company: z.string(), basis: span, comparatives: flag },
    },
    ({ company, basis, comparatives }) => statementsOf(services, company, basis, comparatives),
  ),
  route(
    {
      method: 'get',
      path: '/companies/:company/template',
      summary: "A company's income statement and balance sheet on the template, with each line's printed rows",
      input: { company: z.string(), basis: span, comparatives: flag },
    },
    ({ company, basis, comparatives }) => templateOf(services, company, basis, comparatives),
  ),
  route(
    {
      method: 'get',
      path: '/workbook',
      summary: "A company's or a group's workbook",
      produces: XLSX,
      input: { company: text, group: text, basis: span, currency: text },
    },
    async (input, { response }) => {
      const { protocol, host } = response.req;
      const file = await (
        await import('../steps/mart/workbook.js')
      ).analystWorkbook(services, input, `${protocol}://${host}`);
      return new Download(`${slugOf(input.company ?? input.group ?? '') || 'kvartal'}.xlsx`, file);
    },
  ),
  route(
    {
      method: 'post',
      path: '/export',
      summary: 'A given table as a file',
      produces: 'application/octet-stream',
      input: {
        format: z.enum(EXPORT_FORMATS),
        columns: z.array(z.string()),
        rows: z.array(z.record(z.string(), z.union([z.string(), z.number(), z.null()]))),
      },
    },
    async ({ format, ...sheet }, { response }) => {
      response.attachment(`kvartal.${format.replace('excel-', '')}`);
      return fileOf(sheet, format);
    },
  ),
];
