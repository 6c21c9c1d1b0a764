// @module-tag long
// A decision is about one fact of one company, and comes back to Review when what it rested on changes.
import { beforeAll, expect, test } from 'vitest';
import { saveCompanies } from '../../../steps/companies/save.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { served } from '../../support/api.ts';
import { STATEMENTS } from '../../support/breakdowns.ts';
import { quarterly } from '../../support/market.ts';
import { pdfOf } from '../../support/pdf.ts';
import { report } from '../../support/reports.ts';
import { extract, forFile, newServices, query } from '../../support/store.ts';

let services, api;

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    api = await served(services);
  }),
);

const TITLE = 'Delårsrapport januari–september 2025';
const CORRECTED = `Rättelse: ${TITLE}`;

const slot = (company, metric, basis, period = '2025-09-30') => ({ company, period, metric, basis });
const factAt = async (at) => (await api.get(`/evidence?${new URLSearchParams(at)}`)).fact;
const undo = (at) => api.call('DELETE', `/corrections?${new URLSearchParams(at)}`);

async function decide(at, decision) {
  const { body } = await api.post(at.member ? '/breakdowns/corrections' : '/corrections', { ...at, ...decision });
  expect(body.error).toBeUndefined();
  return body.fact;
}

const backInReview = async (name) =>
  (await api.get('/review')).figures
    .filter(({ company, reasons }) => company === name && reasons[0]?.code.startsWith('decision_'))
    .map(({ metric, member, reasons }) => `${member ?? metric} ${reasons[0].code}`);

test('a report that is filed under another company and back takes only the decisions that cite it', async () => {
  const { report_id } = await extract(services, report({ company: 'Almen' }));
  await extract(services, report({ company: 'Boken', quarter: 2 }));
  const [typed, confirmed] = [slot('Boken', 'property_value', 'instant'), slot('Almen', 'rental_income', 'ytd')];
  await decide(typed, { action: 'set', value: '39 000' });
  await decide(confirmed, { action: 'confirm' });
  await api.post(`/reports/${report_id}/assignment`, { company: 'Boken' });
  expect(await factAt({ ...confirmed, company: 'Boken' })).toMatchObject({ origin: 'corrected' });
  await api.post(`/reports/${report_id}/assignment`, { company: 'Almen' });
  expect(await factAt(typed)).toMatchObject({ value: 39_000e6 });
  expect(await factAt({ ...typed, company: 'Almen' })).toMatchObject({ value: 19_000e6, origin: 'reported' });
  expect(await factAt(confirmed)).toMatchObject({ origin: 'corrected' });
  expect([await backInReview('Almen'), await backInReview('Boken')]).toEqual([[], []]);

  const refusal = await api.post(`/reports/${report_id}/assignment`, { company: '???' });
  expect(refusal).toMatchObject({ status: 400, body: { error: expect.stringContaining('no letters or digits') } });
  await expect(saveCompanies(services, [{ name: '–' }])).rejects.toThrow('no letters or digits');
});

test('a corrected edition brings back the decisions whose figures it changes', async () => {
  const company = 'Cedern';
  await extract(services, report({ company }));
  const [rent, ratio] = [slot(company, 'rental_income', 'ytd'), slot(company, 'equity_ratio', 'instant')];
  await decide(rent, { action: 'confirm' });
  await decide(ratio, { action: 'set', value: '40,2' });
  await decide(slot(company, 'property_value', 'instant'), { action: 'set', value: '19 001' });
  await extract(services, report({ company, title: CORRECTED, rent: '910', equityRatio: '40,4' }));
  const both = ['equity_ratio decision_outdated', 'rental_income decision_lapsed'];
  expect(await backInReview(company)).toEqual(both);
  expect([await factAt(rent), await factAt(ratio)]).toMatchObject([
    { value: 910e6, origin: 'reported' },
    { value: 40.2 },
  ]);

  // Decisions that an earlier release stored have no grounds.
  await query(
    services,
    `update raw.decisions set rested_on = null where company_id = 'cedern'; insert into raw.stale_companies values ('cedern')`,
  );
  await buildMarts(services);
  expect(await backInReview(company)).toEqual(both);

  await decide(ratio, { action: 'set', value: '40,2' });
  await undo(rent);
  expect(await backInReview(company)).toEqual([]);
});

