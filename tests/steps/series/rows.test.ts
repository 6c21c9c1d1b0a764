// Using printed rows: search, export, evidence and corrections.
import { read, utils } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { served } from '../../support/api.ts';
import { loadWithRows } from '../../support/printed-rows.ts';
import { forFile, newServices, query } from '../../support/store.ts';

const ROWS = '/companies/testhus-fastigheter/rows';
let api, services, third;

const snow = async (basis) => (await api.get(`${ROWS}?words=SNOROJ&basis=${basis}`)).rows[0].facts;
const costIn = async (quarter, basis) =>
  (await api.get(`${ROWS}?words=snö`)).rows[0].facts.find((own) => own.quarter === quarter && own.basis === basis);
const ask = async (question) => (await api.post('/ask', { question })).body;
const bytes = async (path) => Buffer.from(await (await fetch(`${api.url}/api/v1${path}`)).arrayBuffer());

beforeAll(() =>
  forFile(async () => {
    services = await newServices({ KVARTAL_TIERS: 'layout' });
    await loadWithRows(services, 2, 23);
    third = (await loadWithRows(services, 3, 35)).report_id;
    api = await served(services);
  }),
);

test('rows are found by parts of words, and come a page at a time', async () => {
  expect((await snow('ytd')).map(({ quarter, value }) => [quarter, value / 1e6])).toEqual([
    ['2024Q2', -16],
    ['2024Q3', -28],
    ['2025Q2', -23],
    ['2025Q3', -35],
  ]);
  const all = await api.get(ROWS);
  expect(await api.get(`${ROWS}?limit=2&offset=1`)).toEqual({ ...all, rows: all.rows.slice(1, 3) });
  expect(await api.get(`${ROWS}?words=snö+ltv`)).toMatchObject({ total: 0, rows: [] });
});

test("rows are exported, and are sheets of their company's workbook alone", async () => {
  expect(String(await bytes(`${ROWS}?words=snö&format=csv`))).toMatch(
    /snöröjning,group,,2025-09-30,2025Q3,ytd,9,-35000000,/,
  );
  const sheet = read(await bytes('/workbook?company=Testhus')).Sheets['Rows, year to date'];
  const line = utils.sheet_to_json(sheet, { header: 1 }).find(([label]) => label.includes('snöröjning'));
  expect([line[3], line.at(-1)]).toEqual(['MSEK', -35]);
  expect(read(await bytes('/workbook')).SheetNames.join()).not.toContain('Rows');
});

test('a figure that is not found is not called not reported, and the nearest rows are no answer', async () => {
  const ltv = await ask("What was Testhus's LTV in Q3 2025?");
  expect(ltv).toMatchObject({ answered: false, answer: expect.stringContaining('it was not found in the report') });
  expect(ltv.notes.join()).toMatch(/"Senior LTV[^"]*" 53.5 % \(2025Q3, page \d\)/);
  const other = await ask('Vad var Testhus kostnad för snöröjning Q3 2025?');
  expect(other).toMatchObject({
    answered: true,
    answer: expect.stringContaining('snöröjning" −12 MSEK (2025Q3, 3 månader'),
  });
  const near = await ask('Vad var Testhus snöröjningskostnad Q3 2025?');
  expect(near.notes.join()).toContain('"Kostnad för snöröjning" −35 MSEK');
  await api.post('/corrections', { company: 'Testhus', period: '2025Q3', metric: 'ltv', action: 'not_reported' });
  const settled = await ask("What was Testhus's LTV in Q3 2025?");
  expect(settled).toMatchObject({ answer: expect.stringContaining('it is marked as not reported'), notes: [] });
  await api.call('DELETE', '/corrections?company=Testhus&period=2025Q3&metric=ltv');
});

test('a correction holds on to its cell, reaches the derived quarter, and is undone', async () => {
  const { fact_id, box } = await costIn('2025Q3', 'ytd');
  const derived = await costIn('2025Q3', 'quarter');
  expect((await api.get(`/evidence?fact_id=${fact_id}`)).fact).toMatchObject({ value: -35e6, report_id: third, box });
  const refused = await api.post('/corrections', { fact_id: derived.fact_id, action: 'set', value: '1' });
  expect(refused.body.error).toContain('Correct the year-to-date figure');

  await api.post('/corrections', { fact_id, action: 'set', value: '-36' });
  await loadWithRows(services, 1, 12);
  const corrected = await costIn('2025Q3', 'ytd');
  expect(corrected).toMatchObject({ value: -36e6, origin: 'corrected', proof: null, box });
  expect(await costIn('2025Q3', 'quarter')).toMatchObject({
    value: -13e6,
    flags: [expect.stringContaining('corrected')],
  });
  expect(await query(services, "select id from raw.corrections where metric <> 'ltv'")).toEqual([]);

  const withdrawn = await api.post('/corrections', { fact_id: corrected.fact_id, action: 'not_reported' });
  expect(withdrawn.body).toMatchObject({ fact: null, corrections: [{ action: 'not_reported' }, { action: 'set' }] });
  expect([await costIn('2025Q3', 'ytd'), await costIn('2025Q3', 'quarter')]).toEqual([undefined, undefined]);
  const undo = async () => (await api.call('DELETE', `/corrections?fact_id=${corrected.fact_id}`)).body.fact.value;
  expect([await undo(), await undo()]).toEqual([-36e6, -35e6]);

  await api.call('DELETE', `/reports/${third}`);
  expect(await query(services, 'select id from raw.series_corrections')).toEqual([]);
});
