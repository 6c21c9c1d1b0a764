// @module-tag long
import fs from 'node:fs';
import { DuckDBInstance } from '@duckdb/node-api';
import { expect, test } from 'vitest';
import { setGroup } from '../../steps/companies/groups.js';
import { projectOf } from '../../steps/transform/build-marts.js';
import { served } from '../support/api.ts';
import { report } from '../support/reports.ts';
import { example, extract, fileWith, later, newServices, query } from '../support/store.ts';

/** Every page of a listing, by its links. `meanwhile` runs after the first. */
async function listing(api, path, meanwhile) {
  const pages = [];
  for (let next = `/api/v1${path}`; next;) {
    const response = await fetch(new URL(next, api.url));
    expect(response.status).toBe(200);
    pages.push({ rows: await response.json(), headers: Object.fromEntries(response.headers) });
    next = /<(.+)>; rel="next"/.exec(response.headers.get('link'))?.[1];
    if (pages.length === 1) await meanwhile?.();
  }
  const [total, until] = ['x-total-count', 'x-changed-until'].map((name) => pages.at(-1).headers[name]);
  return { rows: pages.flatMap(({ rows }) => rows), total: Number(total), until };
}

const keyOf = ({ company_id, period_end, metric, basis }) => [company_id, period_end, metric, basis].join();
const byKey = (rows) => Object.fromEntries(rows.map((row) => [keyOf(row), row]));

test('a copy stays equal to the mart through changed_since, across a report, a correction and a removal', async () => {
  const services = await newServices();
  const first = await extract(services, report({ quarter: 2, rent: '590', lastYear: '520' }));
  await extract(services, report({ company: 'Grannhus' }));
  const api = await served(services);
  const copies = { '/facts': { rows: {} }, '/mart': { rows: {} } };
  async function sync(meanwhile) {
    const changes = [];
    for (const [path, copy] of Object.entries(copies)) {
      const since = copy.until ? `&changed_since=${copy.until}` : '';
      const { rows, until } = await listing(api, `${path}?limit=3${since}`, path === '/facts' ? meanwhile : undefined);
      for (const { changed_at, is_removed, ...row } of rows)
        if (is_removed) delete copy.rows[keyOf(row)];
        else copy.rows[keyOf(row)] = row;
      copy.until = until;
      changes.push(...rows);
    }
    return changes;
  }
  async function syncsTo() {
    const changes = await sync();
    for (const [path, { rows }] of Object.entries(copies)) expect(rows).toEqual(byKey(await api.get(path)));
    return changes;
  }

  // A report that comes in the middle of the first listing is not lost.
  await sync(() => extract(services, report({ company: 'Anhus' })));
  await syncsTo();
  expect(await syncsTo()).toEqual([]);
  await extract(services, report());
  expect(new Set((await syncsTo()).map(({ company }) => company))).toEqual(new Set(['Testhus Fastigheter']));
  await api.post('/corrections', {
    company: 'Grannhus',
    period: '2025Q3',
    metric: 'equity_ratio',
    action: 'set',
    value: '41',
  });
  expect(await syncsTo()).toMatchObject([{ value: 41, origin: 'corrected' }, { equity_ratio_pct: 41 }]);
  await api.call('DELETE', `/reports/${first.report_id}`);
  expect(await syncsTo()).toContainEqual(expect.objectContaining({ period_end: '2025-06-30', is_removed: true }));

  await setGroup(services, 'Grannar', ['Grannhus'], true);
  const some = await listing(api, '/mart?group=grannar&company=Anhus&from=2025&to=2025Q3&limit=1');
  expect(some).toMatchObject({ total: 2, rows: [{ company: 'Anhus', quarter: '2025Q3' }, { company: 'Grannhus' }] });
  for (const wrong of ['after=x', 'changed_since=yesterday', 'changed_since=2026-01-01&as_of=2026-01-01'])
    expect((await api.call('GET', `/facts?${wrong}`)).status).toBe(400);
  expect(await api.get('/facts?as_of=2026-12-01&company=Anhus&limit=1')).toBeInstanceOf(Array);
});

test('DuckDB reads every relation as Parquet, with real types and the same sums', async () => {
  const services = await newServices();
  await extract(services, fs.readFileSync(example('pahitta-2025Q3')));
  const api = await served(services);
  const duck = await (await DuckDBInstance.create()).connect();
  later(() => duck.closeSync());
  const asked = async (path, select) => {
    const file = fileWith('mart.parquet', await api.get(path));
    return (await duck.runAndReadAll(select.replace('FILE', `'${file}'`))).getRowObjectsJS();
  };
  for (const { name } of projectOf(services).models.filter(({ schema }) => schema === 'marts')) {
    const numbers = await query(
      services,
      `select column_name from information_schema.columns where (table_schema, table_name) = ('marts', '${name}') and data_type in ('numeric', 'integer', 'bigint')`,
    );
    const sums = numbers.map(({ column_name: own }) => `, coalesce(sum("${own}"), 0)::float8 as "${own}"`).join('');
    const [mart] = await query(services, `select count(*)::float8 as "rows"${sums} from marts.${name}`);
    const [file] = await asked(
      `/export?format=parquet&relation=${name}`,
      `select count(*)::float8 as "rows"${sums} from FILE`,
    );
    for (const [column, sum] of Object.entries(mart))
      expect(Math.abs(file[column] - sum), `${name}.${column}`).toBeLessThanOrEqual(Math.abs(sum) * 1e-12);
  }
  const types =
    'select typeof(period_end) as day, period_end::text as end, typeof(value) as value, typeof(page) as page';
  expect(
    await asked(
      '/export?format=parquet&facts=true&period=2025Q3',
      `${types}, typeof(flags) as flags, len(box) as box from FILE where page > 0 limit 1`,
    ),
  ).toEqual([{ day: 'DATE', end: '2025-09-30', value: 'DOUBLE', page: 'INTEGER', flags: 'VARCHAR[]', box: 4n }]);
  expect(await asked('/figures?format=parquet&metric=ltv', `${types} from FILE`)).toMatchObject([
    { day: 'DATE', value: 'DOUBLE' },
  ]);
  expect((await api.get('/export?relation=reports')).error).toMatch(/no relation "reports".*metric_facts/);
});
