// @module-tag long
import { buffer } from 'node:stream/consumers';
import fs from 'node:fs';
import path from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { setGroup, setStatus } from '../../steps/companies/groups.js';
import { importPrices } from '../../steps/companies/prices.js';
import { analystWorkbook } from '../../steps/mart/workbook.js';
import { audit } from '../../steps/review/audit.js';
import { reviewQueue } from '../../steps/review/queue.js';
import { removeReport } from '../../steps/review/stored-reports.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { generateStatements } from '../generator/statements.mjs';
import { pdfOf } from '../support/pdf.ts';
import { report } from '../support/reports.ts';
import { extract, fileWith, kvartal, newServices, newStore, query, scratch } from '../support/store.ts';

const DATES = ['03-31', '06-30', '09-30', '12-31'];
const RANGES = ['mars', 'juni', 'september', 'december'];

/** A report of key figures. `rows` gives each label's value at the period's end and a year earlier. */
const keyFigures = (year, quarter, rows) =>
  pdfOf(
    [
      `# Nyckeltal\n\n^ | ${year}-${DATES[quarter - 1]} | ${year - 1}-${DATES[quarter - 1]}\n${Object.entries({
        'Uthyrningsgrad, %': '94 | 93',
        ...rows,
      })
        .map((row) => row.join(' | '))
        .join('\n')}`,
    ],
    { title: `Delårsrapport januari–${RANGES[quarter - 1]} ${year}` },
  );

test('one wrong figure in a clean history of eight quarters is flagged and queued, whatever its kind', async () => {
  const services = await newServices();
  const debt = (index) => 5000 + index * 130;
  for (let index = 0; index < 8; index++)
    await extract(
      services,
      keyFigures(2024 + Math.floor(index / 4), (index % 4) + 1, {
        'Räntebärande skulder, Mkr': `${debt(index)} | ${debt(index - 4)}`,
        'Fastighetsvärde, Mkr': `${debt(index) * 2} | ${debt(index - 4) * 2}`,
      }),
    );
  async function flaggedWith(index, value) {
    const where = `metric = 'interest_bearing_debt' and period_end = '${2024 + Math.floor(index / 4)}-${DATES[index % 4]}' and report_id in (select id from raw.reports where period_end = candidates.period_end)`;
    const set = (amount) =>
      query(
        services,
        `update raw.candidates set value = ${amount} * 1e6 where ${where}; insert into raw.stale_companies values ('testhus-fastigheter')`,
      );
    await set(value);
    const { figures } = await reviewQueue(services);
    await set(debt(index));
    return figures.map(({ period_end, metric }) => `${period_end} ${metric}`);
  }
  expect(await flaggedWith(2, debt(2))).toEqual([]);
  for (const [index, date] of [
    [2, '2024-09-30'],
    [5, '2025-06-30'],
  ])
    for (const value of [debt(index) * 1000, debt(index) / 1000, -debt(index), debt(index - 4)])
      expect([value, await flaggedWith(index, value)]).toEqual([value, [`${date} interest_bearing_debt`]]);
});

test('a split leaves values as printed, and changes and valuations on the new number of shares', async () => {
  const services = await newServices();
  const rows = (nrv, shares) => ({
    'Långsiktigt substansvärde per aktie, kr': nrv,
    'Antal utestående aktier': shares,
    'Fastighetsvärde, Mkr': '9 000 | 9 000',
  });
  await extract(services, keyFigures(2024, 3, rows('400,00 | 380,00', '10 000 000 | 10 000 000')));
  await extract(services, keyFigures(2025, 3, rows('110,00 | 100,00', '40 000 000 | 40 000 000')));
  expect(
    await query(
      services,
      `select value, split_adjusted_value as adjusted, derived_yoy_change_pct as change, flags from marts.metric_facts where metric = 'epra_nrv_per_share' and origin = 'reported' order by period_end`,
    ),
  ).toEqual([
    { value: 400, adjusted: 100, change: 5.3, flags: [] },
    { value: 110, adjusted: 110, change: 10, flags: [] },
  ]);

  await importPrices(
    services,
    fileWith('kurser.csv', 'Kurshistorik\r\n\r\nDatum;Stängningskurs\r\n2025-11-03;88,00\r\nKälla: börsen;\r\n'),
    { company: 'Testhus' },
  );
  const sheet = utils.aoa_to_sheet([
    ['Date', 'Name', 'Close', 'Currency'],
    [new Date('2025-11-04T12:00Z'), 'Testhus Fastigheter', 8.125, 'EUR'],
  ]);
  await importPrices(
    services,
    fileWith('prices.xlsx', write({ SheetNames: ['A'], Sheets: { A: sheet } }, { type: 'buffer', bookType: 'xlsx' })),
    {},
  );
  expect(
    await query(services, 'select price_date, share_price, nrv_discount_pct from marts.valuation order by 1'),
  ).toEqual([
    { price_date: '2025-11-03', share_price: 88, nrv_discount_pct: 20 },
    { price_date: '2025-11-04', share_price: 8.125, nrv_discount_pct: null },
  ]);
});

