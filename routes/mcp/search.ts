import { z } from 'zod';
import { UsageError } from '../../domain/errors.js';
import { quarterLabel } from '../../domain/periods.js';
import { indexerOf } from '../../functions/indexing.js';
import { backlogNote } from '../../steps/library/backlog.js';
import { searchLibrary } from '../../steps/library/search.js';
import { one, quarter, quarterOf } from './arguments.js';
import { tool } from './tool.js';

const MAX_PASSAGES = 20;
const MAX_PASSAGE_LENGTH = 1500;
const ID_LENGTH = 12;

const passage = z.object({
  file: z.string(),
  file_id: z.string().describe('For get_page, where several files have one name'),
  period: z.string().nullable(),
  page: z.number().nullable(),
  section: z.string().nullable(),
  text: z.string(),
  cut: z.string().optional(),
});

export const search = tool(
  'search',
  {
    description:
      "Passages of the reports and other documents, best first, for what is said in words: outlook, deals, reasons and definitions. Reports are in Swedish or English, so try both. get_page gives a passage's whole page.",
    input: {
      query: z.string().max(2000),
      company: one.company.optional(),
      period: quarter.describe('Only the reports of this quarter, such as 2025Q3'),
      year: z.number().int().max(9999).optional(),
      limit: z.number().int().min(1).max(MAX_PASSAGES).default(6),
    },
    output: {
      passages: z.array(passage),
      unindexed_reports: z.number().describe('How many of the reports to be searched are not yet searchable'),
      notes: z.array(z.string()),
    },
  },
  async (services, { period, ...asked }) => {
    if (!asked.query.trim()) throw new UsageError('The argument query is empty.');
    const request = { ...asked, periods: period ? [quarterOf(period, 'period')] : [] };
    const left = await indexerOf(services).beforeSearch(request);
    const hits = await searchLibrary(services, request);
    const nothing =
      'No passage matches. Try other words or the other language, and check company against list_companies.';
    return {
      passages: hits.map(({ file, file_id, period_end, page, section, text }) => ({
        file,
        file_id: file_id.slice(0, ID_LENGTH),
        period: period_end && quarterLabel(period_end),
        page,
        section,
        text: text.slice(0, MAX_PASSAGE_LENGTH),
        cut:
          text.length > MAX_PASSAGE_LENGTH
            ? 'The passage goes on. If it is from a PDF, get_page gives all of it.'
            : undefined,
      })),
      unindexed_reports: left,
      notes: [...(left ? [backlogNote(left)] : []), ...(hits.length ? [] : [nothing])],
    };
  },
);
