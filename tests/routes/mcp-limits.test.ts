// @module-tag long
import { randomFillSync } from 'node:crypto';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { createCanvas } from '@napi-rs/canvas';
import PdfKit from 'pdfkit';
import { beforeAll, describe, expect, test } from 'vitest';
import { ingestDirectly } from '../../functions/run-directly.js';
import { storeFile } from '../../steps/read/files.js';
import { pageImage } from '../../steps/review/reports.js';
import { PATIENTLY, served } from '../support/api.ts';
import { ROOT } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { extract, forFile, kvartal, later, newServices, newStore, open, query, scratch } from '../support/store.ts';

const withLtv = (ltv) =>
  `# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nBelåningsgrad, % | ${ltv} | 40\nAntal anställda | 41 | 39`;

async function connected(transport) {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(transport);
  later(() => client.close());
  return (name, input = {}) => client.callTool({ name, arguments: input });
}

const overHttp = ({ url }) => connected(new StreamableHTTPClientTransport(new URL('/mcp', url)));

/** A page that is one photograph, as a report's cover often is. */
function photographPdf() {
  const canvas = createCanvas(900, 1200);
  const noise = canvas.getContext('2d').createImageData(900, 1200);
  randomFillSync(noise.data);
  canvas.getContext('2d').putImageData(noise, 0, 0);
  const pdf = new PdfKit({ size: 'A4' });
  pdf.image(canvas.toBuffer('image/jpeg'), 0, 0, { width: 595 });
  pdf
    .text(
      'The new office building by the harbour was finished in the spring, and is now let in full. '.repeat(6),
      40,
      700,
    )
    .end();
  return buffer(pdf);
}

describe('with three companies', () => {
  let services, call;
  const resultOf = async (...request) => (await call(...request)).structuredContent;
  beforeAll(() =>
    forFile(async () => {
      services = await newServices();
      await extract(services, report({ more: [withLtv(47)] }));
      await extract(services, report({ company: 'Provgården', more: [withLtv(55)] }));
      await extract(services, report({ company: 'Tystberga' }));
      call = await overHttp(await served(services));
    }),
  );

  test('a ranking keeps a company that lacks its first metric, unless a limit shortens it', async () => {
    const ranking = { metric: ['ltv', 'equity_ratio'], order: 'highest' };
    expect(await resultOf('get_table', ranking)).toMatchObject({
      columns: ['rank', 'company', 'period', 'ltv', 'equity_ratio'],
      rows: [
        ['1', 'Provgården', '2025Q3', expect.stringMatching(/^55 % p3/), '40 % p2'],
        ['2', 'Testhus Fastigheter', '2025Q3', expect.stringMatching(/^47 % p3/), '40 % p2'],
        ['', 'Tystberga', '2025Q3', expect.stringMatching(/^none \[\d\]/), '40 % p2'],
      ],
      footnotes: expect.arrayContaining([expect.stringContaining('not found')]),
    });
    expect((await resultOf('get_figures', ranking)).rows.slice(4)).toMatchObject([
      { company: 'Tystberga', value: null },
      { company: 'Tystberga', value: 40 },
    ]);
    const top = await resultOf('get_table', { ...ranking, limit: 1 });
    expect([top.rows.length, top.notes[0]]).toEqual([1, expect.stringContaining('1 of 2 ranked')]);
  });

  test('a threshold keeps those that pass, and names those that it could not test', async () => {
    const where = [{ metric: 'ltv', comparison: '>', value: 50 }];
    const { rows, notes } = await resultOf('get_table', { metric: ['equity_ratio'], where, order: 'lowest' });
    expect(rows).toEqual([['1', 'Provgården', '2025Q3', '40 % p2', expect.stringMatching(/^55 %/)]]);
    expect(notes.join(' ')).toMatch(/1 of the 2 .*Tystberga/);
  });

  test('a table is a fraction of the rows, and a result that is cut says how to go on', async () => {
    const { metrics } = await resultOf('list_metrics');
    const metric = metrics.slice(0, 50).map(({ key }) => key);
    const [first, table] = [await resultOf('get_figures', { metric }), await resultOf('get_table', { metric })];
    expect(first).toMatchObject({ total: 150, next_offset: 100, cut: expect.stringContaining('offset 100') });
    const rest = await resultOf('get_figures', { metric, offset: 100 });
    expect([rest.rows.length, rest.cut, table.cut]).toEqual([50, undefined, undefined]);
    expect(JSON.stringify(table).length).toBeLessThan(JSON.stringify([first, rest]).length / 5);
  });

  test.each([
    ['get_table', { metric: ['luck'] }, 'list_metrics'],
    ['get_rows', { company: 'Zebra Inc.' }, 'list_companies'],
    ['get_table', { metric: ['ltv'], group: ['mine'] }, 'There is no group "mine"'],
    ['search', { query: 'hyra', period: 'spring' }, 'argument period'],
    ['get_page', { company: 'Testhus', page: 9 }, 'has 3 pages'],
    ['get_page', { file: 'report.pdf', page: 1 }, '3 files fit'],
  ])('an error of %s names no command: %j', async (name, input, advice) => {
    const { isError, content } = await call(name, input);
    expect([isError, content[0].text]).toEqual([true, expect.stringContaining(advice)]);
    expect(content[0].text).not.toContain('`kvartal');
  });

  test('the picture of a photograph is made small enough for a client', { tags: ['long'] }, async () => {
    const id = await storeFile(services, await photographPdf());
    await ingestDirectly(services, { filename: 'cover.pdf' }, async () => id);
    expect((await pageImage(services, id, 1)).length).toBeGreaterThan(2 ** 20);
    const result = await call('get_page', { file: 'cover.pdf', page: 1, picture: true });
    expect(result.content[1].mimeType).toBe('image/jpeg');
    expect(JSON.stringify(result).length).toBeLessThan(2 ** 20);
  });
});

