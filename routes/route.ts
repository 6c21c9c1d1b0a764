import type { Response } from 'express';
import { z } from 'zod';
import { UsageError } from '../domain/errors.js';

export interface Upload {
  name: string;
  bytes: Buffer;
}

/** One endpoint. The same description validates its requests and appears in the OpenAPI document. */
export interface Route {
  method: 'get' | 'post' | 'delete';
  path: string;
  summary: string;
  /** Path parameters, and the query of a GET or DELETE or the body of a POST. */
  input: z.ZodObject;
  /** It also takes a multipart form with a `file`. */
  takesFile?: boolean;
  status?: number;
  /** The media type of the answer, if it is not JSON. */
  produces?: string;
  /** The media types of files that it answers with when it is not asked for JSON. */
  alsoProduces?: string[];
  handle: (input: unknown, extras: { file?: Upload; response: Response }) => Promise<unknown>;
}

/** What was given, as its schema reads it, or a refusal that names each field at fault. */
export function checked<Schema extends z.ZodType>(schema: Schema, given: unknown): z.infer<Schema> {
  const parsed = schema.safeParse(given);
  if (parsed.success) return parsed.data;
  throw new UsageError(
    parsed.error.issues
      .map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message))
      .join('; '),
  );
}

export function route<Shape extends z.ZodRawShape>(
  definition: Omit<Route, 'input' | 'handle'> & { input?: Shape },
  handle: (input: z.infer<z.ZodObject<Shape>>, extras: Parameters<Route['handle']>[1]) => Promise<unknown>,
): Route {
  const input = z.object(definition.input ?? ({} as Shape));
  return {
    ...definition,
    input,
    handle: async (given, extras) => handle(checked(input, given), extras),
  };
}

/** A form's field holds a list or an object as JSON. */
export function parseJson(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    return given;
  }
}

/** A flag in JSON, a form or a query. */
export const flag = z.union([z.boolean(), z.stringbool()]).optional();
export const count = (fallback: number, max: number) => z.coerce.number().int().min(1).max(max).default(fallback);
export const fileId = z.string().regex(/^[\da-f]{64}$/);
export const flowBasis = z.enum(['quarter', 'ytd', 'r12']).optional();
export const paging = {
  limit: z.coerce.number().int().min(1).optional(),
  offset: z.coerce.number().int().min(0).optional(),
};

export const asOfDay = z.iso.date().optional().describe('Show only what was public on this day');