test("a corrected edition brings back a member's decisions too", async () => {
  const company = 'Dungen';
  const segments = (north, south) => `
    # Segment

    ^Mkr, jan–sep 2025 | Nord | Syd | Väst | Totalt
    Hyresintäkter | ${north} | ${south} | 150 | 900
    Driftsöverskott | 310 | 220 | 100 | 630`;
  await extract(services, pdfOf([STATEMENTS, segments(440, 310)], { company, title: TITLE }));
  const rentIn = (member) => ({ ...slot(company, 'rental_income', 'ytd'), member });
  await decide(rentIn('Nord'), { action: 'confirm' });
  await decide(rentIn('Syd'), { action: 'set', value: '311' });
  await decide(rentIn('Väst'), { action: 'confirm' });
  await extract(services, pdfOf([STATEMENTS, segments(430, 320)], { company, title: CORRECTED }));
  expect((await backInReview(company)).sort()).toEqual(['Nord decision_lapsed', 'Syd decision_outdated']);
  const { member } = await api.get(`/breakdowns/evidence?${new URLSearchParams(rentIn('Nord'))}`);
  expect(member).toMatchObject({ value: 430e6, origin: 'reported' });
  for (const name of ['Nord', 'Syd']) await decide(rentIn(name), { action: 'confirm' });
  expect(await backInReview(company)).toEqual([]);
});

test('a confirmed sum or derived figure keeps its inputs, follows them, and goes with its report', async () => {
  const company = 'Enen';
  await extract(services, report({ company, quarter: 2, rent: '590', lastYear: '530' }));
  const { report_id } = await extract(services, pdfOf([STATEMENTS], { company, title: TITLE }));
  const [debt, rent] = [slot(company, 'interest_bearing_debt', 'instant'), slot(company, 'rental_income', 'quarter')];
  for (const at of [debt, rent]) {
    const { value, derived_from } = await factAt(at);
    expect(derived_from).toHaveLength(2);
    expect(await decide(at, { action: 'confirm' })).toMatchObject({ value, derived_from, origin: 'corrected' });
  }
  await decide(slot(company, 'rental_income', 'ytd', '2025-06-30'), { action: 'set', value: '595' });
  expect(await factAt(rent)).toMatchObject({ value: 305e6, origin: 'derived' });
  expect(await backInReview(company)).toEqual(['rental_income decision_lapsed']);
  await decide(rent, { action: 'confirm' });
  expect(await backInReview(company)).toEqual([]);
  await api.call('DELETE', `/reports/${report_id}`);
  expect([await factAt(debt), await factAt(rent), await backInReview(company)]).toEqual([null, null, []]);
});

test("a figure per share is typed on today's number of shares, or on its report's", async () => {
  await extract(services, quarterly('Furan', 4, { size: 200 }));
  await extract(services, quarterly('Furan', 5, { size: 200, shares: 4 }));
  const at = slot('Furan', 'equity_per_share', 'instant', '2025-03-31');
  expect(await factAt(at)).toMatchObject({ value: 336, split_adjusted_value: 84 });
  const typed = (value, more) => decide(at, { action: 'set', value, ...more });
  expect(await typed('85', { split_adjusted: true })).toMatchObject({ value: 340, split_adjusted_value: 85 });
  expect(await typed('344')).toMatchObject({ value: 344, split_adjusted_value: 86 });
});

test('a second pick replaces the whole of the first, until it is undone', async () => {
  const company = 'Granen';
  const page = `
    # Nyckeltal

    ^Mkr | jan–sep 2025 | jan–sep 2024
    Intäkter | 950 | 850
    Totala intäkter | 930 | 820
    Förvaltningsresultat | 210 | 190`;
  await extract(services, pdfOf([page], { company, title: TITLE }));
  const at = slot(company, 'rental_income', 'ytd');
  const { candidates } = await api.get(`/evidence?${new URLSearchParams(at)}`);
  expect(candidates.map(({ printed }) => printed).sort()).toEqual(['930', '950']);
  const years = async () => [(await factAt(at))?.value, (await factAt({ ...at, period: '2024-09-30' }))?.value];
  for (const printed of ['950', '930'])
    await decide(at, { action: 'pick', candidate: candidates.find((own) => own.printed === printed) });
  expect([await years(), await backInReview(company)]).toEqual([[930e6, 820e6], []]);
  await undo(at);
  expect([await years(), await backInReview(company)]).toEqual([[950e6, 850e6], []]);
});
