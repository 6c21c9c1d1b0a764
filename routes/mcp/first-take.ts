import { z } from 'zod';
import { briefMarkdown } from '../../domain/brief/formats.js';
import { fileName } from '../../domain/display/format.js';
import { firstTake } from '../../steps/brief/first-take.js';
import { one } from './arguments.js';
import { tool } from './tool.js';

export const getFirstTake = tool(
  'first_take',
  {
    description:
      'How a company did in a quarter, ready to quote: headline figures, changes, peers, segments, debt due, and what was restated. Start here for a broad question.',
    input: { ...one, language: z.enum(['en', 'sv']).default('en') },
    output: { company: z.string(), quarter: z.string(), report: z.string(), markdown: z.string() },
  },
  async (services, { company, period, language }) => {
    const brief = await firstTake(services, company, period, language);
    return {
      company: brief.company,
      quarter: brief.quarter,
      report: fileName(brief.report.name),
      markdown: briefMarkdown(brief),
    };
  },
);
