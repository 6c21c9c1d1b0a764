// @module-tag long
import fs from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { expect, test } from 'vitest';
import { failAbandonedRuns } from '../../functions/abandoned-runs.js';
import { OPERATIONS } from '../../routes/responses.js';
import { startBackfill } from '../../steps/backfill/start.js';
import { PATIENTLY, served } from '../support/api.ts';
import { readAs } from '../support/quoted.ts';
import { report } from '../support/reports.ts';
import { serve } from '../support/servers.ts';
import { example, extract, newServices, query } from '../support/store.ts';

test('the OpenAPI document is valid and true, lists are paged, and a read builds nothing', async () => {
  const services = await newServices();
  await extract(services, report());
  await extract(services, fs.promises.readFile(example('pahitta-2025Q3')));
  const [cell] = await query(
    services,
    `select member from raw.breakdown_cells where breakdown = 'debt_maturity' and period_end = '2025-09-30'`,
  );
  const api = await served(services);
  const document = await api.get('/openapi.json');
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  const queries = {
    '/brief': '?company=testhus&period=2025Q3',
    '/evidence': '?company=testhus-fastigheter&period=2025-09-30&metric=total_assets&basis=instant',
    '/evidence/pages': '?company=testhus-fastigheter&period=2025-09-30&metric=total_assets',
    '/breakdowns/evidence': `?company=påhitta&period=2025Q3&metric=interest_bearing_debt&breakdown=debt_maturity&member=${cell.member}`,
  };
  const [{ id }] = await api.get('/runs');
  const [{ id: reportId, company_id }] = await api.get('/reports');
  await readAs(
    services,
    { report_id: reportId, company_id },
    [{ metric: 'ltv', high: 65 }],
    [{ agency: 'sp', rating: 'BB' }],
  );
  const [[{ commitment_id }], [{ rating_id }]] = [await api.get('/commitments'), await api.get('/ratings')];
  const { run_id } = await startBackfill(services, { companies: ['testhus'], since: '2025Q3' }, 'command');
  const ids = { runs: id, backfills: run_id, commitments: commitment_id, ratings: rating_id };
  for (const [key, [, schema]] of Object.entries(OPERATIONS).filter(
    ([own, [, answer]]) => own.startsWith('get') && answer,
  )) {
    const path = key
      .slice(4)
      .replace(':company', 'testhus')
      .replace(':id', ids[key.split('/')[1]] ?? reportId)
      .replace(':page', '2');
    expect.soft([key, schema.safeParse(await api.get(path + (queries[path] ?? ''))).error]).toEqual([key, undefined]);
  }
  expect(await api.get('/facts?company=testhus&metric=total_assets&limit=1&offset=1')).toMatchObject([
    { metric: 'total_assets', quarter: '2025Q3' },
  ]);
  expect((await fetch(`${api.url}/api/v1/mart?quarter=2025Q3`)).headers.get('warning')).toContain('quarter');

  await query(services, `insert into raw.stale_companies values ('testhus-fastigheter')`);
  expect([
    (await api.get('/mart?company=testhus')).length,
    (await query(services, 'select from raw.stale_companies')).length,
  ]).toEqual([2, 1]);
});

test('a server is not ready, and takes nothing, until it has registered under its own origin', async () => {
  let isAccepting = false;
  const inngest = await serve(({ path }) =>
    path !== '/fn/register'
      ? {}
      : isAccepting
        ? { ok: true, modified: true }
        : { status: 500, body: { error: 'starting' } },
  );
  const keys = { INNGEST_SIGNING_KEY: 'abcd', INNGEST_EVENT_KEY: 'key', INNGEST_SERVE_ORIGIN: 'http://app.test:3000' };
  const api = await served(await newServices({ INNGEST_BASE_URL: inngest.url, ...keys }));
  const ready = async () => (await fetch(`${api.url}/ready`)).status;
  expect([
    await ready(),
    (await api.post('/reports', { url: 'http://127.0.0.1:9/q3.pdf' })).status,
    await api.get('/runs'),
  ]).toEqual([503, 503, []]);
  isAccepting = true;
  await expect.poll(ready, PATIENTLY).toBe(200);
  await fetch(`${api.url}/api/inngest`, { method: 'PUT' });
  const urls = inngest.requests.filter(({ path }) => path === '/fn/register').map(({ json }) => json.url);
  expect([...new Set(urls)]).toEqual(['http://app.test:3000/api/inngest']);
});

test('when Inngest has lost the functions, the server is not ready, and registers again before it sends', async () => {
  let [functions, isAccepting] = [[], true];
  const dropped = [];
  const inngest = await serve(({ path, json }) => {
    if (path === '/v1/apps/kvartal/functions') return functions;
    if (path.startsWith('/e/') && functions.length === 0) dropped.push(json);
    if (path !== '/fn/register') return { status: 200, body: { status: 200, ids: ['id'] } };
    if (!isAccepting) return { status: 500, body: { error: 'starting' } };
    functions = json.functions;
    return { ok: true, modified: true };
  });
  const keys = { INNGEST_SIGNING_KEY: 'abcd', INNGEST_EVENT_KEY: 'key' };
  const api = await served(await newServices({ INNGEST_BASE_URL: inngest.url, ...keys }));
  const ready = async () => (await fetch(`${api.url}/ready`)).status;
  const submit = async () => (await api.post('/reports', { url: 'http://127.0.0.1:9/q3.pdf' })).status;
  await expect.poll(ready, PATIENTLY).toBe(200);
  functions = [];
  expect([await submit(), dropped]).toEqual([202, []]);
  [functions, isAccepting] = [[], false];
  expect([await ready(), await submit()]).toEqual([503, 503]);
});

test('a run that nobody works on is failed and announced, and one that is alive is not', async () => {
  const services = await newServices();
  await query(
    services,
    `insert into raw.runs (id, kind, source, status, started_at, alive_at) values
      ('killed', 'report', 'a', 'running', now(), now() - interval '5 minutes'), ('silent', 'report', 'b', 'running', now() - interval '2 hours', null),
      ('slow', 'report', 'c', 'running', now() - interval '2 hours', now()), ('queued', 'report', 'd', 'running', now(), null)`,
  );
  const events = [];
  await failAbandonedRuns(services, (event) => events.push(`${event.name} ${event.data.run_id}`));
  expect(events.sort()).toEqual(['report/failed killed', 'report/failed silent']);
  expect(await query(services, `select id from raw.runs where status = 'running' order by 1`)).toEqual([
    { id: 'queued' },
    { id: 'slow' },
  ]);
  await failAbandonedRuns(services, undefined, undefined, new Date());
  expect(await query(services, `select id from raw.runs where status = 'running'`)).toEqual([{ id: 'slow' }]);
});
