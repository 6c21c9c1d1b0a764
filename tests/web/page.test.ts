import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formatDecimals } from '../../domain/display/format.js';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { HARD_PAGE, report } from '../support/reports.ts';
import { extract, newServices, query } from '../support/store.ts';

describe.skipIf(!findChromium())('in a browser', () => {
  test('a dropped PDF is read, checked and corrected, and the correction survives a forced re-extraction', async () => {
    const [services, pdf] = [await newServices(), await report()];
    const { newTab, problems } = await browse(services);
    const { page, open, button, sees } = await newTab();
    await open('latest');
    await sees('h1', 'No figures yet');
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new globalThis.DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'q3.pdf'));
        return transfer;
      },
      [...pdf],
    );
    await page.dispatchEvent('#top', 'drop', { dataTransfer });
    await page.getByRole('link', { name: 'Testhus Fastigheter' }).waitFor();

    await open('peers');
    const cell = page.locator('tbody td[data-metric=property_value] button');
    expect(await cell.innerText()).toContain('19,000');
    await cell.click();
    await page.waitForSelector('#evidence .page img');
    expect(await page.innerText('#evidence')).toMatch(/Förvaltningsfastigheter: 19.000[^]*q3.pdf, page 2/);
    await page.keyboard.press('e');
    await page.keyboard.type('19 234,5');
    await page.keyboard.press('Enter');
    await page.waitForSelector('#evidence .big.corrected');

    expect((await extract(services, pdf, { force: true })).cached).toBe(false);
    await page.reload();
    expect(await cell.innerText()).toMatch(/19,23[45]/);
    expect(
      await query(
        services,
        `select value, origin from marts.metric_facts where metric = 'property_value' and quarter = '2025Q3'`,
      ),
    ).toEqual([{ value: 19_234_500_000, origin: 'corrected' }]);
    await page.getByText('Export').click();
    const [download] = await Promise.all([page.waitForEvent('download'), button('CSV').click()]);
    expect(fs.readFileSync(await download.path(), 'utf8')).toContain(',19234.5,');
    expect(problems).toEqual([]);
  });

  test('the queue is worked by keyboard, behind the token, and markup in a name stays text', async () => {
    const [token, company] = ['a-token-of-some-length', '=<img src=x onerror=alert(1)>'];
    const services = await newServices({ KVARTAL_API_TOKEN: token });
    await extract(services, report({ more: [HARD_PAGE] }), { company, overrides: true, source: '<b>x</b>.pdf' });
    const { newTab, problems } = await browse(services);
    const { page, open, button, sees } = await newTab();
    await open('review');
    await page.fill('input[type=password]', token.replace('-', '–'));
    await page.keyboard.press('Enter');
    await page.reload();
    await sees('[role=alert]', 'a dash from a word processor');
    await page.fill('input[type=password]', token);
    await page.keyboard.press('Enter');
    await page.waitForSelector('#queue');
    await page.keyboard.press('j');
    await page.waitForSelector('#evidence .page img');
    expect(await page.innerText('#evidence')).toContain(company);
    await page.keyboard.press('1');
    await button('Apply').press('Enter');
    await page.getByText('Nothing to review').waitFor();
    await open('peers');
    await page.getByRole('link', { name: company }).click();
    await page.locator('main').getByRole('link', { name: 'Reports' }).click();
    await page.getByText('<b>x</b>.pdf').or(page.getByText('b>.pdf')).first().waitFor();
    expect([await page.locator('main img, main table b').count(), problems]).toEqual([0, []]);

    await open('ask');
    await page.fill('main input', 'Hur många anställda?');
    await page.keyboard.press('Enter');
    await page.locator('main .link').first().click();
    await page.waitForSelector('#evidence .page img');
  });
});

test('a half is rounded away from zero, though the nearest binary number lies under it', () => {
  expect([formatDecimals(113.725, 2), formatDecimals(-113.725, 2, 'sv'), formatDecimals(-0.01, 1)]).toEqual([
    '113.73',
    '−113,73',
    '0.0',
  ]);
});
