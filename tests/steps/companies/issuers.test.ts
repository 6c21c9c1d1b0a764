// @module-tag long
// Companies that share a word, change their names or are merged.
import { expect, test } from 'vitest';
import { decide, reread } from '../../../functions/reread.js';
import { mergeCompanies } from '../../../steps/companies/merge.js';
import { saveCompanies } from '../../../steps/companies/save.js';
import { extractDirectly } from '../../../functions/run-directly.js';
import { storeFile } from '../../../steps/read/files.js';
import { buildMarts } from '../../../steps/transform/build-marts.js';
import { randomFrom } from '../../../scripts/fictional/random.mjs';
import { filing } from '../../support/histories.ts';
import { extract, newServices, query } from '../../support/store.ts';

const HOLDING = { company: 'Lärkträd Holding', number: '559000-0001' };
const SISTER = { company: 'Lärkträd Fastigheter', number: '559000-0002', rent: [400, 380] };

const RENTS = `
  select company, quarter, value / 1e6 as rent from marts.metric_facts
  where metric = 'rental_income' and basis = 'ytd' and origin <> 'comparative' order by 1, 2`;
const rentsIn = async (services) => (await query(services, RENTS)).map((row) => Object.values(row).join(' '));

const slot = (company_id, period_end, metric = 'rental_income') => ({ company_id, period_end, metric, basis: 'ytd' });

test('the same reports give the same mart in any order', async () => {
  const filings = [
    { ...HOLDING, day: '24 oktober 2025' },
    { ...HOLDING, number: null, rent: [640, 560], title: 'Presentation av delårsrapport januari–september 2025' },
    { ...SISTER, day: '28 oktober 2025' },
    { company: 'Lärkträd', number: '559000-0003', rent: [250, 240] },
    { company: 'Gamla Almen', quarter: 1, rent: [190, 180] },
    { company: 'Gamla Almen', number: '559000-0004', quarter: 2, rent: [390, 370] },
    { company: 'Nya Asken', number: '559000-0004', rent: [595, 565] },
  ];
  const pdfs = await Promise.all(filings.map(filing));
  async function martAfter(seed) {
    const services = await newServices();
    await saveCompanies(services, [{ name: 'Lärkträd' }]);
    for (const pdf of randomFrom(seed).shuffle(pdfs))
      await extractDirectly(services, { source: 'report.pdf' }, () => storeFile(services, pdf));
    await buildMarts(services);
    // A company's key comes from the first of its names that the store met, and starts each fact's id.
    const withoutKey = `replace((to_jsonb(own) - 'company_id')::text, '"' || company_id || '/', '"')::jsonb`;
    const rowsOf = (name) => query(services, `select ${withoutKey} as row from marts.${name} as own order by 1`);
    const names = ['companies', 'metric_facts', 'fact_versions', 'restatements'];
    return { rents: await rentsIn(services), marts: await Promise.all(names.map(rowsOf)) };
  }
  const first = await martAfter(1);
  expect(first.rents).toEqual([
    'Lärkträd 2025Q3 250',
    'Lärkträd Fastigheter 2025Q3 400',
    'Lärkträd Holding 2025Q3 600',
    'Nya Asken 2025Q1 190',
    'Nya Asken 2025Q2 390',
    'Nya Asken 2025Q3 595',
  ]);
  expect(first.marts[0].map(({ row }) => row)).toContainEqual(
    expect.objectContaining({
      company: 'Nya Asken',
      registration_number: '559000-0004',
      former_names: ['Gamla Almen'],
    }),
  );
  for (const seed of [2, 3, 4]) expect(await martAfter(seed)).toEqual(first);
});

test('reading again separates companies that an earlier release took for one, with their corrections', async () => {
  const services = await newServices();
  await extract(services, filing(HOLDING));
  await extract(services, filing({ ...SISTER, quarter: 2 }));
  await extract(services, filing({ ...HOLDING, quarter: 4, rent: [800, 750] }));
  await extract(services, filing({ ...SISTER, quarter: 4, rent: [540, 510] }));
  await query(
    services,
    `update raw.reports set company_id = 'larktrad-holding', issuer = null;
     delete from raw.companies where id = 'larktrad-fastigheter';
     update raw.companies set registration_number = null`,
  );
  await decide(services, slot('larktrad-holding', '2025-06-30'), { action: 'set', value: '401 Mkr' });
  await decide(services, slot('larktrad-holding', '2025-09-30'), { action: 'set', value: '601 Mkr' });
  await decide(services, slot('larktrad-holding', '2025-12-31'), { action: 'set', value: '541 Mkr' });
  for (const report of await query(services, 'select * from raw.reports'))
    await reread(services, report, { force: true });
  await buildMarts(services);
  expect(await rentsIn(services)).toEqual([
    'Lärkträd Fastigheter 2025Q2 401',
    'Lärkträd Fastigheter 2025Q4 541',
    'Lärkträd Holding 2025Q3 601',
    'Lärkträd Holding 2025Q4 800',
  ]);
});

test("a person's merge takes everything along, and outlives new readings", async () => {
  const services = await newServices();
  const { report_id } = await extract(services, filing({ ...SISTER, quarter: 2 }));
  await extract(services, filing(HOLDING));
  await decide(services, slot('larktrad-fastigheter', '2025-06-30'), { action: 'set', value: '401 Mkr' });
  await query(
    services,
    `insert into raw.share_prices (company_id, price_date, price, currency) values
     ('larktrad-fastigheter', '2025-08-01', 10, 'SEK'), ('larktrad-fastigheter', '2025-11-03', 11, 'SEK'),
     ('larktrad-holding', '2025-11-03', 12, 'SEK');
     insert into raw.member_corrections (id, company_id, period_end, breakdown, member_key, metric, basis, action, value, reason)
     values (gen_random_uuid(), 'larktrad-fastigheter', '2025-06-30', 'segment', 'nord', 'rental_income', 'ytd', 'set', 5, '')`,
  );
  await mergeCompanies(services, 'Lärkträd Fastigheter', '559000-0001');
  await reread(services, { id: report_id, source: 'report.pdf' }, { force: true });
  await extract(services, filing({ ...SISTER, quarter: 4, rent: [810, 750] }));
  expect(await rentsIn(services)).toEqual(['Q2 401', 'Q3 600', 'Q4 810'].map((rest) => `Lärkträd Holding 2025${rest}`));
  expect(
    await query(services, `select price from raw.share_prices where company_id = 'larktrad-holding' order by 1`),
  ).toEqual([{ price: 10 }, { price: 12 }]);
  expect(await query(services, `select former_names from marts.companies where company like 'Lärkträd%'`)).toEqual([
    { former_names: ['Lärkträd Fastigheter'] },
  ]);
  expect(await query(services, 'select company_id from raw.member_corrections')).toEqual([
    { company_id: 'larktrad-holding' },
  ]);
  await expect(mergeCompanies(services, 'Lärkträd Fastigheter', 'Lärkträd Holding')).rejects.toThrow('already one');
});
