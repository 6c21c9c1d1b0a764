// What stands on the stored cells of breakdowns. tests/domain/reader has how they are read.
import { read, utils } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { insertRows } from '../../../adapters/db/sql.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { served } from '../../support/api.ts';
import { report } from '../../support/reports.ts';
import { extract, forFile, newServices } from '../../support/store.ts';

let api;
const ask = async (question) => (await api.post('/ask', { question })).body;

const KEY_FIGURES = (end, last) => `
  # Nyckeltal

  ^ | ${end} | ${last}
  Belåningsgrad, % | 45 | 44
  Likvida medel, Mkr | 150 | 140`;

/** Members are [label, millions, from, to]. */
const cells = (report_id, period_end, breakdown, metric, members, more = {}) =>
  members.map(([member, millions, from_date = null, to_date = null], at) => ({
    ...{ report_id, period_end, breakdown, metric, member, from_date, to_date, split: 1, position: at + 1 },
    ...{ value: millions * 1e6, printed: String(millions), currency: 'SEK', basis: 'instant', months: null },
    ...{
      is_remainder: member === 'Övriga',
      tier: 'layout',
      proof: 'arithmetic',
      page: 2,
      box: [0, 0, 9, 9],
      label: 'Mkr',
    },
    ...{ total_label: 'Totalt', total_value: members.reduce((sum, own) => sum + own[1] * 1e6, 0), ...more },
  }));

beforeAll(() =>
  forFile(async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    const load = async (options, end, last) =>
      (await extract(services, report({ ...options, more: [KEY_FIGURES(end, last)] }))).report_id;
    const third = await load({}, '2025-09-30', '2024-09-30');
    const fourth = await load({ quarter: 4, rent: '1 200' }, '2025-12-31', '2024-12-31');
    const other = await load({ company: 'Provgården' }, '2025-09-30', '2024-09-30');
    const rent = (id, end, months, members) =>
      cells(id, end, 'segment', 'rental_income', members, { basis: 'ytd', months });
    const years = (first, start) => [
      [`${first}`, 800, start, `${first}-12-31`],
      [`${first + 1}`, 3000, `${first + 1}-01-01`, `${first + 1}-12-31`],
      ['Senare', 4200, `${first + 2}-01-01`],
    ];
    await insertRows(await services.db(), 'raw.breakdown_cells', [
      ...rent(third, '2025-09-30', 9, [
        ['Öst', 500],
        ['Väst', 400],
      ]),
      ...rent(fourth, '2025-12-31', 12, [
        ['Region Öst', 660],
        ['Region Väst', 540],
      ]),
      ...rent(fourth, '2024-12-31', 12, [
        ['Region Öst', 600],
        ['Region Väst', 550],
      ]),
      ...cells(third, '2025-09-30', 'tenant', 'contracted_rent', [
        ['Kommunen', 90],
        ['Verket', 60],
        ['Övriga', 1050],
      ]),
      ...cells(fourth, '2025-12-31', 'debt_maturity', 'interest_bearing_debt', years(2026, '2026-01-01')),
      ...cells(fourth, '2025-12-31', 'debt_maturity', 'unutilised_credit', [
        ['2027', 1050, '2027-01-01', '2027-12-31'],
      ]),
      ...cells(other, '2025-09-30', 'debt_maturity', 'interest_bearing_debt', years(2025, '2025-10-01')),
    ]);
    await buildMarts(services, { full: true });
    api = await served(services);
  }),
);

test.each([
  ["How much of Testhus's debt matures within a year?", /Debt due within a year, 2025Q4: 800 MSEK/],
  ['Hur stor del av Testhus skuld förfaller inom ett år?', /2025Q4: 800 MSEK/],
  ['Who has the weakest liquidity cover?', /^1\. Testhus.*: 1.5 x/],
  ['Testhus största hyresgäster', /2025Q3.*ingen sådan tabell[^]*Kommunen: 90 MSEK \(7,5 %\)/],
  ["Who is Testhus's largest tenant?", /Kommunen: 90/],
  ['Testhus rental income by region', /full year 2025[^]*Region Öst: 660 MSEK \(55 %; \+10 % on last year\)/],
  ['Which segment has the lowest rental income in Testhus?', /1\. Region Väst: 540/],
  ['Testhus hyresintäkter i Öst Q3 2025 ackumulerat', /Öst: 500 MSEK/],
  ["When does Testhus's debt mature?", /2026: 800[^]*Senare: 4,200[^]*Total: 8,000/],
  ['Testhus debt maturing in 2027', /\n {2}2027: 3,000 MSEK.*\n.*Unutilised.*\n {2}2027: 1,050 MSEK.*\nRead as/],
])('%s', async (question, expected) => {
  expect(await ask(question)).toMatchObject({
    route: 'metrics',
    answered: true,
    answer: expect.stringMatching(expected),
  });
});

test("a calendar year's bucket is never spread, and what is not a member is declined", async () => {
  const { answer } = await ask("How much of Provgården's debt matures within a year?");
  expect(answer).toMatch(
    /Debt due within a year, 2025Q3: no maturity ladder tells what is due[^]*2025: 800[^]*2026: 3,000/,
  );
  for (const question of [
    'Testhus rental income in Norrland',
    'Testhus lease expiries',
    'Testhus median rent by region',
  ])
    expect([question, (await ask(question)).answered]).toEqual([question, false]);
});

