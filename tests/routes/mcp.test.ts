import http from 'node:http';
import path from 'node:path';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { beforeAll, expect, test } from 'vitest';
import { startServer } from '../../server.js';
import { ROOT } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { extract, forFile, kvartal, later, newStore, open, scratch } from '../support/store.ts';

const LADDER = `
  # Räntebärande skulder

  ^Mkr | 2025-09-30 | 2024-09-30
  Räntebärande skulder | 9 000 | 8 500

  # Förfallostruktur lån

  ^Kapitalbindning | Utnyttjat, Mkr | Andel, %
  2026 | 1 800 | 20
  2027 | 2 700 | 30
  2028 | 4 500 | 50
  Summa | 9 000 | 100`;
const OUTLOOK = '# Utsikter\n\nBolaget planerar att bygga en ny simhall vid hamnen under nästa år.';

let env;
beforeAll(async () => {
  env = await forFile(() => newStore({ KVARTAL_API_TOKEN: 'a-token-for-the-tests' }));
  const services = open(env);
  await extract(services, report({ quarter: 2, rent: '590', lastYear: '520' }), { source: 'q2.pdf' });
  await extract(services, report({ more: [LADDER, OUTLOOK] }), { source: 'q3.pdf' });
  await services.close();
});

async function connected(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  later(() => client.close());
  return client;
}

const overStdio = (own) =>
  connected(
    new StdioClientTransport({
      command: process.execPath,
      args: [path.join(ROOT, 'bin/kvartal.js'), 'mcp'],
      env: own,
      cwd: scratch(),
    }),
  );

async function callsEveryTool(client) {
  const called = new Set();
  const call = async (name, input = {}) => {
    called.add(name);
    const result = await client.callTool({ name, arguments: input });
    expect(result.isError, result.content[0].text).toBeFalsy();
    return { ...result.structuredContent, content: result.content };
  };
  const { tools } = await client.listTools();
  expect(tools.every(({ annotations, outputSchema }) => annotations.readOnlyHint && outputSchema)).toBe(true);

  expect((await call('list_companies')).companies).toEqual([
    { name: 'Testhus Fastigheter', groups: [], first: '2025Q2', latest: '2025Q3' },
  ]);
  expect((await call('list_metrics')).metrics.map(({ key }) => key)).toContain('ltv');
  const figures = await call('get_figures', {
    company: ['Testhus'],
    metric: ['rental_income', 'net_letting'],
    basis: 'quarter',
    change: 'year',
  });
  expect(figures.rows).toMatchObject([
    { value: 310e6, currency: 'SEK', origin: 'derived', change: { from: 280e6 } },
    { value: null, missing: expect.stringContaining('Net letting') },
  ]);
  expect(figures.rows[0].input_pages.map(({ report }) => report).sort()).toEqual(['q2.pdf', 'q3.pdf']);
  expect((await call('get_breakdowns', { breakdown: 'debt_maturity' })).rows).toMatchObject(
    [1800e6, 2700e6, 4500e6].map((value) => ({ value, source: { report: 'q3.pdf', page: 3 } })),
  );
  expect((await call('first_take', { company: 'Testhus' })).markdown).toMatch(/Rental income.*310/);
  const evidence = await call('get_evidence', { company: 'Testhus', metric: 'equity_ratio' });
  expect(evidence).toMatchObject({ figure: { value: 40, source: { printed: '40,0' } }, pictured: { page: 2 } });
  expect(Buffer.from(evidence.content[1].data, 'base64').toString('latin1', 1, 4)).toBe('PNG');
  expect((await call('search', { query: 'simhall' })).passages[0]).toMatchObject({ file: 'q3.pdf', page: 4 });
  expect([...called].sort()).toEqual(tools.map(({ name }) => name).sort());

  const refused = await client.callTool({ name: 'get_figures', arguments: { metric: ['luck'] } });
  expect(refused).toMatchObject({ isError: true, content: [{ text: expect.stringContaining('"luck"') }] });
}

test('over HTTP every tool answers, behind the token, Host and Origin guards', async () => {
  const { url, stop } = await startServer(open(env));
  later(stop);
  const authorization = `Bearer ${env.KVARTAL_API_TOKEN}`;
  const over = (headers) => new StreamableHTTPClientTransport(new URL('/mcp', url), { requestInit: { headers } });
  await callsEveryTool(await connected(over({ authorization })));
  await expect(connected(over({}))).rejects.toThrow(/401|token|unauthorized/i);
  const statusWith = (headers) =>
    new Promise((resolve) =>
      http
        .request(`${url}/mcp`, { method: 'POST', headers: { authorization, ...headers } }, (answer) =>
          resolve(answer.resume().statusCode),
        )
        .end(),
    );
  expect([await statusWith({ origin: 'http://other.test' }), await statusWith({ host: 'other.test' })]).toEqual([
    403, 403,
  ]);
});

test('over stdio every tool answers, and other commands have the store meanwhile', { tags: ['long'] }, async () => {
  await callsEveryTool(await overStdio(env));
  const other = await kvartal({ ...env, KVARTAL_LOCK_WAIT_SECONDS: '1' }, 'reports', '--json');
  expect(other.lines).toHaveLength(2);
  const lost = await (await overStdio({})).callTool({ name: 'list_companies', arguments: {} });
  expect(lost.content[0].text).toContain('Set KVARTAL_DATA_DIR');
});
