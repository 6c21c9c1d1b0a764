// @module-tag long
// The views with several companies: the sector corpus when it is there, and otherwise the examples.
import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { setGroup } from '../../dist/steps/companies/groups.js';
import { PATIENTLY } from '../support/api.ts';
import { browse } from '../support/browser.ts';
import { findChromium, ROOT, SHARED } from '../support/machine.ts';
import { forFile, kvartal, newStore, open as openStore, query } from '../support/store.ts';

describe.skipIf(!findChromium())("an analyst's desk", () => {
  let page, open, problems, companies;
  const names = () => page.locator('tbody th a').allInnerTexts();
  const focused = () => page.evaluate(() => globalThis.document.activeElement.dataset.focus);

  beforeAll(() =>
    forFile(async () => {
      const env = await newStore();
      await kvartal(env, 'extract', SHARED ? path.join(SHARED, 'corpus/sector') : path.join(ROOT, 'examples'));
      const services = openStore(env);
      companies = await query(
        services,
        'select company, company_id as id from marts.company_latest_metrics order by 1',
      );
      await setGroup(services, 'watchlist', [companies[0].id, companies[1].id], true);
      ({ page, open, problems } = await browse(services, { bypassCSP: true }));
    }),
  );

  test('peers opens on every company; search, groups and columns narrow it, and the export is what is on screen', async () => {
    await open('peers');
    await expect.poll(names, PATIENTLY).toHaveLength(companies.length);
    await page.getByLabel('Group').selectOption('watchlist');
    await expect.poll(names, PATIENTLY).toHaveLength(2);
    await page.getByText('Columns').click();
    await page.getByLabel('Total assets').check();
    await page.waitForSelector('td[data-metric=total_assets]');
    await page.getByLabel('Find a company').fill(companies[1].company.slice(0, 5));
    await page.reload();
    await expect.poll(names, PATIENTLY).toEqual([companies[1].company]);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByLabel('Export').selectOption('csv'),
    ]);
    expect(
      fs
        .readFileSync(await download.path(), 'utf8')
        .trim()
        .split('\n'),
    ).toEqual([
      expect.stringContaining('Total assets'),
      expect.stringContaining(companies[1].company),
      expect.stringContaining('Median'),
    ]);
  });

  test('focus survives sorting and Esc, and a chart is one tab stop', async () => {
    await open('peers');
    await page.locator('[data-focus="sort ltv"]').press('Enter');
    await page.waitForSelector('th[aria-sort]');
    expect(await focused()).toBe('sort ltv');
    const cell = `${companies[0].id} net_operating_income`;
    await page.locator(`[data-focus="${cell}"]`).press('Enter');
    await page.waitForSelector('#evidence .big');
    await page.keyboard.press('Escape');
    expect(await focused()).toBe(cell);

    await open(`company?id=${companies[0].id}&tab=charts`);
    await page.locator('svg[data-focus="Rental income"]').press('ArrowLeft');
    await page.keyboard.press('Enter');
    await page.getByText('The sum that proves it').waitFor();
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('Net operating income');
  });

  test('no view has a serious fault of accessibility, and no name breaks mid-word on a phone', async () => {
    const company = `company?id=${companies[0].id}`;
    const views = {
      peers: '.scatter',
      [company]: 'tr[data-metric]',
      [`${company}&tab=statements`]: 'tr.total',
      [`${company}&tab=charts`]: '.charts',
      [`${company}&tab=reports`]: '.list',
      review: 'h1:text-matches("eview")',
      reports: 'main dl',
      add: '.drop',
      ask: 'main form',
    };
    await page.evaluate(axe.source);
    const faults = async () =>
      (await page.evaluate(() => globalThis.axe.run())).violations
        .filter(({ impact }) => ['serious', 'critical'].includes(impact))
        .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    for (const [view, drawn] of Object.entries(views)) {
      await open(view);
      await page.waitForSelector(drawn);
      expect([view, await faults()]).toEqual([view, []]);
    }
    await open('peers');
    await page.locator('tbody td[data-metric=ltv] button').first().click();
    await page.waitForSelector('#evidence .page img');
    expect(await faults()).toEqual([]);

    await page.setViewportSize({ width: 360, height: 700 });
    const linesPerWord = await page.$$eval('tbody th a', (links) =>
      links.map((link) => link.getClientRects().length / link.textContent.split(' ').length),
    );
    expect([Math.max(...linesPerWord) <= 1, problems]).toEqual([true, []]);
  });
});
