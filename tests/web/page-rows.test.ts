// @module-tag long
import { beforeAll, describe, expect, test } from 'vitest';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { loadWithRows } from '../support/printed-rows.ts';
import { forFile, newServices } from '../support/store.ts';

describe.skipIf(!findChromium())('printed rows in a browser', () => {
  let newTab, problems;

  beforeAll(() =>
    forFile(async () => {
      const services = await newServices({ KVARTAL_TIERS: 'layout' });
      await loadWithRows(services, 2, 23);
      await loadWithRows(services, 3, 35);
      ({ newTab, problems } = await browse(services));
    }),
  );

  test('a row is found, drawn, opened on its page and corrected', async () => {
    const { page, open, sees } = await newTab();
    await open('company?id=testhus-fastigheter&tab=rows&basis=ytd');
    await page.fill('input[name=words]', 'snö');
    await page.keyboard.press('Enter');
    await expect.poll(() => page.locator('tr[data-series]').count(), { timeout: 10_000 }).toBe(1);
    await page.click('tr[data-series] th button');
    await sees('.chart figcaption', /snöröjning[^]*35/);
    await page.click('tr[data-series] td:last-child button');
    await sees('#evidence .big', '-35 MSEK');
    await page.waitForSelector('#evidence img');
    await page.locator('#evidence input.grow').first().fill('-36');
    await page.keyboard.press('Enter');
    await sees('tr[data-series] td:last-child button', '-36');
    expect(problems).toEqual([]);
  });

  test('an empty cell offers the nearest rows', async () => {
    const { page, open, sees } = await newTab();
    await open('company?id=testhus-fastigheter&figure=2025-09-30,ltv,instant');
    await sees('#evidence .cause', /It was not found in the report\./);
    await page.click('#near-rows .link');
    await sees('#evidence .big', '53.5 %');
    expect(problems).toEqual([]);
  });
});
