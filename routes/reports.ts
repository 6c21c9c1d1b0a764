import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { removeReport } from '../functions/reread.js';
import { audit } from '../steps/review/audit.js';
import { reviewQueue } from '../steps/review/queue.js';
import { listReports } from '../steps/review/stored-reports.js';
import { several } from './figure-request.js';
import { fileId, flag, paging, type Route, route } from './route.js';

const company = z.string().optional();

/** The stored reports, how well they were read, and what in them needs a person. */
export const reportRoutes = (services: Services): Route[] => [
  route(
    { method: 'get', path: '/reports', summary: 'The stored reports', input: { company, id: several, ...paging } },
    ({ company, id, ...part }) => listReports(services, company, { ids: id, ...part }),
  ),
  route(
    {
      method: 'delete',
      path: '/reports/:id',
      summary: 'Remove a report, with all that came from it',
      input: { id: fileId, typed: flag.describe('Also undo the typed values of its periods') },
    },
    ({ id, typed }) => removeReport(services, id, { withTyped: typed }),
  ),
  route(
    {
      method: 'get',
      path: '/audit',
      summary: 'How well the stored reports were read, the worst first',
      input: { company, ...paging },
    },
    ({ company, ...part }) => audit(services, company, part),
  ),
  route(
    { method: 'get', path: '/review', summary: 'The figures and reports that need a person', input: paging },
    (part) => reviewQueue(services, part),
  ),
];
