// @module-tag long
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { reasonWording } from '../../domain/language/reasons.js';
import { reread } from '../../functions/reread.js';
import { restoreBackup, writeBackup } from '../../steps/backup.js';
import { searchLibrary } from '../../steps/library/search.js';
import { reviewQueue } from '../../steps/review/queue.js';
import { pageImage } from '../../steps/review/reports.js';
import { freshMarts } from '../../steps/mart/fresh.js';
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
test('backup and restore round-trip everything', async () => {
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
  expect(restored['raw.decisions']).toEqual([expect.stringContaining('Enligt not 7')]);
});

test('a damaged backup restores nothing', async () => {
  const [services, whole] = [await newServices(), fs.readFileSync(fixture('store-0.1.0.backup'))];
  for (const file of [
    fileWith('half', whole.subarray(0, whole.length - 2000)),
    fileWith('endless', gzipSync(gunzipSync(whole).toString().replace('{"end":true}\n', ''))),
    fileWith('text', 'hello'),
    '/nowhere',
  ]) {
    await expect(restoreBackup(services, file)).rejects.toThrow('is not a whole kvartal backup');
  }
  expect(await query(services, 'select * from raw.reports')).toEqual([]);
  expect(await services.blobs.keys()).toEqual([]);
  await expect(writeBackup(services, '/nowhere/at/all')).rejects.toThrow('there is no such folder');

  const good = fileWith('good.backup', whole);
  await expect(writeBackup(services, good)).rejects.toThrow('is empty');
  expect(fs.readFileSync(good).equals(whole)).toBe(true);
});

test('a backup where there is no store is refused, and makes none', async () => {
  const folder = scratch();
  await expect(writeBackup(open({ KVARTAL_DATA_DIR: folder }), path.join(folder, 'a.backup'))).rejects.toThrow(
    'There is no store',
  );
  expect(fs.readdirSync(folder)).toEqual([]);
});

const OPENERS = {
  async 'data folder'(release) {
    const KVARTAL_DATA_DIR = scratch();
    execFileSync('tar', ['-xf', fixture(`store-${release}.tar.xz`), '-C', KVARTAL_DATA_DIR]);
    return open({ KVARTAL_DATA_DIR });
  },
  async backup(release) {
    const services = await newServices();
    await restoreBackup(services, fixture(`store-${release}.backup`));
    return services;
  },
};

/** What the store of every release holds: a report with a correction, and a library file. */
async function expectReportAndMemo(services) {
  await freshMarts(services);
  expect(
    await query(
      services,
      `select company, rental_income, ltv_pct, corrected_metrics from marts.company_quarter_metrics where quarter = '2025Q3' and company like 'Påhitta%'`,
    ),
  ).toEqual([{ company: 'Påhitta Fastigheter', rental_income: 667e6, ltv_pct: 48.5, corrected_metrics: ['ltv'] }]);
  expect((await searchLibrary(services, { query: 'räntan sänktes', metadata: { team: 'kredit' } }))[0].file).toBe(
    'memo.txt',
  );
  expect(
    (
      await pageImage(
        services,
        (await query(services, `select id from raw.reports where company_id like 'pahitta%'`))[0].id,
        3,
      )
    ).length,
  ).toBeGreaterThan(10_000);
}

// These files are never made again: each release adds its own pair, as CONTRIBUTING.md says.
test.each(Object.keys(OPENERS))('a %s from version 0.1.0 opens whole', async (kind) => {
  const services = await OPENERS[kind]('0.1.0');
  await expectReportAndMemo(services);

  for (const stored of await query(services, 'select * from raw.reports'))
    expect((await reread(services, stored)).cached).toBe(false);
  await freshMarts(services);
  const proofs = await query(
    services,
    `select value, origin, proof from marts.metric_facts where quarter = '2025Q3' and metric in ('ltv', 'total_assets') order by metric`,
  );
  expect(proofs).toMatchObject([{ value: 48.5, origin: 'corrected' }, { proof: 'arithmetic' }]);
});

test.each(Object.keys(OPENERS))(
  'a %s from 9658461 opens whole, and is reviewed without a new reading',
  async (kind) => {
    const services = await OPENERS[kind]('9658461');
    await expectReportAndMemo(services);
    expect(await query(services, 'select count(*) as stored, count(reason_code) as coded from raw.candidates')).toEqual(
      [{ stored: 556, coded: 556 }],
    );
    expect(await query(services, 'select count(*) from marts.statement_lines')).toEqual([{ count: 174 }]);
    expect(
      await query(
        services,
        `select share_price, nrv_discount_pct from marts.valuation where price_date = '2025-11-03'`,
      ),
    ).toEqual([{ share_price: 118.4, nrv_discount_pct: 23.2 }]);

    const { figures } = await reviewQueue(services);
    const inSwedish = reasonWording(services.catalogue.reasons, 'sv');
    const checked = await query(services, `select checks, check_reasons from raw.candidates where checks <> '{}'`);
    expect(checked.length).toBeGreaterThan(10);
    expect(checked.filter((own) => inSwedish.checks(own).some((words) => own.checks.includes(words)))).toEqual([]);
    expect(figures.map((item) => [item.metric, item.problem, inSwedish.detail(item)])).toEqual([
      ['ltv', 'conflicting', 'rapporten har motstridiga tal'],
      ['equity_ratio', 'implausible', 'den ligger utanför det rimliga intervallet'],
      ['debt_maturity', 'unresolved', 'rubriken inskränks av "blommig"'],
    ]);
  },
);

test.each(Object.keys(OPENERS))(
  'a %s from e18bba6 opens whole, and a new reading keeps its decisions',
  async (kind) => {
    const services = await OPENERS[kind]('e18bba6');
    const stored = `select (select count(*) from raw.candidates) as candidates, (select count(*) from marts.statement_lines) as lines,
    (select count(*) from marts.breakdown_facts) as members, (select count(*) from marts.valuation where share_price = 118.4) as prices,
    (select groups from raw.companies where id like 'pahitta%')`;
    const corrected = `select member, value from marts.breakdown_facts where origin = 'corrected'`;
    await expectReportAndMemo(services);
    expect(await query(services, stored)).toEqual([
      { candidates: 274, lines: 87, members: 50, prices: 1, groups: ['bevakade'] },
    ]);
    expect(await query(services, corrected)).toEqual([{ member: 'Mälardalen', value: 306e6 }]);

    await reread(services, (await query(services, 'select * from raw.reports'))[0]);
    await expectReportAndMemo(services);
    expect(await query(services, corrected)).toEqual([{ member: 'Mälardalen', value: 306e6 }]);
    expect((await query(services, 'select count(*) from marts.series_facts'))[0].count).toBeGreaterThan(50);
  },
);

test('reread adds the breakdowns to a store of 9658461', async () => {
  const env = await newStore();
  await kvartal(env, 'restore', fixture('unread-breakdowns-9658461.backup'));
  const run = async (sql) => JSON.parse((await kvartal(env, 'sql', sql, '--json')).stdout);
  const kinds = 'select count(distinct breakdown) as kinds from marts.breakdown_facts';
  expect(await run(kinds)).toEqual({ kinds: 0 });
  await kvartal(env, 'reread');
  expect(await run(kinds)).toEqual({ kinds: 5 });
  expect(await run(`select debt_due_source from marts.credit_profile where quarter = '2025Q3'`)).toEqual({
    debt_due_source: 'ladder',
  });
});
