// @module-tag long
// Settling a figure from the report's own pages, and what the page says where it has no figure.
import fs from 'node:fs';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { PATIENTLY } from '../support/api.ts';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { report } from '../support/reports.ts';
import { extract, forFile, newServices } from '../support/store.ts';

const UNKNOWN_ROWS = `
  # Övrigt

  ^Tkr | 2025-09-30 | 2024-09-30
  Slantar i skrinet | 412 300 | 398 100
  Skramlet i burken | 5 200 | 4 900

  Bolagets likvida medel redovisas i skrinet, som vid periodens slut rymde 1 412 askar.`;

describe.skipIf(!findChromium())('reading reports in a browser', () => {
  let api, newTab, problems, testhus;
  const CASH = { company: 'testhus-fastigheter', period: '2025-09-30', metric: 'cash', basis: 'instant' };
  const openCash = 'company?id=testhus-fastigheter&figure=2025-09-30,cash,instant';

  beforeAll(() =>
    forFile(async () => {
      const services = await newServices();
      testhus = await report({ more: [UNKNOWN_ROWS], lastYear: '780' });
      await extract(services, testhus, { source: 'testhus.pdf' });
      await extract(services, await report({ year: 2024, rent: '800' }), { source: 'last-year.pdf' });
      await extract(services, await report({ company: 'Eurohus', unit: 'MEUR' }), { source: 'eurohus.pdf' });
      await extract(services, await report({ company: 'Castellum' }), { source: 'castellum.pdf' });
      ({ api, newTab, problems } = await browse(services));
    }),
  );
  afterEach(() => expect(problems.splice(0)).toEqual([]));

  test("a figure with no candidate opens on the page that names it, and a click there settles it in the table's unit", async () => {
    const { open, button, sees } = await newTab();
    await open(openCash);
    await sees('#evidence .cause', /Click its number|click its number/);
    await sees('#evidence .naming', 'It is named on p. 3');
    await button('Slantar i skrinet · 2024-09-30: 398 100').click();
    await sees('#evidence .preview', /398.1 MSEK[^]*another period/);
    await button('Slantar i skrinet · 2025-09-30: 412 300').click();
    await sees('#evidence .preview', /412.3 MSEK\s*Use this number/);
    expect(await api.get('/decisions')).toEqual([]);
    await button('Use this number').click();
    await sees('#evidence .big', '412.3 MSEK');
    const { fact } = await api.get(`/evidence?${new URLSearchParams(CASH)}`);
    expect(fact).toMatchObject({
      value: 412.3e6,
      report: 'testhus.pdf',
      page: 3,
      label: 'Slantar i skrinet',
      printed: '412 300',
    });
    await button('Undo', '#toast').click();
    await sees('#evidence .big', 'No value');
  });

  test("a place must be a printed number of the company's own report", async () => {
    const { report_id } = await api.get(`/evidence/pages?${new URLSearchParams(CASH)}`);
    const numbers = await api.get(`/reports/${report_id}/pages/3/numbers`);
    const pick = (more, box) =>
      api.call('POST', '/corrections', { ...CASH, ...more, action: 'pick', place: { report_id, page: 3, box } });
    expect((await pick({}, [1, 2, 3, 4])).status).toBe(400);
    expect((await pick({ company: 'eurohus' }, numbers[0].box)).status).toBe(400);
  });

  test('a report is paged through by buttons, keys and number, and downloaded', async () => {
    const { page, open, button, sees } = await newTab();
    const shows = (number) => page.waitForSelector(`#evidence img[alt="Page ${number}"]`);
    await open('reports');
    await button('testhus.pdf').click();
    await sees('.page-bar', 'of 3');
    await button('Next page', '#evidence').click();
    await shows(2);
    await page.keyboard.press(',');
    await shows(1);
    await page.getByLabel('Page number').fill('99');
    await page.keyboard.press('Enter');
    await shows(3);
    const [file] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
    expect(file.suggestedFilename()).toBe('testhus.pdf');
    expect(fs.readFileSync(await file.path()).equals(Buffer.from(testhus))).toBe(true);
  });

  test('a restated line opens the report that restates it', async () => {
    const { page, open, sees } = await newTab();
    const { report_id } = await api.get(`/evidence/pages?${new URLSearchParams(CASH)}`);
    await open('company?id=testhus-fastigheter&tab=brief');
    const [picture] = await Promise.all([
      page.waitForRequest(/\/files\/\w+\/pages\//),
      page.getByRole('button', { name: /^Restated: Rental income/ }).click(),
    ]);
    expect(picture.url()).toContain(report_id);
    await sees('#evidence .cause', 'Restated to 780 MSEK');
  });

  test("Peers' export keeps euros apart, and waits for the table that is on its way", async () => {
    const { page, open, button, sees } = await newTab();
    await open('peers?columns=rental_income&basis=quarter');
    await sees('tbody', 'Eurohus');
    const held = [];
    await page.route('**/peer-table*', (route) => held.push(route));
    await page.getByLabel('Basis of flows').selectOption('ytd');
    await page.getByText('Export', { exact: true }).click();
    const sent = [];
    page.on('request', (request) => request.url().endsWith('/export') && sent.push(request.postDataJSON()));
    await button('CSV').dispatchEvent('click');
    await expect.poll(() => held.length, PATIENTLY).toBe(1);
    expect(sent).toEqual([]);
    await held[0].continue();
    await Promise.all([page.waitForEvent('download'), button('CSV').click()]);
    const amounts = (name) => {
      const row = sent[0].rows.find(({ Company }) => Company === name);
      return [row['Rental income, MSEK'], row['Rental income, MEUR']];
    };
    expect([...amounts('Eurohus'), ...amounts('Castellum')]).toEqual([null, 900, 900, null]);
  });

  test('an empty valuation says why, Back keeps the sort, and a ticker finds its company', async () => {
    const { page, open, sees } = await newTab();
    await open('peers?columns=rental_income,nrv_discount_pct');
    await page.getByRole('button', { name: /^Rental income/ }).click();
    await page.locator('td[data-metric=nrv_discount_pct] button').first().click();
    await sees('#evidence .cause', 'There is no share price. Import prices under Manage.');
    await page.goBack();
    await page.waitForSelector('#evidence', { state: 'hidden' });
    expect(page.url()).toContain('sort=rental_income');
    const { companies } = await api.get('/peer-table?metric=ltv&find=cast');
    expect(companies.map(({ company }) => company)).toEqual(['Castellum']);
  });

  test('Back finds the question and its answer', async () => {
    const { page, open, button, sees } = await newTab();
    await open('ask');
    await page.getByLabel('Question').fill("What is Castellum's equity ratio?");
    await button('Ask').click();
    await sees('.answer', '40');
    await page.getByRole('link', { name: 'Peers' }).click();
    await sees('h1', 'Peers');
    await page.goBack();
    await sees('.answer', '40');
    expect(await page.getByLabel('Question').inputValue()).toBe("What is Castellum's equity ratio?");
  });

  test('a declined question offers one that a click answers, and the next builds on it', async () => {
    const { page, open, button, sees } = await newTab();
    await open('ask');
    await page.getByLabel('Question').fill('Castellum equity ratio in Norway');
    await button('Ask').click();
    await page.locator('.answer .link').click();
    await sees('.answer', /Equity ratio, 2025Q\d: 40/);
    await page.getByLabel('Question').fill('and total assets?');
    await button('Ask').click();
    await sees('.answer', /Castellum, Total assets/);
  });
});
