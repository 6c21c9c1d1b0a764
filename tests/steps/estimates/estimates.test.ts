import path from 'node:path';
import { utils, write } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { briefData, slackMessage } from '../../../domain/brief/messages.js';
import { restoreBackup, writeBackup } from '../../../steps/backup.js';
import { mergeCompanies } from '../../../steps/companies/merge.js';
import { saveCompanies } from '../../../steps/companies/save.js';
import { saveEstimates } from '../../../steps/estimates/store.js';
import { served } from '../../support/api.ts';
import { report } from '../../support/reports.ts';
import { extract, forFile, newServices, query, scratch } from '../../support/store.ts';

let services, api, plainBrief;
const ask = async (question) => (await api.post('/ask', { question })).body;
const brief = (more = '') => api.get(`/brief?company=testhus${more}`);
const upload = (content, fields = {}) =>
  api.post('/estimates', { file: ['e.csv', content], company: 'Testhus', ...fields });
const estimate = (fields) => ({
  ...{ company_id: plainBrief.company_id, period_end: '2025-09-30', metric: 'rental_income', basis: 'quarter' },
  ...{ source: 'model', value: 1e6, currency: 'SEK', made_on: '2025-10-01', label: null, ...fields },
});

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    await extract(services, report({ quarterRent: '310' }));
    api = await served(services);
    plainBrief = await brief();
  }),
);

test('with no estimates the first take has no word of them, and ask says so', async () => {
  expect(JSON.stringify([plainBrief, briefData(plainBrief)])).not.toMatch(/estimate/);
  expect(await ask('Did Testhus beat estimates?')).toMatchObject({
    answered: false,
    answer: expect.stringContaining('No estimates are stored for Testhus Fastigheter 2025Q3'),
  });
});

test('a file with a fault stores nothing', async () => {
  const text = 'Mkr;Q3 25E\nHyresintäkter;300\nGrunkor;5';
  expect((await upload(text)).body.error).toMatch(/^Line 3: "Grunkor"/);
  expect(await api.get('/estimates')).toEqual([]);
  expect((await upload(text, { skip_unknown: true })).body).toMatchObject({ estimates: 1, skipped_rows: ['Grunkor'] });
});

test("a workbook's consensus opens the first take and the webhook", async () => {
  const rows = [
    ['MSEK', 'Q3 25E'],
    ['Rental income', 300],
    ['Equity ratio', 0.4],
    ['NOI', 200],
  ];
  const sheet = utils.aoa_to_sheet(rows);
  sheet.B3.z = '0.0%';
  expect((await upload(write(utils.book_new(sheet), { type: 'buffer' }))).body).toMatchObject({ estimates: 3 });
  const own = await brief();
  expect(own.sections[0].title).toBe('Against estimates: consensus');
  expect(own.sections[0].lines.map(({ text }) => text)).toEqual([
    'Rental income, Jul–Sep: 310 MSEK, estimate 300 MSEK, +10 MSEK, +3.3 %, a beat (p. 2)',
    'Net operating income: no outcome found, estimate 200 MSEK',
    'Equity ratio: 40 %, estimate 40 %, in line (p. 2)',
  ]);
  expect(own.sections.slice(1)).toEqual(plainBrief.sections);
  expect(String(await brief('&format=markdown&language=sv'))).toMatch(
    /## Mot estimat: consensus\n\n- Hyresintäkter, jul–sep: 310 MSEK, estimat 300 MSEK, \+10 MSEK, \+3,3 %, bättre än väntat/,
  );
  expect(briefData(own).estimates[0]).toMatchObject({
    outcome: 310e6,
    estimate: 300e6,
    difference: 10e6,
    verdict: 'beat',
  });
  expect(slackMessage(own).blocks[3].text.text).toMatch(/^Against estimates/);
});

