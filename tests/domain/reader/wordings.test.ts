import fs from 'node:fs';
import { expect, test } from 'vitest';
import { matchLabel } from '../../../domain/reader/labels/labels.js';
import { lexiconOf } from '../../../domain/reader/labels/lexicon.js';
import { SHARED } from '../../support/machine.ts';
import { catalogue, read } from '../../support/reading.ts';

const lexicon = lexiconOf(catalogue);
const linesOf = (file) =>
  fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'));
const fixture = (name) => linesOf(new URL(`../../fixtures/${name}`, import.meta.url));

function metricOf(text) {
  const label = lexicon.read(text);
  // In a table, a row in plain kronor is per share.
  const isKronor = label.unit.dimension === 'money' && !label.unit.scale;
  const match =
    (isKronor && matchLabel(lexicon, label, { unit: { ...label.unit, perShare: true } })) ||
    matchLabel(lexicon, label, { unit: label.unit });
  return match?.standing === 'firm' ? match.metric.key : 'none';
}

test.each(fixture('labels.txt').map((line) => line.split(/: (.*)/)))('labels of %s', (key, labels) => {
  expect(labels.split(' | ').filter((label) => metricOf(label) !== key)).toEqual([]);
});

test.each(fixture('sentences.txt').map((line) => line.split(' => ')))('%s', async (sentence, expected) => {
  const { values } = await read(sentence);
  expect(
    Object.entries(values)
      .map((pair) => pair.join(' '))
      .sort(),
  ).toEqual(
    expected === 'nothing'
      ? []
      : expected
          .split(', ')
          .map((figure) => figure.replace(/\S+$/, Number))
          .sort(),
  );
});

const pageCases = fs
  .readFileSync(new URL('../../fixtures/pages.txt', import.meta.url), 'utf8')
  .split(/^@@ /m)
  .slice(1)
  .map((text) => /^(?<name>.*?)(?: :: (?<title>.*))?\n(?<pages>[^]*)\n=> (?<expected>.*)/.exec(text).groups);

test.each(pageCases)('$name', async ({ title, pages, expected }) => {
  const { values } = await read(pages.split(/^---$/m), { title, company: 'Testhus Fastigheter' });
  const figures = expected === 'nothing' ? [] : expected.split(', ').map((figure) => figure.split(/ (?=\S+$)/));
  expect(values).toEqual(Object.fromEntries(figures.map(([slot, value]) => [slot, Number(value)])));
});

test.skipIf(!SHARED)('labels as real companies print them', () => {
  const rows = linesOf(`${SHARED}/corpus/labels.tsv`)
    .slice(1)
    .map((line) => line.split('\t'));
  const keys = new Set(rows.map((row) => row[3]));
  expect(rows.filter(([, , label, key]) => (keys.has(metricOf(label)) ? metricOf(label) : 'none') !== key)).toEqual([]);
});

test('each metric is defined in both languages', () => {
  expect(
    catalogue.metrics.filter(({ definition }) => definition.sv.length <= 20 || definition.en.length <= 20),
  ).toEqual([]);
});
