import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseSettings, SETTING_NAMES } from '../../adapters/settings.js';
import { eventSchemas } from '../../inngest.config.js';
import { startServer } from '../../server.js';
import { inPortfolio } from '../generator/wrappings.mjs';
import { client, PATIENTLY, served, urlOf } from '../support/api.ts';
import { ROOT } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { site } from '../support/servers.ts';
import { fileWith, kvartal, newServices, newStore, start, withSettings } from '../support/store.ts';

const TOKEN = 'a-token-of-some-length';

test('a report goes from a URL or an upload to the mart, and its run can be read', async () => {
  const [api, files] = [await served(await newServices()), await site({ '/q2.pdf': await report({ quarter: 2 }) })];
  const uploaded = await api.finished(await api.post('/reports', { file: ['delår.pdf', report()], mode: 'direct' }));
  expect(uploaded).toMatchObject({ source: 'delår.pdf', signal: 'clean' });
  expect(uploaded.phases.map(({ name }) => name)).toEqual(['cache', 'read', 'terms', 'layout', 'persist']);
  await api.finished(await api.post('/reports', { url: `${files.url}/q2.pdf`, mode: 'direct' }));
  expect(await api.get('/mart?period=2025Q2')).toMatchObject([{ company: 'Testhus Fastigheter', quarter: '2025Q2' }]);
  const misfiled = await api.finished(
    await api.post('/reports', { file: ['x.pdf', report({ rent: '1' })], period: '2024Q1', mode: 'direct' }),
  );
  expect(misfiled).toMatchObject({ status: 'failed', error: expect.stringContaining('2025Q3') });
  expect(Object.keys((await api.get('/openapi.json')).paths).join()).toMatch(/reports.*runs.*mart.*search/);
  expect(await (await fetch(`${api.url}/ready`)).json()).toEqual({ database: true, inngest: false, registered: false });
});

test('each PDF of a portfolio gets a run, from an upload or a URL', async () => {
  const pair = async (year) =>
    inPortfolio(await report({ year, quarter: 1 }), 'q1.pdf', { 'q2.pdf': await report({ year, quarter: 2 }) });
  const [api, files] = [await served(await newServices()), await site({ '/2023.pdf': Buffer.from(await pair(2023)) })];
  const { body } = await api.post('/reports', { file: ['2025.pdf', pair(2025)], mode: 'direct' });
  expect(await Promise.all(body.run_ids.map((run_id) => api.finished({ body: { run_id } })))).toMatchObject([
    { id: body.run_id, source: '2025.pdf#q1.pdf', signal: 'clean' },
    { source: '2025.pdf#q2.pdf', signal: 'clean' },
  ]);
  await api.post('/reports', { url: `${files.url}/2023.pdf`, mode: 'direct' });
  await expect.poll(() => api.get('/mart?period=2023Q2'), PATIENTLY).toHaveLength(1);
  expect(await api.get('/mart?period=2023Q1')).toHaveLength(1);

  const env = await newStore();
  for (const cached of [false, true]) {
    const { stdout } = await kvartal(env, 'extract', `${files.url}/2023.pdf`, '--json');
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { period_end: '2023-03-31', cached },
      { period_end: '2023-06-30', cached, source: `${files.url}/2023.pdf#q2.pdf` },
    ]);
  }
});

test('bad requests are refused with their cause', async () => {
  const api = await served(await newServices({ KVARTAL_MAX_FILE_MB: '0.1' }));
  for (const [body, status, cause] of [
    [{ url: 'http://127.0.0.1:9/a.pdf' }, 503, /No Inngest server.*npm run dev/],
    [{}, 400, /url or file/],
    [{ url: 'file:///a.pdf' }, 400, /url/],
    [{ url: 'http://127.0.0.1:9/a.pdf', period: 'soon' }, 400, /period/],
    [{ file: ['a.pdf', 'text'] }, 422, /not a PDF/],
    [{ file: ['a.pdf', Buffer.alloc(200_000)] }, 413, /KVARTAL_MAX_FILE_MB/],
    [{ url: 'x'.repeat(1_100_000) }, 413, /too large/],
  ])
    expect(await api.post('/reports', body)).toMatchObject({ status, body: { error: expect.stringMatching(cause) } });
  expect(await api.get('/runs')).toEqual([]);
});

