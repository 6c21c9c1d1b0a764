import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { undoDecision } from '../functions/reread.js';
import { listDecisions } from '../steps/review/decisions.js';
import { keyFor } from '../steps/review/keys.js';
import { previewPick } from '../steps/review/pick-preview.js';
import { previewRemoval } from '../steps/review/stored-reports.js';
import { fileId, paging, type Route, route } from './route.js';

/** The list of decisions, and what a pick or a removal would change. */
export const decisionRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/decisions',
      summary: 'The decisions about figures, members, commitments and ratings, the newest first',
      input: { company: z.string().optional(), ...paging },
    },
    ({ company, ...part }) => listDecisions(services, company, part),
  ),
  route(
    {
      method: 'delete',
      path: '/decisions/:id',
      summary: 'Undo a decision, with all that it settled',
      input: { id: z.uuid() },
    },
    ({ id }) => undoDecision(services, id),
  ),
  route(
    {
      method: 'post',
      path: '/corrections/preview',
      summary: 'What picking a candidate would change besides its own figure. Nothing is stored',
      input: {
        company: z.string(),
        period: z.string(),
        metric: z.string(),
        basis: z.enum(['quarter', 'ytd', 'r12', 'instant']).optional(),
        candidate: z.object({ report_id: fileId, ordinal: z.number().int() }),
      },
    },
    async (input) => previewPick(services, await keyFor(services, input), input.candidate),
  ),
  route(
    {
      method: 'post',
      path: '/reports/:id/removal-preview',
      summary: 'The decisions that would go with a report, and those that would stay',
      input: { id: fileId },
    },
    ({ id }) => previewRemoval(services, id),
  ),
];
