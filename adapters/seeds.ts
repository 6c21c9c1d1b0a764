import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import {
  type Catalogue,
  columnOf,
  type Measure,
  type Metric,
  METRIC_UNITS,
  ROW_SCOPES,
  TRAITS,
  WIDE_RELATIONS,
  type WideRelation,
} from '../domain/catalogue.js';
import { KvartalError } from '../domain/errors.js';
import { useWordLists } from '../domain/language/word-lists.js';
import { checkMeasures } from '../domain/mart/measure-checks.js';
import { FormulaError, spanWarning } from '../domain/mart/written-formulas.js';
import { LAYOUT_VERSION, READER_VERSION } from '../domain/versions.js';
import { sha256 } from './hash.js';
import { checkListNames, loadWordLists } from './language.js';
import { packagePath } from './paths.js';
import { loadReasons } from './reason-seeds.js';
import { loadTemplate } from './template-seed.js';
import { readYaml } from './yaml.js';

const bilingual = z.strictObject({ sv: z.string(), en: z.string() });
const patterns = z.array(z.string()).default([]);
const words = z.string().default('');
const flag = z.boolean().default(false);

const range = z.tuple([z.number(), z.number()]);

/** What printed metrics and derived measures have in common. */
const measureSeed = z.strictObject({
  key: z.string().regex(/^[a-z][a-z0-9_]*$/),
  position: z.number().default(1000),
  name: bilingual,
  definition: bilingual,
  kind: z.enum(['flow', 'balance']),
  unit: z.enum(METRIC_UNITS),
  better: z.enum(['higher', 'lower']).optional(),
  asked_as: patterns,
  formula: z.string().optional(),
  decimals: z.int().min(0).max(12).optional(),
  span: z.literal('period').optional(),
});

const derivedSeed = measureSeed.extend({
  formula: z.string(),
  in_currency: z.boolean().optional(),
  stands_in: z.enum(WIDE_RELATIONS).optional(),
  when_missing: z.record(z.string(), z.string()).optional(),
  otherwise: z.string().optional(),
  in_place_of: z.string().optional(),
});

const rowRule = z.strictObject({
  among: z.enum(ROW_SCOPES).default('income'),
  say: patterns,
  otherwise: patterns,
  unless: patterns,
  unclear: patterns,
  costs_of: words,
});

const metricSeed = measureSeed.extend({
  further: flag,
  volatile: flag,
  additive: flag,
  property_only: flag,
  role: words,
  rows: rowRule.optional(),
  split: z.strictObject({ of: z.enum(['value_change', 'tax']), named: z.string() }).optional(),
  movement: words,
  traits: z.array(z.enum(TRAITS)).default([]),
  other_parts: words,
  labels: patterns,
  fallback_labels: patterns,
  unconfirmed_labels: patterns,
  labels_under: patterns,
  balance_sheet_labels: patterns,
  sentence_labels: patterns,
  harmless_words: words,
  fallback_words: words,
  look_alikes: words,
  not_under: words,
  percent_is_multiple: flag,
  negative_as_asset: flag,
  guardrails: z.strictObject({ per_share: flag, refuse: words }).prefault({}),
  range,
  share_of_assets: range.optional(),
});

const vocabularySeed = z.strictObject({
  phrases: z.record(z.string(), z.string()),
  harmless_words: words,
  ratio_words: words,
  look_alikes: words,
  sentence_words: words,
});

export { readYaml };

// The wide marts were released with the columns of the metrics up to this position, and of users' own.
const LAST_SETTLED_POSITION = 48;
// No user's measure can have taken the key or the column of a built-in one up to these positions.
const LAST_FIXED_POSITION = { printed: 52, derived: 104 };

const fileOf = new WeakMap<object, string>();

function seedsIn<T extends object>(folder: string | undefined, schema: z.ZodType<T>): T[] {
  if (!folder || !fs.existsSync(folder)) return [];
  const files = fs.readdirSync(folder).filter((name) => /\.ya?ml$/.test(name));
  return files.map((name) => {
    const seed = readYaml(path.join(folder, name), schema);
    fileOf.set(seed, path.join(folder, name));
    return seed;
  });
}

const byPosition = (a: Measure, b: Measure): number => a.position - b.position;

const notIn = <T extends Measure>(seeds: T[], others: { key: string }[]): T[] =>
  seeds.filter(({ key }) => !others.some((other) => other.key === key));

const derivedIn = (root: string | undefined) =>
  seedsIn(root && path.join(root, 'derived_measures'), derivedSeed).map((seed) =>
    Object.assign(seed, { is_derived: true, additive: false }),
  );

