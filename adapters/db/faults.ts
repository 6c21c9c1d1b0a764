import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, KvartalError, messageOf } from '../../domain/errors.js';
import type { Queries } from './sql.js';

const LOCK_TIMEOUT = '400ms';
const RETRY_MS = 1000;
const LOST_CONNECTION =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|CONNECT(ION)?_\w+|08\w{3}|57P0\d|53300|55000)$/;

/** A lock that could not be had in time, or a deadlock. */
export const isLockFault = (error: unknown): boolean => ['55P03', '40P01'].includes(codeOf(error) ?? '');

/** The error for users when the database itself is away. */
export const outageOf = (error: unknown): KvartalError | undefined =>
  LOST_CONNECTION.test(codeOf(error) ?? '')
    ? new KvartalError('database', 'The database cannot be reached. Try again soon.', true)
    : undefined;

/** Readers queue behind a statement that waits for a lock, so it must not wait long. */
export async function limitLockWaits(tx: Queries): Promise<void> {
  await tx`select set_config('lock_timeout', ${LOCK_TIMEOUT}, true)`;
}

/** Tries a transaction again while others hold its locks. Between tries it holds nothing, not even a connection. */
export async function retryOnLocks<T>(waitSeconds: number, work: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + waitSeconds * 1000;
  for (;;) {
    try {
      return await work();
    } catch (error) {
      if (!isLockFault(error)) throw error;
      if (Date.now() >= deadline)
        throw new KvartalError(
          'database_busy',
          `Another session, such as a BI tool's open transaction, has held a lock for ${waitSeconds} s (KVARTAL_LOCK_WAIT_SECONDS). Nothing was changed.`,
          true,
        );
      await sleep(RETRY_MS * (0.5 + Math.random()));
    }
  }
}

/** What to do about pgvector, if that is what went wrong. */
export function vectorAdvice(error: unknown): string {
  const message = messageOf(error);
  if (/(permission denied|must be superuser).*extension/i.test(message))
    return ' Have an administrator run "create extension vector" in this database.';
  if (/type "vector" does not exist/.test(message))
    return ' pgvector lies in a schema that is off the search path. Add it, as in "alter role <user> set search_path = public, extensions".';
  return /extension "vector"|vector\.control/.test(message) ? ' It needs the pgvector extension, 0.8 or later.' : '';
}