test.each([
  ['did Testhus beat estimates', /Rental income, Jul–Sep: 310 MSEK.*a beat \(p\. 2\) \[1\][^]*Equity ratio/],
  ['Did Testhus beat or miss?', /a beat/],
  ['Slog Testhus konsensus?', /Sammantaget: .* \(\d bättre, \d sämre, \d i linje\)/],
  ['Testhus vs consensus Q3', /a beat/],
  ['How did Testhus do against consensus?', /^Testhus Fastigheter 2025Q3\n/],
  ['slog Testhus förväntningarna', /bättre än väntat/],
  ['Slog Testhus Fastigheter förväntningarna 2025Q3?', /bättre än väntat/],
  ['Did Testhus Fastigheter beat estimates in 2025Q3?', /a beat/],
  ["Was Testhus's rental income better than expected?", /a beat \(p\. 2\) \[1\]$/],
])('%s', async (question, expected) => {
  const answer = await ask(question);
  expect(answer).toMatchObject({ answered: true, answer: expect.stringMatching(expected) });
  expect(answer.citations[0]).toMatchObject({ page: 2, quote: 'Hyresintäkter 310' });
});

test('of many estimates the first take shows the headline ones, and ask all', async () => {
  const [row] = await query(services, "select series_id from marts.series_facts where label = 'Summa tillgångar'");
  const balances = ['cash', 'net_debt', 'total_equity', 'epra_nrv', 'short_term_debt', 'rental_value'];
  await saveEstimates(await services.db(), [
    estimate({ value: 30e6, currency: 'EUR' }),
    estimate({ value: 1000e6, basis: 'ytd' }),
    estimate({ metric: row.series_id, basis: 'instant', value: 16e9 }),
    ...balances.map((metric) => estimate({ metric, basis: 'instant' })),
  ]);
  expect((await brief()).sections[1].lines.map(({ text }) => text)).toEqual([
    'Rental income, Jul–Sep: 310 MSEK, estimate 30 MEUR, not compared, as the currencies differ (p. 2)',
    'And 8 more. Ask "Did Testhus Fastigheter beat estimates in 2025Q3?"',
  ]);
  const { answer } = await ask('Did Testhus beat estimates?');
  expect(answer).toMatch(/Rental income, Jan–Sep: 900 MSEK.*-10 %, a miss/);
  expect(answer).toMatch(/Summa tillgångar: 20.000 MSEK.*\+25 %, above \(p\. 2\) \[\d\]/);
});

test('they are listed and removed by period and source', async () => {
  await upload('Nyckeltal;Estimat\nHyresintäkter;320', { period: '2025Q4', source: 'own' });
  expect(await api.get('/estimates?period=2025Q4')).toMatchObject([{ source: 'own', value: 320e6 }]);
  expect((await api.call('DELETE', '/estimates?company=testhus&source=model')).body).toEqual({ removed: 9 });
  expect((await api.call('DELETE', '/estimates?company=testhus')).status).toBe(400);
  expect((await api.call('DELETE', '/estimates?company=testhus&all=true')).body).toEqual({ removed: 4 });
  expect(await brief()).toEqual(plainBrief);
});

test('estimates are replaced by source, follow a merge, survive a backup and are never facts', async () => {
  const { added } = await saveCompanies(services, [{ name: 'Gamla Provhus' }, { name: 'Nya Testgården' }]);
  const [old, kept] = added.map(({ id }) => id);
  const sql = await services.db();
  const of = (company_id, source, value) => estimate({ company_id, source, value, period_end: '2025-12-31' });
  await saveEstimates(sql, [of(old, 'model', 1e6), of(old, 'consensus', 4e6)]);
  await saveEstimates(sql, [of(old, 'model', 2e6), of(old, 'model', 3e6), of(kept, 'consensus', 5e6)]);
  await sql`insert into raw.workbook_links (company_id, row_key, key) values (${old}, 'P&L/Rent', 'rental_income')`;
  await mergeCompanies(services, old, kept);

  const file = path.join(scratch(), 'store.backup');
  await writeBackup(services, file);
  const restored = await newServices();
  await restoreBackup(restored, file);
  expect(await query(restored, 'select company, quarter, source, value from marts.estimates order by source')).toEqual([
    { company: 'Nya Testgården', quarter: '2025Q4', source: 'consensus', value: 5e6 },
    { company: 'Nya Testgården', quarter: '2025Q4', source: 'model', value: 3e6 },
  ]);
  expect(await query(restored, 'select company_id from raw.workbook_links')).toEqual([{ company_id: kept }]);
  expect(await query(restored, "select from marts.all_facts where period_end = '2025-12-31'")).toEqual([]);
});
