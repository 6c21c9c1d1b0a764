// @module-tag long
// Each view in a browser, wide and on a phone, with the fictional examples. One company has yet to report the last quarter.
import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { setGroup } from '../../steps/companies/groups.js';
import { PATIENTLY } from '../support/api.ts';
import { browse, PHONE } from '../support/browser.ts';
import { findChromium, ROOT } from '../support/machine.ts';
import { example, forFile, kvartal, newStore, open as openStore, query } from '../support/store.ts';

const QUARTERS = ['2024Q3', '2024Q4', '2025Q1', '2025Q2', '2025Q3'];
const REPORTS = [
  ...QUARTERS.map((quarter) => `pahitta-${quarter}`),
  'sagostad-2025Q2',
  'sagostad-2025Q3',
  'makebelieve-2025Q2',
];

describe.skipIf(!findChromium())("an analyst's desk", () => {
  let api, newTab, problems, makebelieve, pahitta, sagostad;
  const becomes = (read) => expect.poll(read, PATIENTLY);
  const isFocused = (locator) => locator.evaluate((element) => element === globalThis.document.activeElement);
  const millions = (value) => (value / 1e6).toLocaleString('en-GB');
  const textOf = async (download) => fs.readFileSync(await download.path(), 'utf8');

  beforeAll(
    () =>
      forFile(async () => {
        const env = await newStore();
        await kvartal(env, 'extract', ...REPORTS.map(example));
        const services = openStore(env);
        [makebelieve, pahitta, sagostad] = await query(
          services,
          'select company, company_id as id from marts.company_latest_metrics order by 2',
        );
        await setGroup(services, 'watchlist', [makebelieve.id, pahitta.id], true);
        ({ api, newTab, problems } = await browse(services, { bypassCSP: true }));
        await api.post('/corrections', { company: sagostad.id, period: '2025Q3', metric: 'ltv', action: 'confirm' });
      }),
    400_000,
  );
  afterEach(() => expect(problems.splice(0)).toEqual([]));

  test('Latest says who has reported, and gives each first take as `kvartal brief` does', async () => {
    const { page, open, button, sees } = await newTab();
    await open('latest');
    await sees('.head', /2025Q3[^]*2 of 3 are loaded/);
    await sees('#waiting', `${makebelieve.company}\nlatest 2025Q2`);
    await page.locator('#reported').getByText(pahitta.company).click();
    const brief = await api.get(`/brief?company=${pahitta.id}`);
    await sees('.take .title', brief.title);
    const [rent] = brief.sections[0].lines;
    const changes = await page.locator('.tile[data-metric=rental_income] .delta').allInnerTexts();
    expect([changes.length, rent.text]).toEqual([2, expect.stringContaining(`, ${changes.join(', ')} (`)]);
    const written = brief.sections
      .filter(({ key }) => key === 'segments' || key === 'watch')
      .flatMap(({ lines }) => lines);
    expect(await page.locator('.take li').allTextContents()).toEqual(
      expect.arrayContaining(written.map(({ text }) => text)),
    );
    const [download] = await Promise.all([page.waitForEvent('download'), button('Markdown').click()]);
    expect(await textOf(download)).toBe(String(await api.get(`/brief?company=${pahitta.id}&format=markdown`)));
    await page.click('.tile[data-metric=rental_income]');
    await sees('#evidence', `page ${rent.figures[0].source.page}`);
  });

  test('search, groups and columns narrow Peers, and Export gives what is on screen, but not for an arrow key', async () => {
    const { page, open } = await newTab();
    const names = () => page.locator('tbody th a').allInnerTexts();
    await open('peers');
    await becomes(names).toHaveLength(3);
    await page.getByLabel('Group').selectOption('watchlist');
    await becomes(names).toHaveLength(2);
    await page.getByText('Columns').click();
    await page.getByLabel('Total assets').check();
    await page.waitForSelector('td[data-metric=total_assets]');
    await page.getByLabel('Find a company').pressSequentially(pahitta.company.slice(0, 5));
    await page.reload();
    await becomes(names).toEqual([pahitta.company]);
    const asked = [];
    page.on(
      'request',
      (request) => /export|workbook/.test(request.url()) && asked.push(request.postDataJSON()?.format),
    );
    await page.getByText('Export').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    const [download] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('Enter')]);
    expect([asked, (await textOf(download)).trim().split('\n')]).toEqual([
      ['csv'],
      ['Total assets', pahitta.company, 'Median'].map((text) => expect.stringContaining(text)),
    ]);
  });

  test('focus survives sorting and Esc, and a chart is one tab stop', async () => {
    const { page, open, sees } = await newTab();
    await open('peers');
    const heading = page.locator('th button', { hasText: 'Occupancy' });
    await heading.press('Enter');
    await page.waitForSelector('th[aria-sort]');
    expect(await isFocused(heading)).toBe(true);
    const cell = page.locator('td[data-metric=net_operating_income] button').first();
    await cell.press('Enter');
    await page.waitForSelector('#evidence .big');
    await page.keyboard.press('Escape');
    await becomes(() => isFocused(cell)).toBe(true);

    await open(`company?id=${pahitta.id}&tab=charts`);
    await page.locator('.chart svg').first().press('ArrowLeft');
    await page.keyboard.press('Enter');
    await sees('#evidence', /Rental income[^]*2025Q2/);
    await page.keyboard.press('Escape');
    await page.waitForSelector('#evidence', { state: 'hidden' });
    await page.keyboard.press('Tab');
    expect(await isFocused(page.locator('.chart svg').nth(1))).toBe(true);
  });

  test("a company's sheet has headings and changes on request, and the panel does not hide the open cell", async () => {
    const { page, open, sees } = await newTab();
    await open(`company?id=${pahitta.id}`);
    await sees('tr.heading', /Earnings[^]*Properties[^]*Financing[^]*The share/);
    expect(await page.locator('.delta').count()).toBe(0);
    await page.getByLabel('Changes').selectOption('year');
    await sees('tr[data-metric=rental_income] td:last-child .delta', /^\+[\d.]+ %$/);
    const last = page.locator('tr[data-metric=rental_income] td:last-child');
    await last.locator('button').click();
    await page.waitForSelector('#evidence .big');
    const right = async (locator) => locator.evaluate((element) => element.getBoundingClientRect().right);
    await becomes(async () => (await right(last)) <= (await right(page.locator('.grid')))).toBe(true);
  });

  test("Credit, Segments and the maturity wall lay out the API's members, and a member opens its page", async () => {
    const { page, open, sees } = await newTab();
    const { tables } = await api.get(`/breakdowns?company=${pahitta.id}`);
    const membersOf = (kind) => tables.find(({ breakdown }) => breakdown === kind).members;
    const rungs = (kind) =>
      page.locator(`[data-breakdown=${kind}]`).first().locator('button > :first-child').allInnerTexts();
    await open(`company?id=${pahitta.id}&tab=credit`);
    await sees('.tile[data-metric=value_fall_to_ltv_60_pct] .amount', /\d/);
    expect(await rungs('debt_maturity')).toEqual(membersOf('debt_maturity').map(({ member }) => member));
    await page.click('[data-breakdown=debt_maturity] button');
    await sees('#evidence .big', millions(membersOf('debt_maturity')[0].value));
    await page.waitForSelector('#evidence .page img');

    await page.getByRole('link', { name: 'Segments' }).click();
    await sees(
      '.segments tbody th',
      membersOf('segment')
        .map(({ member }) => member)
        .join('\n'),
    );
    for (const kind of ['lease_expiry', 'tenant'])
      expect(await rungs(kind)).toEqual(membersOf(kind).map(({ member }) => member));

    await open('maturities');
    const { walls } = await api.get('/maturity-wall');
    const totals = async () =>
      (await page.locator('.wall tfoot td').allInnerTexts()).map((text) => Number(text.replaceAll(',', '')));
    await becomes(totals).toEqual(
      walls.flatMap(({ years }) => years.map(({ value }) => expect.closeTo(value / 1e6, 0))),
    );
    expect(walls.length).toBeGreaterThan(0);
  });

  test('prices, rates and groups are kept under Manage', async () => {
    const { page, open, button, sees, choose } = await newTab();
    await open('manage');
    await choose(['broken.csv', 'Datum;Namn;Kurs\n2025-11-03;Påhitta Fastigheter;118,40\nigår;Påhitta Fastigheter;1']);
    await sees('main .error', /Nothing was imported. Line 3: "igår" is not a date/);
    await choose(['prices.csv', fs.readFileSync(path.join(ROOT, 'examples/fictional-prices.csv'))]);
    await sees('#prices', /Påhitta[^]*118\.40 SEK/);
    const rates = { name: 'rates.csv', mimeType: '', buffer: Buffer.from('Date,USD,SEK\n2025-09-30,1.17,11.0565\n') };
    await page.locator('.drop input').last().setInputFiles(rates);
    await sees('main', 'Stored the rates from 2025-09-30');
    await open('peers?currency=EUR');
    await sees('td[data-metric=property_value]', '†');
    await sees('td[data-metric=nrv_discount_pct]', '2025-11-03');
    await open('manage');
    await button('Remove', '#prices tr:has-text("Påhitta")').click();
    await button('Remove', 'dialog').click();
    await becomes(() => api.get(`/prices?company=${pahitta.id}`)).toEqual([]);

    await page.getByRole('link', { name: 'Groups' }).click();
    await page.getByPlaceholder('Group').fill('Kontor & "lager"');
    await page.locator('select[name=company]').selectOption(sagostad.id);
    await button('Put in the group').click();
    await sees('#group-list', /Kontor & "lager"\s+Sagostad/);
    await page.getByLabel(`Take ${sagostad.company} out`).click();
    await becomes(() => page.innerText('#group-list')).not.toContain('Kontor');
  });

  test('on a phone the panel keeps focus, its picture is legible and zooms by keyboard, and Back closes it', async () => {
    const { page, open } = await newTab(PHONE);
    await open('peers');
    const cell = page.locator('td[data-metric=property_value] button').first();
    await cell.click();
    const width = () => page.locator('#evidence .page img').evaluate((image) => image.clientWidth);
    await becomes(width).toBeGreaterThan(600);
    const opened = await width();
    await page.locator('#evidence .page').press('+');
    await becomes(width).toBeGreaterThan(opened);
    await page.keyboard.press('-');
    await becomes(width).toBe(opened);
    for (const key of [...Array(30).fill('Tab'), ...Array(30).fill('Shift+Tab')]) {
      await page.keyboard.press(key);
      expect(await page.locator('#evidence :focus').count()).toBe(1);
    }
    await page.goBack();
    await page.waitForSelector('#evidence', { state: 'hidden' });
    await becomes(() => isFocused(cell)).toBe(true);
    expect(page.url()).toMatch(/#peers$/);
  });

  test('wherever a sheet stops, its fixed column covers no part of a number', async () => {
    const { page, open } = await newTab(PHONE);
    const cutCells = (grid) => {
      const [edge, ...cells] = [...grid.querySelector('tr').cells].map((cell) => cell.getBoundingClientRect());
      return cells.filter(({ left, right }) => left < edge.right - 2 && right > edge.right + 2).length;
    };
    for (const view of [`company?id=${pahitta.id}`, 'peers']) {
      await open(view);
      const grid = page.locator(view === 'peers' ? '.grid:has(tfoot)' : '.grid:has(.sheet)');
      await becomes(() => grid.evaluate(cutCells)).toBe(0);
      for (const left of [95, 170, 9999]) {
        await grid.evaluate((element, to) => (element.scrollLeft = to), left);
        await becomes(() => grid.evaluate(cutCells)).toBe(0);
        expect(await grid.evaluate((element) => element.scrollLeft)).toBeGreaterThan(0);
      }
    }
  });

  test.each([
    ['wide', {}],
    ['on a phone, in Swedish', { ...PHONE, locale: 'sv-SE' }],
  ])(
    'no view has a serious fault of accessibility, or is wider than the screen: %s',
    { timeout: 400_000 },
    async (_, options) => {
      const { page, open } = await newTab(options);
      const company = `company?id=${pahitta.id}`;
      const views = {
        latest: '.take .tile',
        maturities: '.wall',
        [company]: 'tr[data-metric]',
        [`${company}&tab=brief`]: '.take .tile',
        [`${company}&tab=statements`]: 'tr.total',
        [`${company}&tab=statements&layout=template`]: 'tr[data-line]',
        [`${company}&tab=credit`]: '[data-metric=liquidity]',
        [`${company}&tab=segments`]: '.segments',
        [`${company}&tab=charts`]: '.charts',
        [`${company}&tab=reports`]: '.actions',
        review: 'h1:text-matches("eview|ranska")',
        decisions: '#decisions',
        add: '#runs',
        ask: '.asking',
        manage: '[type=date]',
        'manage?tab=groups': '#group-list',
        'manage?tab=library': '.empty',
        coverage: '#coverage',
        fetch: '.fetch-form',
        reports: 'main dl',
      };
      async function faults() {
        const { violations } = await page.evaluate(() => globalThis.axe.run());
        const isTooWide = await page.$eval(
          'main',
          (main) => main.scrollWidth > main.clientWidth || main.clientWidth > globalThis.innerWidth,
        );
        const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact));
        return [...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), ...(isTooWide ? ['too wide'] : [])];
      }
      await open('');
      await page.evaluate(axe.source);
      for (const [view, drawn] of Object.entries(views)) {
        await open(view);
        await page.waitForSelector(drawn);
        expect.soft([view, await faults()]).toEqual([view, []]);
      }
      await page.click('.actions button');
      await page.waitForSelector('dialog');
      expect.soft(await faults()).toEqual([]);
      await open('peers');
      await page.waitForSelector('.scatter');
      expect.soft(await faults()).toEqual([]);
      const linesPerWord = await page.$$eval('tbody th a', (links) =>
        links.map((link) => link.getClientRects().length / link.textContent.split(' ').length),
      );
      expect.soft(Math.max(...linesPerWord)).toBeLessThanOrEqual(1);
      await page.waitForSelector('tbody td[data-metric=comparable_interest_coverage] button');
      await page.getByRole('button', { name: /own ratios|egna mått/ }).click();
      await page.locator('tbody td[data-metric=ltv] button').first().click();
      await page.waitForSelector('#evidence .page img');
      expect(await faults()).toEqual([]);
    },
  );
});
