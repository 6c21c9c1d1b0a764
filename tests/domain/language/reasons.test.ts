import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { reasonOfSentence } from '../../../domain/language/old-sentences.js';
import { reasonWording, wordsFor } from '../../../domain/language/reasons.js';
import { IDENTITIES } from '../../../domain/reader/judge/identities.js';
import { SCOPE_REASONS } from '../../../domain/reader/labels/scope.js';
import { ROOT } from '../../support/machine.ts';
import { catalogue, read } from '../../support/reading.ts';

const { reasons } = catalogue;

test("a reason quotes the report's own words, in either language", async () => {
  const { candidates } = await read(
    '# Nyckeltal\n\n^ | jan–sep 2025 | jan–sep 2024\nResultat per aktie före skatt, kr | 4,10 | 3,90\nAntal anställda | 41 | 39',
  );
  expect(['en', 'sv'].map((language) => wordsFor(reasons, candidates[0].reason, language))).toEqual([
    '"före skatt" makes it another measure',
    '"före skatt" gör den till ett annat mått',
  ]);
});

const inSwedish = reasonWording(reasons, 'sv');

test('stored sentences read in Swedish once they have codes, and an unknown one stays as it is', () => {
  const checks = ['it fails the check that debt is within assets', 'it is a target', 'who knows'];
  const check_reasons = checks.map((sentence) => reasonOfSentence(reasons, sentence) ?? null);
  expect(inSwedish.checks({ checks, check_reasons })).toEqual([
    'den klarar inte kontrollen att skulden ryms i tillgångarna',
    'den är ett mål',
    'who knows',
  ]);
});

test.each([
  ['a code is worded whatever its English', 'agrees_with_chosen', { page: 7 }, /sida.* 7/],
  ['a sentence with no code is not matched', null, null, /^it is a target$/],
  ['a code that the seeds have lost keeps its English', 'gone', null, /^it is a target$/],
  ['so does one without its parameters', 'agrees_with_chosen', null, /^it is a target$/],
])('%s', (_, reason_code, reason_params, words) => {
  expect(inSwedish.verdict({ reason: 'it is a target', reason_code, reason_params })).toMatch(words);
});

// A failure here means that a reason was reworded: keep its old words under `formerly`.
test('every sentence that a release has stored leads to a code of its own', () => {
  const released = fs.readFileSync(path.join(ROOT, 'tests/fixtures/released-reasons.txt'), 'utf8').trim().split('\n');
  expect(released.filter((sentence) => !reasonOfSentence(reasons, sentence))).toEqual([]);
  expect(new Set(released.map((sentence) => reasonOfSentence(reasons, sentence).code)).size).toBe(released.length);
});

test('every code that the source gives is in the seeds', () => {
  const source = ['domain', 'steps', 'commands']
    .flatMap((folder) =>
      fs.readdirSync(path.join(ROOT, folder), { recursive: true }).map((name) => path.join(ROOT, folder, name)),
    )
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(file, 'utf8'))
    .join('\n');
  const given = [...source.matchAll(/(?:\breason\(|\bdoubt\([^,()]+,|subject:)\s*'(\w+)'/g)].map(([, code]) => code);
  const codes = [...given, ...IDENTITIES.map(({ code }) => code), ...Object.values(SCOPE_REASONS)];
  expect(given.length).toBeGreaterThan(50);
  expect(codes.filter((code) => !reasons[code])).toEqual([]);
});
