// @module-tag long
import { deflateSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { PDFDocument } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { isPublicAddress } from '../../adapters/http.js';
import { pageImage } from '../../steps/review/reports.js';
import { report } from '../support/reports.ts';
import { site } from '../support/servers.ts';
import { extract, fileWith, kvartal, newServices, newStore } from '../support/store.ts';

/** A one-page PDF whose page runs a content stream `times` over. */
async function pdfRunning(content, times) {
  const document = await PDFDocument.create();
  const stream = document.context.register(
    document.context.stream(deflateSync(content, { level: 1 }), { Filter: 'FlateDecode' }),
  );
  document.addPage().node.set(document.context.obj('Contents'), document.context.obj(Array(times).fill(stream)));
  return Buffer.from(await document.save());
}

test.each([
  [
    'size',
    { KVARTAL_MAX_FILE_MB: '0.1' },
    async () => Buffer.concat([await report(), Buffer.alloc(200_000)]),
    'KVARTAL_MAX_FILE_MB',
  ],
  ['pages', { KVARTAL_MAX_PAGES: '2' }, () => report({ more: ['En sida till.'] }), 'has 3 pages; the limit is 2'],
  [
    'glyphs',
    { KVARTAL_MAX_PAGE_GLYPHS: '2000' },
    () => report({ more: ['Många ord om allt. '.repeat(120)] }),
    'Page 3 has more than the limit of 2000 glyphs',
  ],
  [
    'memory',
    { KVARTAL_WORKER_MEMORY_MB: '400' },
    () => pdfRunning(Buffer.alloc(100e6, ' '), 40),
    'KVARTAL_WORKER_MEMORY_MB',
  ],
])('a PDF past the limit on %s costs only that file', async (_name, settings, make, message) => {
  const { lines } = await kvartal(
    await newStore(settings),
    'extract',
    fileWith('bad.pdf', await make()),
    fileWith('good.pdf', await report()),
    '--json',
  );
  expect(lines.map(({ error, signal }) => error ?? signal)).toEqual([expect.stringContaining(message), 'clean']);
});

test('a PDF that hangs its worker costs only that file', async () => {
  // Each form draws the next one ten times, twelve deep.
  const document = await PDFDocument.create();
  let resources = {};
  for (let depth = 0; depth < 12; depth++) {
    const form = document.context.stream(depth ? '/X Do '.repeat(10) : 'BT (x) Tj ET', {
      Subtype: 'Form',
      BBox: [0, 0, 1, 1],
      Resources: resources,
    });
    resources = { XObject: { X: document.context.register(form) } };
  }
  const { node } = document.addPage();
  node.set(document.context.obj('Resources'), document.context.obj(resources));
  node.set(document.context.obj('Contents'), document.context.register(document.context.stream('/X Do '.repeat(10))));
  const files = [fileWith('slow.pdf', await document.save()), fileWith('good.pdf', await report())];
  const { lines } = await kvartal(await newStore({ KVARTAL_DOCUMENT_SECONDS: '8' }), 'extract', ...files, '--json');
  expect(lines.map(({ error, signal }) => error ?? signal)).toEqual([
    expect.stringContaining('KVARTAL_DOCUMENT_SECONDS'),
    'clean',
  ]);
});

test('a page too large to draw, and an archive that expands too far, are refused', async () => {
  const services = await newServices({ KVARTAL_MAX_PAGE_MEGAPIXELS: '0.1', KVARTAL_MAX_EXPANDED_MB: '1' });
  await expect(pageImage(services, (await extract(services, report())).report_id, 1)).rejects.toThrow(
    'KVARTAL_MAX_PAGE_MEGAPIXELS',
  );
  await expect(
    services
      .workers()
      .run('document', { filename: 'a.docx', bytes: zipSync({ 'word/document.xml': new Uint8Array(5e6) }) }),
  ).rejects.toThrow('KVARTAL_MAX_EXPANDED_MB');
});

test('a PDF that is protected by a certificate is called so', async () => {
  const document = await PDFDocument.create();
  document.addPage();
  const handler = { Filter: 'Adobe.PubSec', SubFilter: 'adbe.pkcs7.s5', V: 4, Length: 128 };
  document.context.trailerInfo.Encrypt = document.context.register(document.context.obj(handler));
  const pdf = Buffer.from(await document.save({ useObjectStreams: false }));
  expect((await extract(await newServices(), pdf)).error).toContain('protected by a certificate');
});

describe('downloads', () => {
  test('have limits on size, time and redirects', async () => {
    const server = await site({
      '/endless': (_request, response) => void response.writeHead(200).write(Buffer.alloc(3e6)),
      '/silent': (_request, response) => void response.writeHead(200).write('%PDF-'),
      '/loop': { status: 302, headers: { location: '/loop' } },
      '/file': { status: 302, headers: { location: 'file:///report.pdf' } },
    });
    const http = await (await newServices({ KVARTAL_MAX_FILE_MB: '1', KVARTAL_DOWNLOAD_SECONDS: '1' })).http();
    const messages = {
      '/endless': 'limit of 1 MB',
      '/silent': 'more than 1 s',
      '/loop': 'redirects more than 5 times',
      '/file': 'not an http or https address',
      '/gone': 'HTTP 404',
    };
    for (const [path, message] of Object.entries(messages))
      await expect(http.get(server.url + path)).rejects.toThrow(message);
  });

  test('refuse a private address, by number or by name, without connecting', async () => {
    const [server, services] = [await site({ '/': 'hello' }), await newServices({ KVARTAL_ALLOW_PRIVATE_URLS: '' })];
    const http = await services.http();
    for (const url of [server.url, server.url.replace('127.0.0.1', 'localhost')])
      await expect(http.get(url)).rejects.toThrow('KVARTAL_ALLOW_PRIVATE_URLS');
    expect(server.requests).toEqual([]);
    expect(
      ['10.1.2.3', '192.168.0.1', '169.254.1.1', '::1', '::ffff:127.0.0.1', 'fd00::1', '100.64.0.1', '8.8.8.8'].filter(
        isPublicAddress,
      ),
    ).toEqual(['8.8.8.8']);
  });
});
