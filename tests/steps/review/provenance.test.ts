// Where a figure comes from when it is not just printed, and what files and the library say of it.
import fs from 'node:fs';
import path from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { beforeAll, expect, test } from 'vitest';
import { indexReports, ingestDirectly } from '../../../functions/run-directly.js';
import { importPrices } from '../../../steps/companies/prices.js';
import { importRates } from '../../../steps/companies/rates.js';
import { requestedFigures } from '../../../steps/figures/as-of.js';
import { openLibrary } from '../../../steps/library/collections.js';
import { listDocuments, removeDocument } from '../../../steps/library/documents.js';
import { cellTable } from '../../../steps/mart/cell-table.js';
import { answerFileOf, fileOf } from '../../../steps/mart/export.js';
import { served } from '../../support/api.ts';
import { example, extract, fileWith, forFile, newServices, scratch } from '../../support/store.ts';

let services, api, report;
const company = 'pahitta-fastigheter';

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    report = await extract(services, fs.readFileSync(example('pahitta-2025Q3')));
    await importPrices(services, fileWith('kurser.csv', 'Datum;Kurs\n2025-11-13;94\n2025-11-14;95'), { company });
    await importRates(services, fileWith('rates.csv', 'Date,SEK\n2025-09-30,11.25'));
    api = await served(services);
  }),
);

test("an imported price's evidence is its file's line, and no page", async () => {
  const query = { company, period: '2025-09-30', metric: 'share_price', basis: 'instant', price_date: '2025-11-14' };
  expect(await api.get(`/evidence?${new URLSearchParams(query)}`)).toMatchObject({
    imported: { file: 'kurser.csv', line: 3 },
    candidates: [],
    fact: { value: 95, page: null },
  });
});

test("a converted figure's evidence has its rate", async () => {
  const { cell, fact } = await api.get(`/evidence?fact_id=${company}/2025-09-30/property_value/instant&currency=EUR`);
  expect(cell).toMatchObject({
    currency: 'EUR',
    notes: [{ code: 'converted', amount: fact.value, rate: expect.closeTo(1 / 11.25) }],
  });
});

test('an empty column of a Parquet file has its usual type, and booleans are plain', async () => {
  const [file, flags] = ['figures.parquet', 'flags.parquet'].map((name) => path.join(scratch(), name));
  const figures = await requestedFigures(services, { company: [company], metric: ['secured_ltv'], period: ['2019Q1'] });
  fs.writeFileSync(file, await answerFileOf(cellTable(figures, services.catalogue), 'parquet'));
  fs.writeFileSync(
    flags,
    await fileOf({ columns: ['is_total'], rows: Array.from({ length: 50 }, () => ({ is_total: true })) }, 'parquet'),
  );
  const duck = await (await DuckDBInstance.create()).connect();
  const rows = async (sql) => (await duck.runAndReadAll(sql)).getRows();
  expect(await rows(`select typeof(value), typeof(price_date), typeof(page) from '${file}'`)).toEqual([
    ['DOUBLE', 'DATE', 'INTEGER'],
  ]);
  expect(await rows(`select encodings from parquet_metadata('${flags}')`)).toEqual([['PLAIN']]);
});

test('Excel is kept from taking a label for a date', async () => {
  const sheet = { columns: ['member', 'day'], rows: [{ member: '1-2', day: '2025-09-30' }] };
  expect(String(await fileOf(sheet, 'excel-csv'))).toContain('"=""1-2""";2025-09-30');
  expect(String(await fileOf(sheet, 'csv'))).toContain('1-2,2025-09-30');
});

test("removing a library copy of a report leaves the report's own text searchable", async () => {
  const ids = async () => (await listDocuments(await openLibrary(services))).map(({ id }) => id.split(':')[0]);
  await indexReports(services);
  await ingestDirectly(services, { filename: 'copy.pdf', file: report.report_id }, () =>
    Promise.resolve(report.report_id),
  );
  expect(await ids()).not.toContain('report');
  await removeDocument(services, undefined, ['copy.pdf']);
  await indexReports(services);
  expect(await ids()).toEqual(['report']);
});
