// The tools that give the names which the others take.
import { z } from 'zod';
import { hasWords } from '../../domain/figures/row-search.js';
import { measuresOf } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { withSectorGroups } from '../../domain/sectors.js';
import { allCompanies } from '../../steps/companies/list.js';
import { listReports } from '../../steps/review/stored-reports.js';
import { tool } from './tool.js';

export const listCompanies = tool(
  'list_companies',
  {
    description:
      'The companies whose reports are loaded, with their groups and the first and latest quarter of each. A sector is listed as a group; the built-in ones are model-labelled.',
    input: {},
    output: {
      companies: z.array(
        z.object({ name: z.string(), groups: z.array(z.string()), first: z.string(), latest: z.string() }),
      ),
    },
  },
  async (services) => {
    const [companies, reports] = [await allCompanies(await services.db()), await listReports(services)];
    return {
      companies: withSectorGroups(companies).flatMap(({ id, name, groups }) => {
        const ends = reports.flatMap(({ company_id, period_end }) => (company_id === id && period_end) || []).sort();
        return ends.length ? { name, groups, first: quarterLabel(ends[0]!), latest: quarterLabel(ends.at(-1)!) } : [];
      }),
    };
  },
);

export const listMetrics = tool(
  'list_metrics',
  {
    description: 'The keys that the other tools take as `metric`: printed key figures, ratios, credit and valuation.',
    input: {
      words: z
        .string()
        .max(200)
        .optional()
        .describe('Only those with these words in their key or names. The whole list is long'),
    },
    output: {
      metrics: z.array(
        z.object({
          key: z.string(),
          name: z.string(),
          swedish: z.string(),
          kind: z.string(),
          unit: z.string(),
          definition: z.string(),
        }),
      ),
    },
  },
  ({ catalogue }, { words = '' }) =>
    Promise.resolve({
      metrics: measuresOf(catalogue)
        .filter(({ key, name }) => hasWords(`${key} ${name.en} ${name.sv}`, words))
        .map(({ key, name, kind, unit, definition }) => ({
          key,
          name: name.en,
          swedish: name.sv,
          kind,
          unit,
          definition: definition.en,
        })),
    }),
);
