import { expect, test } from 'vitest';
import { readLanguageSeeds } from '../../../adapters/language.js';
import { says } from '../../../domain/language/word-lists.js';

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
