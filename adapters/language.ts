import fs from 'node:fs';
import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { z } from 'zod';
import type { Metric } from '../domain/catalogue.js';
import { KvartalError } from '../domain/errors.js';
import { LIST_NAMES } from '../domain/language/list-names.js';
import type { WordLists } from '../domain/language/word-lists.js';
import { minBy } from '../domain/lists.js';
import { packagePath } from './paths.js';
import { readYaml } from './yaml.js';

const texts = z.array(z.coerce.string().min(1));
const languageSeed = z.record(
  z.string(),
  z.strictObject({ words: texts, matches: texts.default([]), not: texts.default([]) }),
);

export type LanguageSeed = z.infer<typeof languageSeed>;

/** The files of a folder of language seeds, by name. A folder that is not there has none. */
export function readLanguageSeeds(folder = packagePath('seeds/language')): Record<string, LanguageSeed> {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
  return Object.fromEntries(names.sort().map((name) => [name, readYaml(path.join(folder, name), languageSeed)]));
}

function checkName(where: string, name: string, lists: Record<string, unknown>): void {
  if (Object.hasOwn(lists, name)) return;
  const nearest = minBy(Object.keys(lists), (known) => distance(known, name));
  throw new KvartalError('bad_seed', `${where}: there is no list named "${name}". The nearest is "${nearest}".`);
}

/** The built-in lists, with the words of further folders added. */
export function loadWordLists(...folders: string[]): WordLists {
  const lists: WordLists = {};
  const seeds = [...new Set([packagePath('seeds/language'), ...folders])].map((folder) => readLanguageSeeds(folder));
  for (const seed of seeds.flatMap((files) => Object.values(files)))
    for (const [name, { words }] of Object.entries(seed)) lists[name] = [...(lists[name] ?? []), ...words];
  for (const name of LIST_NAMES) checkName('seeds/language', name, lists);
  return lists;
}

/** Refuses a list in a user's language folder that nothing would read, and a metric that names a list which no seed has. */
export function checkListNames(usersFolder: string, metrics: (Partial<Metric> & { key: string })[]): void {
  const folder = path.join(usersFolder, 'language');
  const [known, files] = [loadWordLists(), readLanguageSeeds(folder)];
  const all = { ...known, ...Object.fromEntries(Object.values(files).flatMap(Object.entries)) };
  for (const { key, other_parts, rows, split, movement } of metrics) {
    const inRows = rows ? [...rows.say, ...rows.otherwise, ...rows.unless, ...rows.unclear] : [];
    const byField = { other_parts: [other_parts], rows: inRows, split: [split?.named], movement: [movement] };
    for (const [field, names] of Object.entries(byField))
      for (const name of names) if (name) checkName(`${field} of the metric ${key}`, name, all);
    for (const name of [...Object.values(byField).flat(), `asked_as_${key}`]) if (name) known[name] ??= [];
  }
  for (const [file, seed] of Object.entries(files))
    for (const name of Object.keys(seed)) checkName(path.join(folder, file), name, known);
}
