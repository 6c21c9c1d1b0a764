import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { COMMITMENT_KINDS } from '../domain/commitments/types.js';
import { listCommitments, listRatings } from '../steps/commitments/list.js';
import {
  decideCommitment,
  decideRating,
  QUOTED_ACTIONS,
  reviewedCommitment,
  reviewedRating,
} from '../steps/commitments/review.js';
import { type Route, route } from './route.js';

const text = z.string().min(1).optional();
const filter = {
  company: text,
  group: text,
  period: text.describe("A quarter, or all. By default, each company's latest report"),
};
const byId = { id: z.string() };
const decision = {
  ...byId,
  action: z.enum(QUOTED_ACTIONS).describe('not_reported rejects it'),
  reason: z.string().optional(),
};
const limit = z
  .string()
  .nullish()
  .describe('As typed: an amount with no unit is in millions. Null takes the limit away');

export const commitmentRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/commitments',
      summary: "Guidance, targets and covenants, each against the company's own outcome",
      input: { ...filter, kind: z.enum(COMMITMENT_KINDS).optional(), metric: text },
    },
    (input) => listCommitments(services, input),
  ),
  route(
    { method: 'get', path: '/commitments/:id', summary: 'A commitment, and the decisions about it', input: byId },
    ({ id }) => reviewedCommitment(services, id),
  ),
  route(
    {
      method: 'post',
      path: '/commitments/:id/decisions',
      summary: 'Confirm, correct or reject a commitment',
      input: { ...decision, low: limit, high: limit },
    },
    ({ id, ...decided }) => decideCommitment(services, id, decided),
  ),
  route({ method: 'get', path: '/ratings', summary: 'Credit ratings', input: filter }, (input) =>
    listRatings(services, input),
  ),
  route(
    { method: 'get', path: '/ratings/:id', summary: 'A rating, and the decisions about it', input: byId },
    ({ id }) => reviewedRating(services, id),
  ),
  route(
    {
      method: 'post',
      path: '/ratings/:id/decisions',
      summary: 'Confirm, correct or reject a rating',
      input: { ...decision, rating: text, outlook: z.enum(['stable', 'positive', 'negative']).nullish() },
    },
    ({ id, ...decided }) => decideRating(services, id, decided),
  ),
];
