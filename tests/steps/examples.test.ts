// @module-tag long
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { loadExamples } from '../../functions/load-examples.js';
import { indexReports } from '../../functions/run-directly.js';
import { OPERATIONS } from '../../routes/responses.js';
import { importPrices } from '../../steps/companies/prices.js';
import { removeExamples } from '../../steps/examples/remove.js';
import { served } from '../support/api.ts';
import { report } from '../support/reports.ts';
import { example, extract, fileWith, newServices, query } from '../support/store.ts';

/** Tables that log or cache, and say nothing of what the store holds. */
const LOGS = ['raw.state', 'raw.mart_changes', 'raw.definition_embeddings', 'library.chunks_terms'];

async function holdings(services) {
  const tables = await query(
    services,
    `select schemaname || '.' || tablename as name from pg_tables where schemaname not in ('pg_catalog', 'information_schema')`,
  );
  const counts = {};
  for (const { name } of tables.filter((own) => !LOGS.includes(own.name)))
    counts[name] = (await query(services, `select count(*) from ${name}`))[0].count;
  const terms = await query(services, 'select * from library.chunks_terms where chunks > 0 order by term');
  return { counts, terms, files: (await services.blobs.keys()).sort() };
}

test('removing the examples leaves the store as it was before them', { timeout: 300_000 }, async () => {
  const services = await newServices();
  await extract(services, report());
  await importPrices(services, fileWith('prices.csv', 'Datum;Namn;Kurs\n2025-11-03;Testhus Fastigheter;50'));
  await indexReports(services);
  const before = await holdings(services);
  const api = await served(services);

  const loads = await Promise.all([api.post('/examples'), api.post('/examples')]);
  expect(loads.map(({ body }) => body)).toEqual(Array(2).fill({ is_loaded: true, reports: 15 }));
  expect(await query(services, 'select share_price from marts.valuation where share_price > 100')).toEqual([
    { share_price: 118.4 },
  ]);
  await indexReports(services);
  const typed = { company: 'Påhitta', period: '2025Q3', metric: 'ltv', basis: 'instant', action: 'set', value: '50' };
  expect(await api.post('/corrections', typed)).toMatchObject({ status: 200 });

  const { body } = await api.call('DELETE', '/examples');
  expect(OPERATIONS['delete /examples'][1].parse(body)).toMatchObject({ reports: 15, kept: [] });
  expect(body.companies).toHaveLength(3);
  expect(await holdings(services)).toEqual(before);
  expect(await api.get('/examples')).toEqual({ is_loaded: false, reports: 0 });
});

test("a user's own copy of an example, and own prices for an example company, stay", { timeout: 300_000 }, async () => {
  const services = await newServices();
  await extract(services, fs.promises.readFile(example('sagostad-2025Q3')), { source: 'mine.pdf' });
  expect(await loadExamples(services)).toEqual({ is_loaded: true, reports: 14 });
  await importPrices(services, fileWith('prices.csv', 'Datum;Namn;Kurs\n2025-11-03;Påhitta Fastigheter;99'));

  expect(await removeExamples(services)).toMatchObject({ reports: 14, kept: ['Påhitta Fastigheter'] });
  expect(await query(services, 'select source from raw.reports')).toEqual([{ source: 'mine.pdf' }]);
  expect(await query(services, 'select price from raw.share_prices')).toEqual([{ price: 99 }]);
  expect(await removeExamples(services)).toEqual({ reports: 0, companies: [], kept: [] });
});