test(
  'a search indexes its own reports first, waits only so long, and the server does the rest',
  { tags: ['long'] },
  async () => {
    const services = await newServices();
    await extract(
      services,
      report({ year: 2024, more: ['# Utsikter\n\nBolaget planerar att bygga en simhall vid hamnen.'] }),
    );
    const slow = await extract(services, report({ company: 'Provgården' }));
    await extract(services, report({ company: 'Tystberga', quarter: 2 }));
    // One report's file takes as long to arrive as the test wants.
    let release;
    const held = new Promise((resolve) => (release = resolve));
    const { blobs } = services;
    services.blobs = { ...blobs, get: async (key) => (key === slow.report_id && (await held), blobs.get(key)) };
    const api = await served(services);
    later(release);
    const call = await overHttp(api);

    const searching = call('search', { query: 'Testhus simhall' });
    expect((await searching).structuredContent).toMatchObject({
      passages: expect.arrayContaining([expect.objectContaining({ page: 3 })]),
      unindexed_reports: 2,
      notes: [expect.stringContaining('2 reports are not yet searchable')],
    });
    const [asked, searched] = await Promise.all([
      api.post('/ask', { question: 'Varför bygger Testhus en simhall?' }),
      fetch(`${api.url}/api/v1/search`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{"query":"simhall"}',
      }),
    ]);
    expect(asked.body.notes).toContainEqual(expect.stringContaining('2 reports are not yet searchable'));
    expect(searched.headers.get('unindexed-reports')).toBe('2');
    release();
    await expect.poll(() => query(services, 'select from raw.indexed_reports'), PATIENTLY).toHaveLength(3);
  },
);

test('`kvartal mcp` indexes what is left without being asked', { tags: ['long'] }, async () => {
  const env = await newStore();
  const services = open(env);
  await extract(services, report());
  await services.close();
  const args = [path.join(ROOT, 'bin/kvartal.js'), 'mcp'];
  await connected(new StdioClientTransport({ command: process.execPath, args, env, cwd: scratch() }));
  const indexed = async () => (await kvartal(env, 'sql', 'select report_id from raw.indexed_reports', '--json')).lines;
  await expect.poll(indexed, { ...PATIENTLY, interval: 2000 }).toHaveLength(1);
});
