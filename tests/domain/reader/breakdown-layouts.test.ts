// Ordinary layouts of breakdowns, in both languages. Each case lists all that is read, comparatives too, in millions.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ENGLISH_STATEMENTS, STATEMENTS } from '../../support/breakdowns.ts';
import { read } from '../../support/reading.ts';

const cases = fs
  .readFileSync(new URL('../../fixtures/breakdowns.txt', import.meta.url), 'utf8')
  .split(/^@@ /m)
  .slice(1)
  .map((text) => /^(?<language>sv|en): (?<name>.*)\n(?<page>[^]*?)\n(?<expected>=> [^]*)/.exec(text).groups);

test.each(cases)('$name ($language)', async ({ language, page, expected }) => {
  const { breakdowns } = await (language === 'sv'
    ? read([STATEMENTS, page])
    : read([ENGLISH_STATEMENTS, page], { title: 'Interim report January–September 2025' }));
  const tables = {};
  for (const { breakdown, metric, period_end, member, value, currency } of breakdowns)
    (tables[`${breakdown} ${metric} ${period_end}`] ??= []).push(`${member} ${currency ? value / 1e6 : value}`);
  const lines = Object.entries(tables).map(([name, members]) => `=> ${name}: ${members.join('; ')}`);
  expect(lines.join('\n') || '=> nothing').toBe(expected.trim());
});
