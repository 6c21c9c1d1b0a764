import fs from 'node:fs';
import path from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { extractDirectly } from '../../functions/run-directly.js';
import { storeFile } from '../../steps/read/files.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { browse } from '../support/browser.ts';
import { findChromium, SHARED } from '../support/machine.ts';
import { example, extract, newServices, query } from '../support/store.ts';

const pagesOf = async (page) => (await PDFDocument.load(await page.pdf({ format: 'A4' }))).getPageCount();

describe.skipIf(!findChromium())('the note', { tags: 'long' }, () => {
  test('is copied with its table and links, which lead to the cited page, and prints alone', async () => {
    const services = await newServices();
    await extract(services, fs.readFileSync(example('pahitta-2025Q3')));
    const { newTab, problems } = await browse(services);
    const { page, open, button, sees } = await newTab({ permissions: ['clipboard-read', 'clipboard-write'] });
    await open('latest');
    await sees('.take .opening', /^Income from property management was/);
    await sees('[data-metric=net_profit] .changes', /^70 MSEK a year earlier/);
    await button('Copy for mail').click();
    const html = await page.evaluate(async () =>
      (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
    );
    expect(html).toMatch(/<td[^>]*>Rental income<\/td><td[^>]*>Jul–Sep<\/td>/);
    expect(await pagesOf(page)).toBe(1);

    await page.goto(/href="([^"]+)"/.exec(html)[1].replace(/&(amp|#38);/g, '&'));
    await page.locator('main img').waitFor();
    expect(problems).toEqual([]);
  });

  test.skipIf(!SHARED)('prints on one A4 page for each property report, in both languages', async () => {
    const services = await newServices();
    const folders = ['outlook', 'property', 'published'].map((name) => path.join(SHARED, 'corpus', name));
    const files = folders
      .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
      .filter(
        (file) => file.endsWith('.pdf') && /"commitments"/.test(fs.readFileSync(file.replace(/pdf$/, 'json'), 'utf8')),
      );
    for (const source of files)
      await extractDirectly(services, { source }, () => storeFile(services, fs.readFileSync(source)));
    await buildMarts(services);
    const { api, newTab } = await browse(services);
    const { page } = await newTab();
    const reports = await query(
      services,
      'select company_id, period_end from raw.reports where company_id is not null',
    );
    expect(reports.length).toBeGreaterThan(15);
    for (const { company_id, period_end } of reports)
      for (const language of ['en', 'sv']) {
        await page.goto(
          `${api.url}/api/v1/brief?company=${company_id}&period=${period_end}&language=${language}&format=html`,
        );
        expect.soft(await pagesOf(page), `${company_id} ${period_end} ${language}`).toBe(1);
      }
  });
});
