import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { coverageGrid } from '../steps/review/coverage.js';
import { type Route, route } from './route.js';

export const coverageRoute = (services: Services): Route =>
  route(
    {
      method: 'get',
      path: '/coverage/grid',
      summary: "Each company's quarters: the stored reports, and each gap with its cause",
      input: { company: z.string().optional(), group: z.string().optional() },
    },
    (request) => coverageGrid(services, request),
  );
