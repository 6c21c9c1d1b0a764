import { z } from 'zod';
import { BREAKDOWN_KINDS } from '../domain/figures/query.js';
import { SPANS } from '../steps/figures/request.js';
import { asOfDay, flag } from './route.js';

const text = z.string().optional();
/** Repeated, or with commas between. */
export const several = z
  .union([z.string(), z.array(z.string())])
  .transform((given) => (typeof given === 'string' ? given.split(',') : given).filter((one) => one.trim()))
  .optional();

export const span = z.enum(SPANS).optional();

/** The parameters that make a typed query. docs/figures.md describes them. */
export const figureRequest = {
  metric: several,
  company: several,
  group: several,
  period: several,
  history: flag,
  from: text,
  to: text,
  basis: span,
  change: z.enum(['year', 'quarter', 'between', 'cagr']).optional(),
  order: z.enum(['highest', 'lowest']).optional(),
  limit: z.coerce.number().int().min(1).optional(),
  currency: text,
};

export const datedFigureRequest = { ...figureRequest, as_of: asOfDay };

export const breakdownRequest = { ...figureRequest, breakdown: z.enum(BREAKDOWN_KINDS).optional(), member: text };

export const briefRequest = { company: z.string(), period: text, language: z.enum(['en', 'sv']).default('en') };
