/** Items by key, in order of first appearance. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** As `flatMap` for a function that always gives a list. The built-in one is many times slower, which matters for every word or cell. */
export function concatMap<T, R>(items: readonly T[], listOf: (item: T, index: number) => readonly R[]): R[] {
  const all: R[] = [];
  for (let index = 0; index < items.length; index++) {
    const list = listOf(items[index]!, index);
    for (let at = 0; at < list.length; at++) all.push(list[at]!);
  }
  return all;
}

/** The first item with the highest score. */
export function maxBy<T>(items: Iterable<T>, scoreOf: (item: T) => number): T | undefined {
  let best: T | undefined;
  let bestScore = -Infinity;
  for (const item of items) {
    const score = scoreOf(item);
    if (!(score > bestScore)) continue;
    best = item;
    bestScore = score;
  }
  return best;
}

/** The first item with the lowest score. */
export const minBy = <T>(items: Iterable<T>, scoreOf: (item: T) => number): T | undefined =>
  maxBy(items, (item) => -scoreOf(item));

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const unique = <T>(items: Iterable<T>): T[] => [...new Set(items)];

/** The value that occurs most often. */
export const commonest = <T>(items: T[]): T | undefined =>
  maxBy(
    groupBy(items, (item) => item),
    ([, group]) => group.length,
  )?.[0];

export function median(values: number[]): number | undefined {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return sorted.length ? (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2 : undefined;
}

/** Consecutive slices of at most `size` items. */
export const batches = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));

const NOTHING = Symbol('nothing');

/** Remembers the results of a pure function of a string, forgetting all of them when `limit` is reached. */
export function memoize<T>(compute: (key: string) => T, limit = 20_000): (key: string) => T {
  const known = new Map<string, T | typeof NOTHING>();
  return (key) => {
    const remembered = known.get(key);
    if (remembered !== undefined) return remembered === NOTHING ? (undefined as T) : remembered;
    if (known.size >= limit) known.clear();
    const computed = compute(key);
    known.set(key, computed === undefined ? NOTHING : computed);
    return computed;
  };
}

/** Runs `create` on first use only. */
export function once<T>(create: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}

/** Runs `create` once for each object, and keeps the result for as long as the object lives. */
export function oncePer<K extends object, T>(create: (key: K) => T): (key: K) => T {
  const made = new WeakMap<K, T>();
  return (key) => {
    if (!made.has(key)) made.set(key, create(key));
    return made.get(key)!;
  };
}
