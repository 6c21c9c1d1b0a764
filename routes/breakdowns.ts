import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { memberEvidenceOf } from '../domain/figures/evidence.js';
import { BREAKDOWN_KINDS } from '../domain/figures/query.js';
import { decide } from '../functions/reread.js';
import { breakdownsFor } from '../steps/figures/breakdowns.js';
import { breakdownQueryOf } from '../steps/figures/request.js';
import { answerFileOf, EXPORT_FORMATS } from '../steps/mart/export.js';
import { memberTable } from '../steps/mart/member-table.js';
import { evidenceFor } from '../steps/review/evidence.js';
import { keyFor } from '../steps/review/keys.js';
import { breakdownRequest } from './figure-request.js';
import { type Route, route } from './route.js';

const breakdown = z.enum(BREAKDOWN_KINDS).optional();
const member = {
  company: z.string(),
  period: z.string(),
  metric: z.string(),
  member: z.string().min(1),
  breakdown,
  split: z.coerce.number().int().optional(),
  basis: z.enum(['quarter', 'ytd', 'r12', 'instant']).optional(),
};

/** Segments, ladders and tenants: reading them, their evidence, and correcting a member. */
export const breakdownRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/breakdowns',
      summary: 'Tables of segments, maturities, lease expiries and tenants, by a typed query',
      input: {
        ...breakdownRequest,
        format: z.enum(['json', ...EXPORT_FORMATS]).default('json'),
      },
    },
    async ({ format, ...request }, { response }) => {
      const found = await breakdownsFor(services, await breakdownQueryOf(services, request));
      if (format === 'json') return found;
      response.attachment(`kvartal.${format.replace('excel-', '')}`);
      return answerFileOf(memberTable(found.tables), format);
    },
  ),
  route(
    { method: 'get', path: '/breakdowns/evidence', summary: "What stands behind a member's figure", input: member },
    async (input) => memberEvidenceOf(await evidenceFor(services, await keyFor(services, input))),
  ),
  route(
    {
      method: 'post',
      path: '/breakdowns/corrections',
      summary: "Confirm, set or withdraw a member's figure",
      input: {
        ...member,
        action: z.enum(['confirm', 'set', 'not_reported']),
        value: z.string().max(100).optional(),
        reason: z.string().max(2000).optional(),
      },
    },
    async (input) => memberEvidenceOf(await decide(services, await keyFor(services, input), input)),
  ),
  route(
    { method: 'delete', path: '/breakdowns/corrections', summary: "Undo a member's latest correction", input: member },
    async (input) => memberEvidenceOf(await decide(services, await keyFor(services, input), 'undo')),
  ),
];
