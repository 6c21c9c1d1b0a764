// The events that kvartal sends and accepts. docs/events.md describes them.
import { closest, distance } from 'fastest-levenshtein';
import { z } from 'zod';
import { QUARTER_RESULTS, type QuarterResult } from './domain/backfill/types.js';
import { KvartalError } from './domain/errors.js';
import { parsePeriod } from './domain/periods.js';

export const APP_ID = 'kvartal';

const isPeriod = (text: string): boolean => {
  try {
    return Boolean(parsePeriod(text));
  } catch {
    return false;
  }
};

const period = z.string().refine(isPeriod, 'expected a quarter such as 2025Q3');
const name = z.string().trim().min(1).max(200);
const fileId = z.string().regex(/^[\da-f]{64}$/, 'expected the id of a stored file');
const signal = z.enum(['clean', 'partial_fallback', 'full_fallback', 'failed']);
const caching = { force: z.boolean().optional(), max_age_hours: z.number().nonnegative().optional() };
/** A backfill sends no first take. A refresh with `since` is one, unless it says otherwise. */
const backfill = { is_backfill: z.boolean().optional() };
const metrics = z.array(z.string()).min(1).optional();
const range = { period: period.optional(), since: period.optional(), until: period.optional() };

export const eventSchemas = {
  'report/published': z
    .object({
      url: z.url({ protocol: /^https?$/ }).optional(),
      file: fileId.optional(),
      source: z.string().max(2000).optional(),
      company: name.optional(),
      period: period.optional(),
      metrics,
      is_correction: z.boolean().optional(),
      published_on: z.iso.date().optional(),
      ...backfill,
      run_id: z.uuid().optional(),
      ...caching,
    })
    .refine((data) => data.url ?? data.file, { path: ['url'], message: 'give either url or file' }),
  'company/refresh.requested': z.object({ company: name, ...range, metrics, ...caching, ...backfill }),
  'portfolio/refresh.requested': z.object({
    companies: z.array(name).optional(),
    ...range,
    metrics,
    ...caching,
    ...backfill,
  }),
  'backfill/continued': z.object({ run_id: z.uuid(), driver: z.uuid(), turn: z.number().int().optional() }),
  'backfill/completed': z.object({
    run_id: z.string(),
    since: z.string(),
    until: z.string(),
    ...(Object.fromEntries(QUARTER_RESULTS.map((result) => [result, z.number()])) as Record<
      QuarterResult,
      z.ZodNumber
    >),
    cost_usd: z.number(),
    summary: z.array(z.string()),
  }),
  'report/completed': z.object({
    run_id: z.string(),
    report_id: fileId,
    company: z.string().nullable(),
    period_end: z.string().nullable(),
    signal,
    found: z.number(),
    missed: z.number(),
    cost_usd: z.number(),
    cached: z.boolean(),
    ...backfill,
  }),
  'report/failed': z.object({ run_id: z.string(), source: z.string(), error: z.string() }),
  'mart/refreshed': z.object({ companies: z.number().nullable(), warnings: z.number() }),
  'document/uploaded': z.object({
    file: fileId,
    filename: z.string().min(1).max(500),
    collection: z.string().optional(),
    metadata: z.record(z.string(), z.string()).optional(),
    enrich: z.enum(['rules', 'model']).optional(),
    run_id: z.uuid().optional(),
  }),
  'document/indexed': z.object({
    collection: z.string(),
    filename: z.string(),
    chunks: z.number(),
    unchanged: z.boolean(),
  }),
};

export type EventName = keyof typeof eventSchemas;
export type EventData<Name extends EventName> = z.infer<(typeof eventSchemas)[Name]>;
export type KvartalEvent = { [Name in EventName]: { name: Name; data: EventData<Name> } }[EventName];

const [MAX_SLIPS, MAX_KEYS_TOLD] = [3, 10];

/** A note on each key of an event's data that has no meaning. Those that start with an underscore are Inngest's own. */
export function unknownKeys(event: string, data: unknown): string[] {
  if (!Object.hasOwn(eventSchemas, event) || !data || typeof data !== 'object' || Array.isArray(data)) return [];
  const known = Object.keys(eventSchemas[event as EventName].shape);
  return Object.keys(data)
    .filter((key) => !known.includes(key) && !key.startsWith('_'))
    .slice(0, MAX_KEYS_TOLD)
    .map((key) => {
      const given = key.slice(0, 40);
      const nearest = closest(given.toLowerCase(), known);
      const isNear =
        distance(given.toLowerCase(), nearest) <= Math.min(MAX_SLIPS, nearest.length - 1, given.length - 1);
      return `The key ${JSON.stringify(given)} has no meaning in ${event}, and was ignored.${isNear ? ` Did you mean ${nearest}?` : ''}`;
    });
}

/** An event's data. A bad payload is a final error that names the field. */
export function parseEvent<Name extends EventName>(event: Name, data: unknown): EventData<Name> {
  const parsed = eventSchemas[event].safeParse(data ?? {});
  if (parsed.success) return parsed.data as EventData<Name>;
  const problems = parsed.error.issues.map(({ path, message }) => `${path.join('.') || 'data'}: ${message}`);
  throw new KvartalError(
    'usage',
    [`Bad ${event} payload. ${problems.join('; ')}`, ...unknownKeys(event, data)].join('\n'),
  );
}