test('no quarter is derived across a restatement, and the mart says why', async () => {
  const services = await newServices();
  for (const options of [
    { quarter: 2, rent: '900', lastYear: '520' },
    { quarter: 3, rent: '830' },
  ])
    await extract(services, report(options));
  expect(
    await query(
      services,
      `select from marts.metric_facts where (metric, basis, quarter) = ('rental_income', 'quarter', '2025Q3')`,
    ),
  ).toEqual([]);
  expect(await query(services, `select reason from marts.underived_quarters where period_end = '2025-09-30'`)).toEqual([
    { reason: expect.stringContaining('restated') },
  ]);
});

test("a report's statements reach the mart, the audit and the workbook, and go when it is removed", async () => {
  const services = await newServices();
  const { pdf, truth } = await generateStatements(1);
  const { report_id } = await extract(services, pdf);
  const [{ debt }] = await query(
    services,
    `select sum(value) as debt from marts.statement_lines where label = 'Räntebärande skulder' and origin = 'reported' and is_proved`,
  );
  expect(
    await query(services, 'select interest_bearing_debt, net_debt, total_assets from marts.company_latest_metrics'),
  ).toEqual([{ interest_bearing_debt: debt, net_debt: debt - truth.cash, total_assets: truth.total_assets }]);
  expect([(await audit(services)).totals.proved, (await reviewQueue(services)).figures]).toEqual([1, []]);

  await setGroup(services, 'Bevakning', ['Tallkotte'], true);
  const bytes = await buffer(await analystWorkbook(services, { group: 'bevakning' }, 'http://127.0.0.1:3000'));
  const sheet = read(bytes, { cellNF: true }).Sheets['Year to date'];
  const last = /:([A-Z]+)/.exec(sheet['!ref'])[1];
  expect([sheet[`${last}1`].w, sheet.B2.v, sheet[`${last}2`].v, sheet[`${last}2`].l.Target]).toEqual([
    '2025-09-30',
    'Rental income',
    truth.rental_income / 1e6,
    expect.stringContaining('figure=2025-09-30'),
  ]);
  expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).toContain('state="frozen"');

  await setStatus(services, 'Tallkotte', 'removed');
  expect(await query(services, 'select from marts.metric_facts')).toEqual([]);
  await setStatus(services, 'Tallkotte', 'active');
  await removeReport(services, report_id);
  await buildMarts(services);
  expect([
    await query(services, 'select from marts.metric_facts union all select from raw.statement_lines'),
    await services.blobs.keys(),
  ]).toEqual([[], []]);
});

test("a user's folder adds a model and a wording, and a stray delete leaves no damage", async () => {
  const folder = scratch();
  const files = {
    'models/marts/big_ones.sql': "select company, ltv_pct from {{ ref('company_latest_metrics') }}",
    'language/sv.yml': 'parent:\n  words: [toppbolaget]\n',
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  const env = await newStore({ KVARTAL_PROJECT_DIR: folder });
  await kvartal(
    env,
    'extract',
    fileWith('q3.pdf', await report({ more: ['# Toppbolaget\n\nBelåningsgraden uppgick till 12 procent (11).'] })),
  );
  expect((await kvartal(env, 'models', 'graph')).stdout).toContain('company_latest_metrics --> big_ones');
  expect((await kvartal(env, 'sql', 'delete from metric_facts', '--read-only')).stderr).toContain('read-only');
  expect((await kvartal(env, 'sql', 'delete from metric_facts')).stderr).toContain('built anew');
  expect((await kvartal(env, 'sql', 'select * from big_ones', '--json')).lines).toEqual([
    { company: 'Testhus Fastigheter', ltv_pct: null },
  ]);
});
