// @module-tag long
import { beforeAll, describe, expect, test } from 'vitest';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { loadPromisingCompanies } from '../support/promising-companies.ts';
import { forFile, newServices } from '../support/store.ts';

const NAMES = 'tbody th a';

describe.skipIf(!findChromium())('commitments and ratings in a browser', () => {
  let newTab, problems;

  beforeAll(() =>
    forFile(async () => {
      const services = await newServices({ KVARTAL_TIERS: 'layout' });
      await loadPromisingCompanies(services);
      ({ newTab, problems } = await browse(services));
    }),
  );

  test('the company page shows ratings, headroom, guidance and targets, which open their quotes', async () => {
    const { page, open, sees, button } = await newTab();
    await open('company?id=testhus-fastigheter&tab=credit');
    await sees('[data-agency=moodys]', /Baa2[^]*raised from Baa3/);
    await sees('#limits', /values can fall 20 %[^]*the average rate can rise 200 bp[^]*Target, equity/);
    await button('Covenant, loan-to-value ratio').click();
    await sees('#evidence', /Belåningsgraden får vara högst 60 procent/);
    await page.click('[data-agency=moodys]');
    await sees('#evidence', /Baa2 från Baa3/);
    await open('company?id=testhus-fastigheter&tab=outlook');
    await sees('#guidance', /1,200 MSEK, raised from 1,150 MSEK\s+900 MSEK so far/);
    await sees('#target', /outcome 40 %[^]*<b>halva<\/b>/);
    await open('company?id=tystberga&tab=credit');
    await sees('main', /No rating was found in the report\. No covenant level was found/);
    expect(problems).toEqual([]);
  });

  test('Peers loads them only when they are chosen, and sorts and filters by them', async () => {
    const { page, open, sees } = await newTab();
    const asked = [];
    page.on('request', (request) =>
      asked.push(
        ...(request
          .url()
          .match(/\/(commitments|ratings)\?/)
          ?.slice(1) ?? []),
      ),
    );
    await open('peers?columns=ltv');
    await sees(NAMES, /^Provgården\nTesthus Fastigheter\nTystberga$/);
    expect(asked).toEqual([]);

    await page.getByText('Columns', { exact: true }).click();
    await page.getByLabel('Credit rating').check();
    await page.keyboard.press('Escape');
    await sees('[data-term=rating]', /^BB\+[^]*Baa2[^]*–/);
    expect(asked).toEqual(['ratings']);
    await page.locator('thead').getByRole('button', { name: 'Credit rating' }).click();
    await sees(NAMES, /^Testhus Fastigheter\nProvgården\nTystberga$/);

    await page.getByLabel('Filter', { exact: true }).selectOption('value_fall');
    await sees(NAMES, /^Provgården$/);
    await sees('tfoot', /63\.0\s+n = 1/);
    await page.getByRole('spinbutton').fill('5');
    await sees('.empty', /No company/);
    await page.getByRole('spinbutton').fill('25');
    await sees('[data-term=value_fall] span', /^20\n10$/);
    await page.locator('[data-term=value_fall] button').last().click();
    await sees('#evidence', /högst 70 procent/);
    expect(problems).toEqual([]);
  });

  test('Ask shows the answer with its quote', async () => {
    const { page, open, sees } = await newTab();
    await open('ask');
    await page.getByLabel('Question').fill('testhus rating');
    await page.keyboard.press('Enter');
    await sees('.answer', /Moody's Baa2, stable outlook, raised from Baa3/);
    await sees('.citation', /page 3[^]*Baa2 från Baa3/);
  });
});
