import { expect, test } from 'vitest';
import { linkRows } from '../../../domain/series/link.js';

/** One table of a report, from `{ label: [this year, last year] }`. */
const tableOf = (table_title, rows, more = {}) =>
  Object.entries(rows).map(([label, values], position) => ({
    ...{ table_title, table_number: 1, position, label, section: '', part: '', statement: null },
    ...{ scope: 'group', unit: 'money', currency: 'SEK', ...more },
    cells: values.map((value, back) => ({ period_end: `${2025 - back}-12-31`, basis: 'ytd', value, step: 1 })),
  }));

const followed = (...reports) => linkRows(reports).map(({ rows }) => rows.map(({ label }) => label).join(' = '));

test('a table in another language is followed by its numbers, also where a row has too few by itself', () => {
  const swedish = tableOf('Kostnader', { Hyra: [412, 398], Porto: [8, 7], El: [63, 59] });
  const english = tableOf('Costs', { Rent: [412, 398], Postage: [8, 7], Power: [63, 59] });
  expect(followed(swedish, english)).toEqual(['Hyra = Rent', 'Porto = Postage', 'El = Power']);
});

test("two small numbers that happen to be alike, or the parent company's, join nothing", () => {
  expect(followed(tableOf('Kostnader', { Porto: [8, 7] }), tableOf('Skatt', { Avdrag: [8, 7] }))).toHaveLength(2);
  const rent = { Hyra: [4125, 3987] };
  expect(followed(tableOf('Resultat', rent), tableOf('Resultat', rent, { scope: 'parent' }))).toHaveLength(2);
});

test('a row of nils is followed through a shorter label, but not through another', () => {
  const withRow = (label) => tableOf('Skulder', { Lån: [412, 398], [label]: [0, 0], Summa: [413, 399] });
  expect(followed(withRow('Övriga avsättningar'), withRow('Avsättningar'))).toHaveLength(3);
  expect(followed(withRow('Övriga avsättningar'), withRow('Derivat'))).toHaveLength(4);
});
