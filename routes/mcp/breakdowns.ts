import { z } from 'zod';
import { breakdownLines } from '../../domain/ask/breakdown-lines.js';
import { BREAKDOWN_KINDS } from '../../domain/figures/query.js';
import { breakdownsFor, memberMeasuresOf } from '../../steps/figures/breakdowns.js';
import { breakdownQueryOf } from '../../steps/figures/request.js';
import { list, query } from './arguments.js';
import { fittingNotes, FULL_ROWS, offset, paged, pagingResult } from './limits.js';
import { memberRow, rowOfMember } from './results.js';
import { tool } from './tool.js';

export const getBreakdowns = tool(
  'get_breakdowns',
  {
    description:
      "The tables that divide a company's total: segments, debt and interest maturities, lease expiries and the largest tenants. One row a member.",
    input: {
      breakdown: z.enum(BREAKDOWN_KINDS),
      metric: list('For segments, keys from list_metrics. Leave out for all that is printed'),
      member: z.string().optional().describe("One segment or tenant, or a ladder's year"),
      ...query,
      offset,
    },
    output: { rows: z.array(memberRow), ...pagingResult, notes: z.array(z.string()) },
  },
  async (services, { offset: from, ...request }) => {
    const found = await breakdownsFor(services, await breakdownQueryOf(services, request));
    const [members, measures] = [found.tables.flatMap((table) => table.members), memberMeasuresOf(services)];
    const { lines, notes } = breakdownLines(found, measures, 'en');
    return {
      ...paged(
        members.map((member) => rowOfMember(member, measures)),
        from,
        FULL_ROWS,
      ),
      notes: fittingNotes(members.length ? notes : [...lines.map(({ text }) => text), ...notes]),
    };
  },
);