/** A measure that a release adds gives way to a user's that already had its key or its column. */
const unclaimed = <T extends Measure>(builtIn: T[], own: Measure[]): T[] =>
  builtIn.filter(
    (seed) =>
      seed.stands_in !== undefined ||
      seed.position <= LAST_FIXED_POSITION[seed.is_derived ? 'derived' : 'printed'] ||
      !own.some((other) => other.key === seed.key || columnOf(other) === columnOf(seed)),
  );

function loadMetrics(folder: string, usersFolder?: string): Metric[] {
  const builtIn = seedsIn(path.join(folder, 'canonical_definitions'), metricSeed).map((seed) =>
    Object.assign(seed, { is_appended: seed.position > LAST_SETTLED_POSITION }),
  );
  const own = seedsIn(usersFolder && path.join(usersFolder, 'metrics'), metricSeed).map((seed) => {
    const replaced = builtIn.find(({ key }) => key === seed.key);
    // A replacement keeps its column's place, and the formula and size bound unless it has its own.
    return Object.assign(seed, {
      further: replaced?.further ?? true,
      is_appended: replaced?.is_appended ?? false,
      formula: seed.formula ?? replaced?.formula,
      decimals: seed.decimals ?? replaced?.decimals,
      share_of_assets: seed.share_of_assets ?? replaced?.share_of_assets,
    });
  });
  return [...unclaimed(notIn(builtIn, own), [...own, ...derivedIn(usersFolder)]), ...own].sort(byPosition);
}

function loadDerived(metrics: Metric[], folder: string, usersFolder?: string) {
  const own = derivedIn(usersFolder);
  const builtIn = unclaimed(derivedIn(folder), [...own, ...metrics]);
  const standingIn = (relation: WideRelation | undefined, replacing: Measure[] = []) => {
    const [theirs, ours] = [own, builtIn].map((seeds) => seeds.filter(({ stands_in }) => stands_in === relation));
    return [...notIn(ours!, [...replacing, ...theirs!]), ...theirs!].sort(byPosition);
  };
  const wide = WIDE_RELATIONS.flatMap((relation) => standingIn(relation));
  return { derived: standingIn(undefined, metrics), wide, builtIn };
}

/** Runs a check of the measures, and names the file of the one at fault. */
function withFileNames(check: () => void): void {
  try {
    check();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    throw new KvartalError('bad_seed', `${fileOf.get(error.measure)}: ${error.message}`);
  }
}

const warningsOn = (measures: Measure[]): string[] =>
  measures.flatMap((measure) => {
    const warning = spanWarning(measure, measures);
    return warning ? `${fileOf.get(measure)}: ${warning}` : [];
  });

/**
 * The metric definitions and shared vocabulary. It also sets the words that the reader knows. In `usersFolder`, metrics/ and
 * derived_measures/ add measures or replace those with the same key, reasons/ likewise, and language/ adds words.
 */
export function loadCatalogue(folder = packagePath('seeds'), usersFolder?: string): Catalogue {
  if (usersFolder && !fs.existsSync(usersFolder))
    throw new KvartalError('settings', `KVARTAL_PROJECT_DIR names ${usersFolder}, and there is no such folder.`);
  const metrics = loadMetrics(folder, usersFolder);
  const { derived, wide, builtIn } = loadDerived(metrics, folder, usersFolder);
  const reasons = loadReasons(...[folder, usersFolder].flatMap((root) => (root ? path.join(root, 'reasons') : [])));
  withFileNames(() => checkMeasures({ metrics, derived, wide, reasons }, builtIn));
  const vocabulary = readYaml(path.join(folder, 'vocabulary.yml'), vocabularySeed);
  const wordLists = loadWordLists(...[folder, usersFolder ?? folder].map((own) => path.join(own, 'language')));
  for (const { key, asked_as } of metrics) if (asked_as.length) wordLists[`asked_as_${key}`] = asked_as;
  // Formulas have no part in reading, so a new one leaves the stored reports as they are.
  const withoutFormulas = (field: string, value: unknown) =>
    ['formula', 'decimals', 'span'].includes(field) ? undefined : value;
  const digest = sha256(JSON.stringify(metrics, withoutFormulas) + JSON.stringify([vocabulary, wordLists]));
  for (const { key, asked_as } of [...derived, ...wide])
    if (asked_as.length) wordLists[`asked_as_${key}`] = [...asked_as, ...(wordLists[`asked_as_${key}`] ?? [])];
  if (usersFolder) checkListNames(usersFolder, [...metrics, ...derived, ...wide]);
  useWordLists(wordLists);
  const version = `${LAYOUT_VERSION}.${READER_VERSION}.${digest.slice(0, 12)}`;
  const warnings = warningsOn([...metrics, ...derived]);
  const template = loadTemplate(path.join(folder, 'template.yml'));
  return { metrics, derived, wide, template, warnings, reasons, vocabulary, wordLists, version };
}