test('the token, Host and Origin are checked', async () => {
  const { url } = await served(await newServices({ KVARTAL_API_TOKEN: TOKEN }));
  const statusWith = async (headers) => (await client(url, headers).post('/corrections', {})).status;
  const authorization = `Bearer ${TOKEN}`;
  expect(
    await Promise.all(
      [
        {},
        { authorization: 'Bearer wrong' },
        { authorization, origin: 'http://other.test' },
        { authorization, origin: 'null' },
        { authorization, origin: url },
      ].map(statusWith),
    ),
  ).toEqual([401, 401, 403, 403, 400]);
  const renamed = await new Promise((resolve) =>
    http.get(`${url}/health`, { headers: { host: 'other.test' } }, resolve),
  );
  expect([renamed.resume().statusCode, (await fetch(`${url}/health`)).status]).toEqual([403, 200]);
});

test('an open address needs a token, and production needs signed calls', async () => {
  const services = await newServices({ NODE_ENV: 'production' });
  await expect(startServer(withSettings(services, { KVARTAL_HOST: '0.0.0.0' }))).rejects.toThrow('KVARTAL_API_TOKEN');
  await expect(startServer(services)).rejects.toThrow('INNGEST_SIGNING_KEY');
  const { url } = await served(withSettings(services, { INNGEST_SIGNING_KEY: 'abcdef12' }));
  const unsigned = await fetch(`${url}/api/inngest?fnId=kvartal-rebuild-marts`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{}',
  });
  expect(unsigned.status).toBe(401);
});

test('the command line works while the server holds the embedded database, which finishes its work before it stops', async () => {
  const env = await newStore({}, { embedded: true });
  const server = start(env, ['serve']);
  const api = client(await urlOf(server));
  expect(await kvartal(env, 'extract', fileWith('q2.pdf', await report({ quarter: 2 })))).toMatchObject({ status: 0 });
  const killed = start(env, ['sql', 'begin; delete from raw.reports; select pg_sleep(1)']);
  setTimeout(() => killed.child.kill('SIGKILL'), 1500);
  await killed.done;
  expect([(await api.get('/mart?period=2025Q2')).length, (await api.get('/reports')).length]).toEqual([1, 1]);
  expect((await kvartal(env, 'serve')).stderr).toContain('no second server');
  await api.post('/reports', { file: ['q3.pdf', report()], mode: 'direct' });
  server.child.kill('SIGTERM');
  expect((await server.done).status).toBe(0);
  expect((await kvartal(env, 'runs', '--json')).lines.map(({ status }) => status)).toEqual(['completed', 'completed']);
});

test('a secret can come from a file, and a wrong setting is named', () => {
  expect(parseSettings({ OPENAI_API_KEY_FILE: fileWith('key', 'sk-secret\n') }).OPENAI_API_KEY).toBe('sk-secret');
  expect(() => parseSettings({ KVARTAL_PORT: 'eighty' })).toThrow('KVARTAL_PORT');
});

test('.env is read as Windows saves it', async () => {
  const folder = path.dirname(fileWith('.env', '\ufeff# mine\r\n  \r\nKVARTAL_PORT=eighty\r\n'));
  expect((await start({}, ['runs'], folder).done).stderr).toContain('KVARTAL_PORT');
});

test('the manual names every setting and event', () => {
  const missing = (names, doc) =>
    names.filter((name) => !fs.readFileSync(path.join(ROOT, 'docs', doc), 'utf8').includes(`\`${name}\``));
  expect([...missing(SETTING_NAMES, 'settings.md'), ...missing(Object.keys(eventSchemas), 'events.md')]).toEqual([]);
});
