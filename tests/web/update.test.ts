// @module-tag long
import fs from 'node:fs';
import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { browse } from '../support/browser.ts';
import { findChromium } from '../support/machine.ts';
import { MODEL, storeForModel } from '../support/model.ts';

test.skipIf(!findChromium())('a workbook is previewed with its evidence, and downloaded as chosen', async () => {
  const { newTab, problems, api } = await browse(await storeForModel());
  const { page, open, button, sees, choose } = await newTab();
  await open('add');
  await choose(['model.xlsx', fs.readFileSync(MODEL)]);
  await sees('#written', /Model!H3\s+Rents\s+667\s+657/);
  await sees('#left', /My target price/);
  await page.locator('#written tr:has-text("Rents") button').first().click();
  await sees('#evidence .big', /667/);
  await page.keyboard.press('Escape');
  await button('Leave', '#written tr:has-text("Portfolio")').click();
  await sees('#left', /Portfolio\s+You chose to leave it/);

  const [saved] = await Promise.all([page.waitForEvent('download'), button('Download').click()]);
  expect(saved.suggestedFilename()).toBe('model-2025Q3.xlsx');
  const [before, after] = [MODEL, await saved.path()].map((file) => read(fs.readFileSync(file)).Sheets.Model);
  expect([after.H3.v, after.H14.v]).toEqual([667, before.H14.v]);
  expect(await api.get('/documents')).toEqual([]);

  await choose(['old.xls', 'Not a workbook']);
  await sees('main .error', /Only \.xlsx and \.xlsm/);
  expect(problems).toEqual([]);
});
