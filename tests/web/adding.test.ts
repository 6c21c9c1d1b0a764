// @module-tag long
// Adding reports and importing prices in a browser: nothing is replaced or removed unasked.
import fs from 'node:fs';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { example, forFile, newServices } from '../support/store.ts';

describe.skipIf(!findChromium())('adding and importing', () => {
  let newTab, problems;
  beforeAll(() => forFile(async () => ({ newTab, problems } = await browse(await newServices()))));
  afterEach(() => expect(problems.splice(0)).toEqual([]));

  test('a duplicate cannot be removed in place of the only copy, and a refusal outlasts a reload', async () => {
    const { page, open, sees, choose } = await newTab();
    const report = fs.readFileSync(example('pahitta-2025Q3'));
    await open('add');
    await choose(['first.pdf', report], ['again.pdf', report], ['broken.pdf', 'Not found']);
    await sees('#runs', /Duplicate/);
    expect(await page.locator('#runs tr:has-text("again.pdf") button').count()).toBe(0);
    await page.reload();
    await sees('#runs', /broken\.pdf\s+Refused/);
  });

  test('an import asks before it replaces, asks for an unknown column, and is undone', async () => {
    const { page, open, button, sees, choose } = await newTab();
    await open('manage');
    await sees('#rates', 'No rates');
    await choose(['CAST.ST.csv', 'Datum;Kurs\n2025-11-03;105,50']);
    await sees('#prices', /Castellum[^]*105\.50/);
    await page.getByLabel('Company').selectOption('Castellum');
    await choose(['CATE.ST.csv', 'Datum;Kurs\n2025-11-03;450,00']);
    await sees('main .error', /prices of Catena, and Castellum is chosen/);

    await choose(['holdings.csv', 'Datum;Antal;Värde per aktie\n2025-11-03;200;107,00']);
    await page.locator('dialog select').selectOption('Värde per aktie');
    await button('Import', 'dialog').click();
    await sees('dialog', /Castellum: 1 prices, from 2025-11-03/);
    await button('Replace', 'dialog').click();
    await sees('#prices', /107\.00/);
    await button('Undo', '#imports tr:has-text("holdings.csv")').click();
    await sees('#prices', /105\.50/);
  });
});
