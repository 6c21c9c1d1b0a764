import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { reread } from '../../dist/functions/reread.js';
import { restoreBackup, writeBackup } from '../../dist/steps/backup.js';
import { searchLibrary } from '../../dist/steps/library/search.js';
import { pageImage } from '../../dist/steps/review/reports.js';
import { freshMarts } from '../../dist/steps/mart/fresh.js';
import { example, fileWith, kvartal, newServices, newStore, open, query, scratch } from '../support/store.ts';

const fixture = (name) => path.join(import.meta.dirname, '../fixtures', name);

async function contentsOf(services) {
  const tables = await query(
    services,
    `select schemaname || '.' || tablename as name from pg_tables where schemaname in ('raw', 'marts', 'library') and tablename not in ('state', 'migrations', 'blobs')`,
  );
  const rowsOf = async (name) =>
    (
      await (
        await services.db()
      ).begin((tx) =>
        tx.unsafe(`set local time zone 'UTC'`).then(() => tx.unsafe(`select to_jsonb(own) as row from ${name} as own`)),
      )
    )
      .map(({ row }) => JSON.stringify(row))
      .sort();
  return {
    ...Object.fromEntries(await Promise.all(tables.map(async ({ name }) => [name, await rowsOf(name)]))),
    blobs: (await services.blobs.keys()).sort(),
  };
}

// With TEST_DATABASE_URL this moves an embedded store to a PostgreSQL server.
test('backup and restore round-trip everything', { tags: 'long' }, async () => {
  const [from, to, file] = [
    await newStore({}, { embedded: true }),
    await newStore(),
    path.join(scratch(), 'all.backup'),
  ];
  await kvartal(from, 'extract', example('pahitta-2025Q3'));
  await kvartal(from, 'correct', 'påhitta', '2025Q3', 'ltv', '48,5', '--reason', 'Enligt not 7');
  await kvartal(from, 'ingest', fileWith('memo.txt', 'Räntan sänktes i höst.'), '--meta', 'team=kredit');
  await kvartal(from, 'companies', 'add', 'Castellum', '--mfn-slug', 'changed');
  expect((await kvartal(from, 'backup', file)).status).toBe(0);
  expect(await kvartal(to, 'restore', file)).toMatchObject({ status: 0, stderr: '' });
  expect((await kvartal(to, 'restore', file)).stderr).toContain('not empty');
  const restored = await contentsOf(open(to));
  expect(restored).toEqual(await contentsOf(open(from)));
  expect(restored['raw.corrections']).toEqual([expect.stringContaining('Enligt not 7')]);
});

test('a damaged backup restores nothing', async () => {
  const [services, whole] = [await newServices(), fs.readFileSync(fixture('store-0.1.0.backup'))];
  for (const file of [
    fileWith('half', whole.subarray(0, whole.length - 2000)),
    fileWith('text', 'hello'),
    '/nowhere',
  ]) {
    await expect(restoreBackup(services, file)).rejects.toThrow('is not a whole kvartal backup');
  }
  expect(await query(services, 'select * from raw.reports')).toEqual([]);
  await expect(writeBackup(services, '/nowhere/at/all')).rejects.toThrow('ENOENT');
});

// These two files are never made again: each release adds its own pair, as docs/operations.md says.
test.each([
  [
    'data folder',
    async () => {
      const KVARTAL_DATA_DIR = scratch();
      execFileSync('tar', ['-xf', fixture('store-0.1.0.tar.xz'), '-C', KVARTAL_DATA_DIR]);
      return open({ KVARTAL_DATA_DIR });
    },
  ],
  [
    'backup',
    async () => {
      const services = await newServices();
      await restoreBackup(services, fixture('store-0.1.0.backup'));
      return services;
    },
  ],
])('a %s from version 0.1.0 opens whole', async (_name, opened) => {
  const services = await opened();
  await freshMarts(services);
  expect(
    await query(
      services,
      `select company, rental_income, ltv_pct, corrected_metrics from marts.company_quarter_metrics where quarter = '2025Q3'`,
    ),
  ).toEqual([{ company: 'Påhitta Fastigheter', rental_income: 667e6, ltv_pct: 48.5, corrected_metrics: ['ltv'] }]);
  expect((await searchLibrary(services, { query: 'räntan sänktes', metadata: { team: 'kredit' } }))[0].file).toBe(
    'memo.txt',
  );
  expect(
    (await pageImage(services, (await query(services, 'select id from raw.reports'))[0].id, 3)).length,
  ).toBeGreaterThan(10_000);

  for (const stored of await query(services, 'select * from raw.reports'))
    expect((await reread(services, stored)).cached).toBe(false);
  await freshMarts(services);
  const proofs = await query(
    services,
    `select value, origin, proof from marts.metric_facts where quarter = '2025Q3' and metric in ('ltv', 'total_assets') order by metric`,
  );
  expect(proofs).toMatchObject([{ value: 48.5, origin: 'corrected' }, { proof: 'arithmetic' }]);
});
