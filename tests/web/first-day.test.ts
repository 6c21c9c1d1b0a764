// @module-tag long
// The three ways in from the empty page, and the coverage grid.
import { describe, expect, test } from 'vitest';
import { saveCompanies } from '../../steps/companies/save.js';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { mfnSite, recentQuarter, release } from '../support/mfn.ts';
import { report } from '../support/reports.ts';
import { later, newServices, query } from '../support/store.ts';

const labelOf = ({ year, quarter }) => `${year}Q${quarter}`;

describe.skipIf(!findChromium())('from the empty page', { timeout: 300_000 }, () => {
  test('the examples are loaded, said to be there in every view, and removed', async () => {
    const { newTab, problems } = await browse(await newServices());
    const { page, open, button, sees } = await newTab();
    await open('');
    await button('Load the examples').click();
    await sees('main tbody', /Påhitta/);
    await open('review');
    await page.reload();
    await button('Remove the examples').click();
    await button('Remove', 'dialog').click();
    await page.waitForSelector('#examples-strip', { state: 'detached' });
    await open('peers');
    await sees('h1', 'No figures yet');
    expect(problems).toEqual([]);
  });

  test('a PDF is chosen, and the gaps after it are filled by keyboard with a URL and with a file', async () => {
    const [oldest, middle, newest] = [2, 1, 0].map(recentQuarter);
    const site = await mfnSite({}, { '/middle.pdf': await report(middle) });
    const { newTab, problems } = await browse(await newServices());
    const { page, open, sees, choose } = await newTab();
    const cell = (quarter, state) => page.getByLabel(`Testhus Fastigheter ${labelOf(quarter)}: ${state}`);
    const giveUrl = async () => {
      await page.getByLabel("The PDF's URL").fill(`${site.url}/middle.pdf`);
      await page.keyboard.press('Enter');
    };
    await open('');
    await choose(['oldest.pdf', report(oldest)]);
    await sees('#runs', /Testhus Fastigheter/);
    await open('coverage');
    await cell(oldest, 'Stored').waitFor();

    await page.locator('main').getByRole('link', { name: 'Fetch reports' }).focus();
    for (const key of ['Tab', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
    await sees('#evidence', new RegExp(`${labelOf(middle)}[^]*Not looked for`));
    await giveUrl();
    await cell(middle, 'Stored').waitFor();

    await cell(newest, 'Not looked for').click();
    await giveUrl();
    await sees('#evidence [role=alert]', "another company's or period's");
    await choose(['newest.pdf', report(newest)]);
    await cell(newest, 'Stored').waitFor();
    expect(problems).toEqual([]);
  });

  test("a company's history is fetched, outlasts a reload, is stopped and resumed, and ends in a summary", async () => {
    const [newest, lacking, older, oldest] = [0, 1, 2, 3].map(recentQuarter);
    let letThrough;
    const gate = new Promise((resolve) => (letThrough = resolve));
    const site = await mfnSite(
      {
        testhus: {
          name: 'Testhus Fastigheter',
          releases: [release(newest, '/newest.pdf'), release(older, '/older.pdf'), release(oldest, '/oldest.pdf')],
        },
      },
      {
        '/newest.pdf': await report(newest),
        '/older.pdf': () => gate.then(() => report(older)),
        '/oldest.pdf': await report(oldest),
      },
    );
    const services = await newServices(site.env);
    await query(services, 'update raw.companies set ir_url = null');
    await saveCompanies(services, [{ name: 'Testhus Fastigheter', mfn_slug: 'testhus' }]);
    const { newTab, problems } = await browse(services);
    later(letThrough);
    const { page, open, button, sees } = await newTab();
    await open('');
    await page.getByLabel('Whose reports').selectOption('some');
    await page.getByLabel('Find a company').fill('testh');
    await page.getByLabel('Testhus Fastigheter').check();
    await page.getByLabel('Starting year').selectOption(String(oldest.year));
    await button('Fetch').click();
    await sees('.backfill', /Fetching reports[^]*\d+ of \d+ quarters/);

    await open('peers');
    await sees('main tbody', /Testhus/);
    await page.reload();
    await sees('.fetch-strip', /[1-9]\d* of \d+ quarters/);
    await page.getByRole('link', { name: 'Fetching reports' }).click();
    await button('Stop').click();
    await sees('.backfill', 'The fetch is stopped');
    letThrough();
    await button('Resume').click();
    await sees('.backfill', /The fetch is done[^]*Read[^]*Not found[^]*Testhus Fastigheter/);

    await page.getByRole('link', { name: 'Coverage and gaps' }).click();
    await page.getByLabel(`${labelOf(lacking)}: Not found`).waitFor();
    expect(await page.locator('#coverage .stored').count()).toBe(3);
    expect(problems).toEqual([]);
  });
});
