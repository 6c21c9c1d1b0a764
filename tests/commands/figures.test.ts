// @module-tag long
import { expect, test } from 'vitest';
import { example, kvartal, newStore } from '../support/store.ts';

test('columns that share a name are kept apart, and figures name their span and source', async () => {
  const env = await newStore();
  await kvartal(env, 'extract', example('pahitta-2025Q3'));
  const twins = 'select 0; select count(*), count(x), 7 as count_2 from (values (1), (null)) as t (x)';
  expect((await kvartal(env, 'sql', twins, '--json')).lines).toEqual([{ count: 2, count_3: 1, count_2: 7 }]);
  const { stdout } = await kvartal(env, 'figures', 'rental_income', '--basis', 'ytd', '--format', 'csv');
  expect(stdout).toMatch(
    /rental_income,2025-09-30,2025Q3,ytd,9,\d+,money,SEK,,reported,fictional-pahitta-2025Q3.pdf,\d/,
  );
});
