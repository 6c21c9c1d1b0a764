// @module-tag long
import { describe, expect, test } from 'vitest';
import { commitmentsOf, ratingsOf } from '../../steps/commitments/load.js';
import { decideCommitment, decideRating } from '../../steps/commitments/review.js';
import { openMart } from '../../steps/mart/open.js';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { readAs } from '../support/quoted.ts';
import { report } from '../support/reports.ts';
import { extract, newServices } from '../support/store.ts';

describe.skipIf(!findChromium())('commitments and ratings in a browser', () => {
  test('each opens from its decision, with its quote as text, and is corrected, rejected and restored', async () => {
    const services = await newServices({ KVARTAL_TIERS: 'layout' });
    const { report_id } = await extract(services, report());
    const filed = { report_id, company_id: 'testhus-fastigheter' };
    await readAs(services, filed, [{ metric: 'ltv', high: 65 }], [{ agency: 'sp', rating: 'BBB', outlook: 'stable' }]);
    const mart = await openMart(services);
    await decideCommitment(services, (await commitmentsOf(mart))[0].commitment_id, { action: 'confirm' });
    await decideRating(services, (await ratingsOf(mart))[0].rating_id, { action: 'confirm' });
    const { newTab, problems } = await browse(services);
    const { page, open, sees } = await newTab();
    await open('decisions');

    await page.click('#decisions .link:has-text("Covenant")');
    await sees('#evidence blockquote', 'Belåningsgraden får <b>inte</b> överstiga 65 procent.');
    await page.waitForSelector('#evidence img');
    await page.fill('#evidence input[name=low]', '70');
    await page.keyboard.press('Enter');
    await sees('#evidence .error', /no lower limit above/);
    await page.fill('#evidence input[name=low]', '50');
    await page.keyboard.press('Enter');
    await sees('#evidence strong', '50–65 %');
    await page.click('#evidence button:has-text("Reject")');
    await sees('#evidence .tag', 'Rejected');
    await page.click('#evidence button:has-text("Undo")');
    await sees('#evidence .tag', 'Corrected');

    await page.click('#decisions .link:has-text("S&P")');
    await page.selectOption('#evidence select[name=outlook]', 'negative');
    await page.click('#evidence button.primary');
    await sees('#evidence strong', 'S&P BBB, negative outlook');
    expect(problems).toEqual([]);
  });
});
