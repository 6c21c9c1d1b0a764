import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { slugOf } from '../domain/text.js';
import { comparison, statementsOf } from '../steps/mart/comparison.js';
import { EXPORT_FORMATS, fileOf } from '../steps/mart/export.js';
import { flowBasis, type Route, route } from './route.js';

const text = z.string().optional();
const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** What an analyst's tables and workbooks are made from. */
export const deskRoutes = (services: Services): Route[] => [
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
      input: { company: z.string(), basis: flowBasis },
    },
    ({ company, basis }) => statementsOf(services, company, basis),
  ),
  route(
    {
      method: 'get',
      path: '/workbook',
      summary: "A company's or a group's workbook",
      produces: XLSX,
      input: { company: text, group: text },
    },
    async (input, { response }) => {
      const { protocol, host } = response.req;
      const file = await (
        await import('../steps/mart/workbook.js')
      ).analystWorkbook(services, input, `${protocol}://${host}`);
      response.attachment(`${slugOf(input.company ?? input.group ?? '') || 'kvartal'}.xlsx`);
      return file;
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
