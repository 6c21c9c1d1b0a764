import type { Services } from '../../adapters/services.js';
import { KvartalError, RateLimited } from '../../domain/errors.js';
import { oncePer } from '../../domain/lists.js';

const FAILURES_OF_A_DOWN_HOST = 2;
// Both are in units of KVARTAL_RETRY_DELAY_MS.
const DOWN_REST = 30;
const FORBIDDEN_REST = 600;

/** True for a host's failure that says nothing of what the host has. */
export const isOutage = (error: unknown): error is KvartalError =>
  error instanceof KvartalError &&
  !(error instanceof RateLimited) &&
  /^(network|http_(403|408|429|5\d\d))$/.test(error.code);

interface Trouble {
  error: KvartalError;
  count: number;
  restsUntil: number;
}

/** By host, or by URL for one that is forbidden on a host that works. */
const troublesOf = oncePer<Services, Map<string, Trouble>>(() => new Map());

/** Makes a request, unless its host is plainly down or has just forbidden it. Then it fails at once, for a short while. */
export async function unlessDown<T>(services: Services, url: string, request: () => Promise<T>): Promise<T> {
  const troubles = troublesOf(services);
  const host = URL.parse(url)?.host ?? url;
  for (const trouble of [troubles.get(host), troubles.get(url)])
    if (trouble && trouble.restsUntil > Date.now()) throw trouble.error;
  const after = (rest: number) => Date.now() + rest * services.settings.KVARTAL_RETRY_DELAY_MS;
  try {
    const result = await request();
    troubles.delete(host);
    troubles.delete(url);
    return result;
  } catch (error) {
    if (!isOutage(error)) throw error;
    const count = (troubles.get(host)?.count ?? 0) + 1;
    if (!error.retriable) troubles.set(url, { error, count: 1, restsUntil: after(FORBIDDEN_REST) });
    else troubles.set(host, { error, count, restsUntil: count < FAILURES_OF_A_DOWN_HOST ? 0 : after(DOWN_REST) });
    throw error;
  }
}
