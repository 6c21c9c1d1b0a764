import { expect, test } from 'vitest';
import { readLanguageSeeds } from '../../dist/adapters/language.js';
import { says } from '../../dist/domain/language/word-lists.js';
import { reasonIn } from '../../dist/domain/language/reasons.js';
import { read } from '../support/reading.ts';

test.each(Object.entries(readLanguageSeeds()))(
  'every list of %s matches its examples, and no others',
  (_file, lists) => {
    const failures = Object.entries(lists).flatMap(([name, { matches, not }]) => [
      ...(matches.length ? [] : [`${name} has no example`]),
      ...matches.filter((text) => !says(text, name)).map((text) => `${name} should match "${text}"`),
      ...not.filter((text) => says(text, name)).map((text) => `${name} should not match "${text}"`),
    ]);
    expect(failures).toEqual([]);
  },
);

test("a reason quotes the report's own words, and reads in Swedish too", async () => {
  const { candidates } = await read(
    '# Nyckeltal\n\n^ | jan–sep 2025 | jan–sep 2024\nResultat per aktie före skatt, kr | 4,10 | 3,90\nAntal anställda | 41 | 39',
  );
  const [{ reason }] = candidates;
  expect([reason, reasonIn('sv', `${reason}; it is a target`)]).toEqual([
    '"före skatt" makes it another measure',
    '"före skatt" gör den till ett annat mått; den är ett mål',
  ]);
});
