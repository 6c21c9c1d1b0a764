import http from 'node:http';
import path from 'node:path';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { beforeAll, expect, test } from 'vitest';
import { insertRows } from '../../adapters/db/sql.js';
import { startServer } from '../../server.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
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
const CASH_FLOW = `
  # Koncernens kassaflödesanalys

  ^Mkr | jan–sep 2025 | jan–sep 2024
  Kassaflöde från den löpande verksamheten | 400 | 350
  Kassaflöde från investeringsverksamheten | –300 | –200
  Kassaflöde från finansieringsverksamheten | –60 | –120
  Periodens kassaflöde | 40 | 30
  Likvida medel vid periodens början | 100 | 70
  Likvida medel vid periodens slut | 140 | 100`;

let env;
beforeAll(async () => {
  env = await forFile(() => newStore({ KVARTAL_API_TOKEN: 'a-token-for-the-tests' }));
  const services = open(env);
  await extract(services, report({ quarter: 2, rent: '590', lastYear: '520' }), { source: 'q2.pdf' });
  const { report_id } = await extract(services, report({ more: [LADDER, OUTLOOK, CASH_FLOW] }), { source: 'q3.pdf' });
  const sql = await services.db();
  const [{ company_id }] = await sql`select company_id from raw.reports`;
  const quoted = { report_id, ordinal: 0, page: 4, box: [50, 50, 300, 70] };
  await insertRows(sql, 'raw.commitments', [
    { ...quoted, kind: 'target', metric: 'equity_ratio', measure: 'level', low: 35, quote: 'Minst 35 procent.' },
  ]);
  await insertRows(sql, 'raw.ratings', [{ ...quoted, agency: 'sp', rating: 'BBB', quote: 'BBB från S&P.' }]);
  await insertRows(sql, 'raw.estimates', [
    {
      company_id,
      period_end: '2025-09-30',
      metric: 'rental_income',
      basis: 'ytd',
      source: 'consensus',
      value: 800e6,
      currency: 'SEK',
      made_on: '2025-10-01',
    },
  ]);
  await sql`insert into raw.stale_companies (company_id) values (${company_id}) on conflict do nothing`;
  await buildMarts(services);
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
  const company = 'Testhus';
  expect((await call('get_table', { metric: ['rental_income'], basis: 'ytd', change: 'year' })).rows).toEqual([
    ['Testhus Fastigheter', '2025Q3', '900 MSEK 9mo (+12.5 % from 800 MSEK in 2024Q3) p2'],
  ]);
  expect(
    (await call('get_rows', { company, words: 'central administration', basis: 'ytd', periods: 1 })).rows,
  ).toMatchObject([{ label: 'Central administration', values: ['2025Q3 9mo: -11 MSEK p2'] }]);
  const statement = await call('get_statement', { company, statement: 'cash_flow', basis: 'ytd', periods: 1 });
  expect(statement).toMatchObject({
    columns: ['row', '2025Q3 9mo MSEK p5'],
    notes: [expect.stringContaining('Raise periods')],
  });
  expect(statement.rows).toContainEqual(['= Periodens kassaflöde', 40]);
  expect((await call('get_commitments', { company })).rows.map((row) => row.slice(2))).toEqual([
    [expect.stringMatching(/at least 35.*outcome 40.*headroom 5/), 'p4', 'Minst 35 procent.'],
    ['Rating: S&P BBB', 'p4', 'BBB från S&P.'],
  ]);
  expect((await call('get_estimates', { company })).rows.map((row) => row.slice(5))).toEqual([
    ['800 MSEK', '900 MSEK 9mo p2', 'beat +12.5 %'],
  ]);
  expect(await call('get_page', { company, page: 4 })).toMatchObject({
    file: 'q3.pdf',
    pages: 5,
    text: expect.stringContaining('simhall'),
  });
  expect((await call('get_page', { file: 'q2.pdf', page: 2 })).text).toContain('Hyresintäkter | 590 | 520');
  const { passages } = await call('search', { query: 'hyresintäkter', period: '2025Q2' });
  expect(new Set(passages.map(({ file }) => file))).toEqual(new Set(['q2.pdf']));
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
