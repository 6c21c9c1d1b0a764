import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import { type Catalogue, type Metric, METRIC_UNITS, TRAITS } from '../domain/catalogue.js';
import { KvartalError } from '../domain/errors.js';
import { useWordLists } from '../domain/language/word-lists.js';
import { LAYOUT_VERSION, READER_VERSION } from '../domain/versions.js';
import { sha256 } from './hash.js';
import { loadWordLists } from './language.js';
import { packagePath } from './paths.js';
import { readYaml } from './yaml.js';

const bilingual = z.strictObject({ sv: z.string(), en: z.string() });
const patterns = z.array(z.string()).default([]);
const words = z.string().default('');
const flag = z.boolean().default(false);

const metricSeed = z.strictObject({
  key: z.string().regex(/^[a-z][a-z0-9_]*$/),
  position: z.number().default(1000),
  further: flag,
  volatile: flag,
  better: z.enum(['higher', 'lower']).optional(),
  name: bilingual,
  definition: bilingual,
  kind: z.enum(['flow', 'balance']),
  additive: flag,
  unit: z.enum(METRIC_UNITS),
  property_only: flag,
  role: words,
  traits: z.array(z.enum(TRAITS)).default([]),
  other_parts: words,
  labels: patterns,
  fallback_labels: patterns,
  unconfirmed_labels: patterns,
  labels_under: patterns,
  balance_sheet_labels: patterns,
  sentence_labels: patterns,
  asked_as: patterns,
  harmless_words: words,
  fallback_words: words,
  look_alikes: words,
  not_under: words,
  percent_is_multiple: flag,
  negative_as_asset: flag,
  guardrails: z.strictObject({ per_share: flag, refuse: words }),
  range: z.tuple([z.number(), z.number()]),
});

const vocabularySeed = z.strictObject({
  phrases: z.record(z.string(), z.string()),
  harmless_words: words,
  ratio_words: words,
  look_alikes: words,
  sentence_words: words,
});

export { readYaml };

function metricsIn(folder: string): Metric[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
  return names.map((name) => readYaml(path.join(folder, name), metricSeed));
}

/**
 * The metric definitions and shared vocabulary. It also sets the words that the reader knows. In `usersFolder`, metrics/ adds
 * metrics or replaces those with the same key, and language/ adds words.
 */
export function loadCatalogue(folder = packagePath('seeds'), usersFolder?: string): Catalogue {
  if (usersFolder && !fs.existsSync(usersFolder))
    throw new KvartalError('settings', `KVARTAL_PROJECT_DIR names ${usersFolder}, and there is no such folder.`);
  const own = usersFolder ? metricsIn(path.join(usersFolder, 'metrics')) : [];
  const builtIn = metricsIn(path.join(folder, 'canonical_definitions'));
  const metrics = [
    ...builtIn.filter(({ key }) => !own.some((metric) => metric.key === key)),
    // A user's metric takes its column after all the built-in ones.
    ...own.map((metric) => ({ ...metric, further: builtIn.find(({ key }) => key === metric.key)?.further ?? true })),
  ].sort((a, b) => a.position - b.position);
  const vocabulary = readYaml(path.join(folder, 'vocabulary.yml'), vocabularySeed);
  const wordLists = loadWordLists(...[folder, usersFolder ?? folder].map((own) => path.join(own, 'language')));
  for (const { key, asked_as } of metrics) if (asked_as.length) wordLists[`asked_as_${key}`] = asked_as;
  useWordLists(wordLists);
  const digest = sha256(JSON.stringify([metrics, vocabulary, wordLists]));
  return { metrics, vocabulary, wordLists, version: `${LAYOUT_VERSION}.${READER_VERSION}.${digest.slice(0, 12)}` };
}