test('an answer cites the rows that a credit figure comes from', async () => {
  const { answer, citations } = await ask("How much of Testhus's debt matures within a year?");
  expect([answer.split('\n')[0].endsWith('[1]'), citations]).toMatchObject([
    true,
    [{ page: 2, quote: expect.stringMatching(/^2026/) }],
  ]);
});

test('a credit figure shows its inputs', async () => {
  const { fact, inputs } = await api.get(
    '/evidence?company=testhus&period=2025-12-31&metric=liquidity_cover&basis=instant',
  );
  const rows = fact.derived_from.filter(({ page }) => page).map(({ label, value }) => [label, value]);
  expect([fact.value, inputs.map(({ metric }) => metric), rows]).toEqual([
    1.5,
    ['cash'],
    [
      ['2027', 1050e6],
      ['2026', 800e6],
    ],
  ]);
});

test('a segment keeps its row in the workbook and its history when its name drifts', async () => {
  const rows = utils.sheet_to_json(read(await api.get('/workbook?company=testhus')).Sheets.Segments, { header: 1 });
  expect(rows[1]).toEqual(['Testhus Fastigheter', 'Rental income', 'Region Öst', 'MSEK, ytd', 1, 600, 500, 660]);
  const csv = await api.get('/breakdowns?company=testhus&member=ost&history=true&basis=ytd&format=csv');
  expect(String(csv).trim().split('\n')).toHaveLength(4);
});

test('a member is corrected, withdrawn and restored like any figure, and the credit profile follows', async () => {
  const member = { company: 'Testhus', period: '2025Q4', metric: 'interest_bearing_debt', member: '2026' };
  const due = async () => (await api.get('/figures?company=testhus&metric=debt_due_12m')).cells[0].value;
  const decide = async (decision) => (await api.post('/breakdowns/corrections', { ...member, ...decision })).body;
  const undo = () => api.call('DELETE', `/breakdowns/corrections?${new URLSearchParams(member)}`);
  expect((await decide({ action: 'set', value: '810' })).member).toMatchObject({ value: 810e6, origin: 'corrected' });
  expect(await due()).toBe(810e6);
  expect([(await decide({ action: 'not_reported' })).member, await due()]).toEqual([null, null]);
  await undo();
  expect([(await undo()).body.member.origin, await due()]).toEqual(['reported', 800e6]);
  expect((await decide({ member: '2031', action: 'confirm' })).error).toContain('The members are');
});

test('a ladder that no longer adds up is left out, and a typed value is not cited as printed', async () => {
  const member = { company: 'Testhus', period: '2025Q4', metric: 'interest_bearing_debt', member: '2027' };
  const decide = (decision) => api.post('/breakdowns/corrections', { ...member, ...decision });
  const undo = () => api.call('DELETE', `/breakdowns/corrections?${new URLSearchParams(member)}`);
  const take = async () => String(await api.get('/brief?company=testhus&format=text'));
  const due = async () => (await api.get('/figures?company=testhus&metric=debt_due_12m')).cells[0];
  for (const decision of [{ action: 'not_reported' }, { action: 'set', value: '3100' }]) {
    await decide(decision);
    const [table] = (await api.get('/breakdowns?company=testhus&breakdown=debt_maturity&metric=interest_bearing_debt'))
      .tables;
    expect([table.doubt, table.members[0].share]).toEqual(['does_not_add_up', null]);
    expect((await due()).because_code).toBe('ladder_does_not_add_up');
    expect(await take()).toContain('Maturities are left out');
    await undo();
  }
  await decide({ action: 'not_reported' });
  const short = { company: 'Testhus', period: '2025Q4', metric: 'short_term_debt', basis: 'instant' };
  await api.post('/corrections', { ...short, action: 'set', value: '700 Mkr' });
  expect(await due()).toMatchObject({
    value: 700e6,
    notes: [{ code: 'ladder_set_aside' }, { code: 'corrected_input' }],
  });
  await api.call('DELETE', `/corrections?${new URLSearchParams(short)}`);
  await undo();
  await decide({ action: 'set', value: '3005' });
  expect(await take()).toContain('2027: 3,005 (corrected; typed in place of 3000 on p. 2)');
  await undo();
});

test('a year ahead is a bucket however it is asked for, and one that is none gives the whole ladder', async () => {
  for (const question of ['Testhus debt maturities 2027', "What share of Testhus's debt matures in 2027?"])
    expect((await ask(question)).answer).toMatch(/:.*\n {2}2027: 3,000 MSEK \(37.5 %\)\n(?! {2})/);
  expect((await ask('Testhus debt maturing in 2031')).answer).toContain('Senare: 4,200');
});

test('the maturity wall has the latest ladders by year, and leaves out one that tells too few years apart', async () => {
  const { walls, left_out } = await api.get('/maturity-wall');
  expect(walls.map(({ years }) => years.map(({ label, value }) => [label, value / 1e6]))).toEqual([
    [
      ['2026', 800],
      ['2027', 3000],
      ['2028–', 4200],
    ],
  ]);
  expect(left_out).toMatchObject([{ company: 'Provgården', because: 'not_by_year' }]);
});
