import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import { importEstimates } from '../steps/estimates/import.js';
import { listEstimates, removeEstimates } from '../steps/estimates/list.js';
import { flag, type Route, route } from './route.js';
import { onDisk } from './upkeep.js';

const text = z.string().min(1).optional();
const filter = { company: text, period: text, source: text, metric: text };

export const estimateRoutes = (services: Services): Route[] => [
  route({ method: 'get', path: '/estimates', summary: 'The stored estimates', input: filter }, (input) =>
    listEstimates(services, input),
  ),
  route(
    {
      method: 'post',
      path: '/estimates',
      summary: 'Import a file of estimates',
      takesFile: true,
      input: {
        company: text,
        period: text,
        source: text,
        skip_unknown: flag.describe('Leave out rows that are no metric'),
      },
    },
    async (options, { file }) => {
      if (!file) throw new UsageError('Send the estimates as the field "file" of a multipart form.');
      return onDisk(file, (own) => importEstimates(services, own, options));
    },
  ),
  route(
    {
      method: 'delete',
      path: '/estimates',
      summary: "Remove a company's estimates",
      input: { ...filter, company: z.string().min(1), all: flag.describe('Needed when only the company is named') },
    },
    async (input) => {
      if (!(input.period ?? input.source ?? input.metric ?? input.all))
        throw new UsageError('Say which estimates: period, source, metric or all.');
      return { removed: await removeEstimates(services, input) };
    },
  ),
];
