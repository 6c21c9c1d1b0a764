import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { WordLists } from '../domain/language/word-lists.js';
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

/** The built-in lists, with the words of further folders added. */
export function loadWordLists(...folders: string[]): WordLists {
  const lists: WordLists = {};
  const seeds = [...new Set([packagePath('seeds/language'), ...folders])].map((folder) => readLanguageSeeds(folder));
  for (const seed of seeds.flatMap((files) => Object.values(files)))
    for (const [name, { words }] of Object.entries(seed)) lists[name] = [...(lists[name] ?? []), ...words];
  return lists;
}
