import fs from 'node:fs';
import path from 'node:path';
import { load } from 'js-yaml';
import { afterEach, describe, expect, test } from 'vitest';
import { loadWordLists } from '../../../adapters/language.js';
import { loadCatalogue } from '../../../adapters/seeds.js';
import { readPeriodPhrase } from '../../../domain/language/period-phrases.js';
import { periodRules } from '../../../domain/language/period-rules.js';
import { unitRules } from '../../../domain/language/unit-rules.js';
import { unitOf } from '../../../domain/language/units.js';
import { fold } from '../../../domain/text.js';
import { ROOT } from '../../support/machine.ts';
import { folderWith } from '../../support/project-folder.ts';

loadCatalogue();
afterEach(() => void loadCatalogue());

const textOf = (...names) => fs.readFileSync(path.join(ROOT, ...names), 'utf8');

describe.each([
  ['periods', periodRules(), readPeriodPhrase, { years: [], months: [], rest: expect.any(String) }],
  ['units', unitRules(), unitOf, {}],
])('the rules for %s', (kind, rules, read, unsaid) => {
  const examples = load(textOf(`seeds/language/examples/${kind}.yml`));
  const cases = Object.entries(examples).flatMap(([name, own]) => Object.entries(own).map((one) => [name, ...one]));

  test('each have an example', () => {
    expect(new Set(cases.map(([name]) => name))).toEqual(new Set(rules.map(({ name }) => name)));
  });

  test.each(cases)('%s: %s', (name, text, expected) => {
    expect(rules.some((rule) => rule.name === name && fold(text).search(rule.pattern) >= 0)).toBe(true);
    expect(read(text)).toEqual({ ...unsaid, ...expected });
  });
});

test("a user's words for periods and units count at once, even in a text that was read before", () => {
  const read = () => [readPeriodPhrase('syyskuu').months, unitOf('miljoonaa').scale];
  expect(read()).toEqual([[], undefined]);
  const words = 'september: { words: [syyskuu] }\nmillion: { words: [miljoonaa] }';
  loadCatalogue(undefined, folderWith({ 'language/fi.yml': words }));
  expect(read()).toEqual([[9], 1e6]);
});

test("a misspelt list in a user's seed is refused, with the nearest name", () => {
  const folder = folderWith({ 'language/fi.yml': 'septembre: { words: [syyskuu] }' });
  expect(() => loadCatalogue(undefined, folder)).toThrow(
    /fi\.yml: there is no list named "septembre"\. The nearest is "september"\./,
  );
});

test("a user's metric may name a list of the user's own, but not one that is nowhere", () => {
  const cash = textOf('seeds/canonical_definitions/cash.yml').replace('cash_rows', 'my_rows');
  const files = { 'metrics/cash.yml': cash, 'language/sv.yml': 'my_rows: { words: [spärrkonto] }' };
  expect(loadCatalogue(undefined, folderWith(files)).wordLists.my_rows).toEqual(['spärrkonto']);
  expect(() => loadCatalogue(undefined, folderWith({ 'metrics/cash.yml': cash }))).toThrow(
    'other_parts of the metric cash: there is no list named "my_rows"',
  );
});

test('every list for questions that the code names is in the seeds', () => {
  const files = fs.readdirSync(path.join(ROOT, 'domain'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  const named = files.flatMap((file) => [
    ...textOf('domain', file).matchAll(/(?:'ask_|words\.(?:take|has)\(')(\w+)'/g),
  ]);
  const lists = loadWordLists();
  expect(named.length).toBeGreaterThan(0);
  expect(named.map(([, name]) => `ask_${name}`).filter((name) => !lists[name])).toEqual([]);
});
