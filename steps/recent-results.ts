import type { Services } from '../adapters/services.js';
import { codeOf } from '../domain/errors.js';

const COSTLY_FAILURES = ['too_slow', 'too_heavy', 'scan'];
const REMEMBER_FAILURE_MS = 60_000;

/** A small cache for each set of services, so that the steps of one run share work. A failure is kept only briefly, and only if it was slow to come. */
export function recentResults<T>(
  size: number,
): (services: Services, key: string, compute: () => Promise<T>) => Promise<T> {
  const caches = new WeakMap<Services, Map<string, Promise<T>>>();
  return (services, key, compute) => {
    const cache = caches.get(services) ?? new Map<string, Promise<T>>();
    caches.set(services, cache);
    const result = cache.get(key) ?? compute();
    cache.delete(key);
    cache.set(key, result);
    if (cache.size > size) cache.delete(cache.keys().next().value!);
    result.catch((error: unknown) => {
      if (COSTLY_FAILURES.includes(codeOf(error) ?? ''))
        setTimeout(() => cache.delete(key), REMEMBER_FAILURE_MS).unref();
      else cache.delete(key);
    });
    return result;
  };
}
