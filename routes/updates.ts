import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import { updatedName } from '../domain/update/file-name.js';
import { updateWorkbook } from '../steps/update/update-workbook.js';
import { parseJson, type Route, route } from './route.js';

/** The workbook is held in memory for the length of the request, and is never stored. */
export const updateRoute = (services: Services): Route =>
  route(
    {
      method: 'post',
      path: '/updates',
      summary: "Write a period's figures into your own workbook, or preview that",
      takesFile: true,
      alsoProduces: [
        'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
        'application/vnd.ms-excel.sheet.macroenabled.12',
      ],
      input: {
        company: z.string().optional().describe("By default, the one whose figures the workbook's rows hold"),
        period: z.string().optional().describe("By default, the company's latest report"),
        choices: z
          .preprocess(parseJson, z.record(z.string(), z.string().nullable()).optional())
          .describe('As JSON, by cell: the key of one of its candidates, or null to leave its row alone'),
        format: z
          .enum(['workbook', 'json'])
          .default('workbook')
          .describe(
            'json is a preview, which stores nothing. workbook answers with the file, and keeps the choices and estimates',
          ),
      },
    },
    async ({ company, period, choices, format }, { file, response }) => {
      if (!file) throw new UsageError('Send the workbook as the field "file" of a multipart form.');
      const { update, bytes } = await updateWorkbook(services, {
        bytes: file.bytes,
        company: company?.trim() || undefined,
        period: period?.trim() || undefined,
        choices,
        isPreview: format === 'json',
      });
      if (!bytes) return update;
      response.set('cache-control', 'no-store').attachment(updatedName(file.name, update.quarter));
      return Buffer.from(bytes);
    },
  );
