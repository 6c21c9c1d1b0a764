// The tools for what outcomes are held against: a company's commitments and ratings, and the user's estimates.
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import { changeText } from '../../domain/ask/wording.js';
import { COMMITMENT_KINDS, type Commitment, type Rating } from '../../domain/commitments/types.js';
import { commitmentWords } from '../../domain/commitments/wording.js';
import { formatValue } from '../../domain/display/format.js';
import type { Deviation, Estimate } from '../../domain/estimates/types.js';
import { groupBy } from '../../domain/lists.js';
import { type Measure, measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { listCommitments, listRatings } from '../../steps/commitments/list.js';
import { listEstimates } from '../../steps/estimates/list.js';
import { againstEstimates } from '../../steps/estimates/outcomes.js';
import { openMart } from '../../steps/mart/open.js';
import { one, quarter } from './arguments.js';
import { joined, LEGEND, type PageText, pageTexts, spanText } from './compact.js';
import { offset, paged, pagingResult } from './limits.js';
import { tool } from './tool.js';

const table = {
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string())),
  notes: z.array(z.string()),
  ...pagingResult,
};

export const getCommitments = tool(
  'get_commitments',
  {
    description:
      "Guidance, financial targets and covenants, each against the company's outcome with its headroom, and credit ratings. With one company, each has the report's own words.",
    input: {
      company: one.company.optional(),
      group: z.string().optional().describe('A group or a sector from list_companies'),
      period: quarter.describe('A quarter, or "all". Leave out for each company\'s latest report'),
      kind: z.enum([...COMMITMENT_KINDS, 'rating']).optional(),
      metric: z.string().optional().describe('A key from list_metrics'),
      offset,
    },
    output: table,
  },
  async (services, { kind, offset: from, ...filter }) => {
    const [words, pageText] = [commitmentWords(measuresOf(services.catalogue), 'en'), await pageTexts(services)];
    const commitments = kind === 'rating' ? [] : await listCommitments(services, { ...filter, kind });
    const ratings = kind === 'rating' || !(kind ?? filter.metric) ? await listRatings(services, filter) : [];
    const rowOf = (own: Commitment | Rating, text: string) => [
      ...[own.company, quarterLabel(own.period_end), text, pageText(own, own.period_end)],
      ...(filter.company ? [own.quote] : []),
    ];
    const rows = [
      ...commitments.map((own) => rowOf(own, words.line(own))),
      ...ratings.map((own) => rowOf(own, `Rating: ${words.ratingLine(own)}`)),
    ];
    return {
      columns: ['company', 'period', 'what', 'page', ...(filter.company ? ['quote'] : [])],
      ...paged(rows, from),
      notes: rows.length
        ? []
        : ['None was found, which does not show that there is none. Try period "all", or the tool search.'],
    };
  },
);

function deviationCells(
  { estimate, figure, difference, percent, verdict }: Deviation,
  measure: Measure | undefined,
  pageText: PageText,
): string[] {
  const unit = measure?.unit ?? 'count';
  const size = unit === 'percent' ? difference : percent;
  const outcome =
    figure &&
    joined(
      formatValue(figure.value, unit, figure.currency),
      spanText(figure),
      figure.source && pageText(figure.source, figure.period_end),
      figure.origin !== 'reported' && figure.origin,
      figure.flags.length > 0 && `(flagged: ${figure.flags.join('; ')})`,
    );
  return [
    ...[quarterLabel(estimate.period_end), measure?.name.en ?? estimate.label ?? estimate.metric, estimate.basis],
    ...[estimate.source, estimate.made_on, formatValue(estimate.value, unit, estimate.currency), outcome ?? ''],
    joined(verdict.replaceAll('_', ' '), measure && size !== null && changeText(size, measure, 'en')),
  ];
}

async function estimateRows(services: Services, all: Estimate[]): Promise<string[][]> {
  const [mart, pageText] = [await openMart(services), await pageTexts(services)];
  const rows: string[][] = [];
  for (const ofPeriod of [...groupBy(all, ({ period_end }) => period_end).values()].reverse()) {
    const { estimates, measures } = await againstEstimates(mart, ofPeriod);
    for (const own of estimates.flatMap(({ deviations }) => deviations))
      rows.push(
        deviationCells(
          own,
          measures.find(({ key }) => key === own.estimate.metric),
          pageText,
        ),
      );
  }
  return rows;
}

export const getEstimates = tool(
  'get_estimates',
  {
    description: `The estimates that the user has imported for a company, latest period first, each against its outcome if that is reported. ${LEGEND}`,
    input: {
      company: one.company,
      period: quarter.describe('A quarter such as 2025Q3. Leave out for all'),
      source: z.string().optional().describe('Whose estimates, such as a consensus'),
      metric: z.string().optional().describe('A key from list_metrics'),
      offset,
    },
    output: table,
  },
  async (services, { offset: from, ...filter }) => {
    const rows = await estimateRows(services, await listEstimates(services, filter));
    return {
      columns: ['period', 'metric', 'basis', 'source', 'made_on', 'estimate', 'outcome', 'verdict'],
      ...paged(rows, from),
      notes: rows.length ? [] : ['The user has imported no such estimates.'],
    };
  },
);
