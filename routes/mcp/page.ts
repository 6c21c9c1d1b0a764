import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { fileName } from '../../domain/display/format.js';
import { KvartalError, UsageError } from '../../domain/errors.js';
import { pageText } from '../../domain/layout/page-text.js';
import { groupBy } from '../../domain/lists.js';
import { quarterLabel } from '../../domain/periods.js';
import { openLibrary } from '../../steps/library/collections.js';
import { listDocuments } from '../../steps/library/documents.js';
import { layoutOf } from '../../steps/read/layouts.js';
import { pageImage } from '../../steps/review/reports.js';
import { listReports } from '../../steps/review/stored-reports.js';
import { one, quarter, quarterOf } from './arguments.js';
import { offset, paged, pagingResult } from './limits.js';
import { tool } from './tool.js';

const [SHORTEST_ID, MOST_NAMED] = [8, 10];

/** The one PDF that is meant: a report, or with `file` alone also another document. */
async function pdfMeant(
  services: Services,
  { company, period, file }: { company?: string; period?: string; file?: string },
) {
  if (!company && !file) throw new UsageError('Give company or file.');
  const reports = await listReports(services, company);
  const documents = company ? [] : await listDocuments(await openLibrary(services));
  const all = [
    ...reports.map(({ id, source, period_end }) => ({ id, name: fileName(source), period_end })),
    ...documents.flatMap(({ file_id, filename, format, period_end }) =>
      format === 'pdf' ? { id: file_id, name: filename, period_end } : [],
    ),
  ];
  const latest = file ? undefined : reports.find(({ period_end }) => period_end)?.period_end;
  const wanted = period ? quarterOf(period, 'period') : latest && quarterLabel(latest);
  const fitting = all
    .filter(({ period_end }) => !wanted || (period_end && quarterLabel(period_end) === wanted))
    .filter(({ id, name }) => !file || name === file || (file.length >= SHORTEST_ID && id.startsWith(file)));
  const found = [...groupBy(fitting, ({ id }) => id).values()].map(([first]) => first!);
  if (found.length === 1) return found[0]!;
  if (found.length === 0)
    throw new KvartalError(
      'not_found',
      "No stored PDF fits company, period and file. The tool list_companies gives each company's quarters.",
    );
  const choices = found.slice(0, MOST_NAMED).map(({ id, name }) => `${id.slice(0, SHORTEST_ID)} (${name})`);
  throw new UsageError(`${found.length} files fit. Give company and period, or as file one of: ${choices.join(', ')}.`);
}

export const getPage = tool(
  'get_page',
  {
    description:
      'The text of one page of a report: its paragraphs, then its tables with " | " between cells. Name the report by company and period, or by file.',
    input: {
      company: one.company.optional(),
      period: quarter.describe('Such as 2025Q3. Leave out for the latest report'),
      file: z.string().optional().describe("A file's name or file_id, as another tool gave it"),
      page: z.number().int().min(1),
      picture: z.boolean().default(false).describe('Adds a picture of the page, for charts and scans'),
      offset,
    },
    output: {
      file: z.string(),
      page: z.number(),
      pages: z.number(),
      text: z.string(),
      ...pagingResult,
      total: z.number().describe('How many lines the page has'),
    },
  },
  async (services, { page, picture, offset: from, ...named }) => {
    const { id, name } = await pdfMeant(services, named);
    const { pages } = await layoutOf(services, id);
    if (page > pages.length)
      throw new UsageError(`The argument page is ${page}, but ${name} has ${pages.length} pages.`);
    const { rows, ...paging } = paged(pageText(pages[page - 1]!).split('\n'), from);
    return {
      ...{ file: name, page, pages: pages.length, text: rows.join('\n'), ...paging },
      picture: picture ? await pageImage(services, id, page) : undefined,
    };
  },
);
