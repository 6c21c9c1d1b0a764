import { expect, test } from 'vitest';
import { wallsOf } from '../../../domain/figures/maturity-wall.js';
import { tablesOf } from '../../../domain/figures/member-tables.js';
import { queryFor } from '../../../domain/figures/query.js';
import { asked, figure, measureOf, reported } from '../../support/figures.ts';

const member = (name, period, value, more) => ({
  ...figure('property_value', period, value),
  ...{ split_adjusted_value: value, comparative_value: null, restated_value: null, breakdown: 'segment', split: 1 },
  ...{ member: name, member_key: name.toLowerCase(), total_value: 100, ...more },
});
const FACTS = [
  member('Norr', '2024Q4', 30, { comparative_value: 24 }),
  member('Syd', '2024Q4', 20),
  member('Övrigt', '2024Q4', 50, { is_remainder: true }),
];
const tablesFor = (query) =>
  tablesOf(FACTS, queryFor({ measures: [], ...query }), [measureOf('property_value')], reported('2024Q4 2025Q1'));

test("the latest is the last table there is, with each member's share and change", () => {
  const [{ is_earlier, members }] = tablesFor({});
  expect(is_earlier).toBe(true);
  expect(members[0]).toMatchObject({
    share: 30,
    change: { percent: 25, base: { fact_id: 'a/2023-12-31/property_value/instant/segment/1/norr' } },
  });
});

test.each([
  ['a ranking leaves out the remainder', { order: 'lowest' }, ['Syd', 'Norr']],
  ['a member by its name', { breakdown: { kind: 'segment', member: ' NORR' } }, ['Norr']],
  ['no other period stands in for a named one', { periods: [asked('2025Q1')] }, []],
])('%s', (_, query, names) =>
  expect(tablesFor(query).flatMap(({ members }) => members.map((own) => own.member))).toEqual(names),
);

test('a wall adds ladders up by year, and names those that it cannot use', () => {
  const ladder = (company_id, buckets) => ({
    ...{ company_id, period_end: '2025-12-31', currency: 'SEK' },
    members: buckets.map(([from, to, value]) => ({
      company_id,
      from_date: `${from}-01-01`,
      to_date: to && `${to}-12-31`,
      value,
    })),
  });
  const byYear = [
    [2026, 2026, 1],
    [2027, 2027, 2],
    [2028, null, 4],
  ];
  const tables = [ladder('a', byYear), ladder('b', byYear), ladder('c', [[2026, 2030, 9]])];
  const { walls, left_out } = wallsOf({
    companies: [...'abcd'].map((company_id) => ({ company_id, latest: '2025-12-31' })),
    tables,
  });
  expect(walls[0].years.map(({ label, value }) => `${label} ${value}`)).toEqual(['2026 2', '2027 4', '2028– 8']);
  expect(left_out.map(({ because }) => because)).toEqual(['not_by_year', 'no_ladder']);

  const longer = ladder('e', [...byYear.slice(0, 2), [2028, 2028, 16], [2029, null, 32]]);
  const mixed = wallsOf({
    companies: [...'abef'].map((company_id) => ({ company_id, latest: company_id === 'f' ? null : '2025-12-31' })),
    tables: [tables[0], { ...tables[1], doubt: 'does_not_add_up' }, longer],
  });
  const bars = mixed.walls[0].years.map(({ label, value }) => `${label} ${value}`);
  expect(bars).toEqual(['2026 2', '2027 4', '2028 16', '2028– 4', '2029– 32']);
  expect(mixed.left_out.map(({ because }) => because)).toEqual(['does_not_add_up', 'no_report']);
});

test('a member has no percent from a loss to a gain, and no share of a negative total', () => {
  const facts = [member('Norr', '2024Q4', 50, { comparative_value: -3, total_value: -20 })];
  const [{ members }] = tablesOf(facts, queryFor({ measures: [] }), [measureOf('property_value')], reported('2024Q4'));
  expect(members).toMatchObject([{ share: null, change: { difference: 53, percent: null } }]);
});
