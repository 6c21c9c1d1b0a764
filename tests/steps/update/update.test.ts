// An analyst's workbook is updated from the fictional reports.
import fs from 'node:fs';
import path from 'node:path';
import { read, utils, write } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { update } from '../../../commands/update.js';
import { correctFigure } from '../../../steps/review/corrections.js';
import { updateWorkbook } from '../../../steps/update/update-workbook.js';
import { example, extract, fileWith, forFile, newServices, query } from '../../support/store.ts';

const model = fs.readFileSync(path.join(path.dirname(example('')), 'fictional-model.xlsx'));
const SLOT = { company_id: 'pahitta-fastigheter', period_end: '2025-09-30', metric: 'rental_income', basis: 'quarter' };
let services;

const preview = async (request) =>
  (await updateWorkbook(services, { bytes: model, isPreview: true, ...request })).update;
const inRow = (list, label) => list.find((own) => own.label === label);
const ofRent = (relation) =>
  query(
    services,
    `select value from ${relation} where (company_id, period_end, metric, basis) = ('${Object.values(SLOT).join("', '")}')`,
  );

beforeAll(() =>
  forFile(async () => {
    services = await newServices();
    for (const name of ['pahitta-2025Q1', 'pahitta-2025Q2', 'pahitta-2025Q3', 'sagostad-2025Q3'])
      await extract(services, fs.readFileSync(example(name)));
  }),
);

test('a preview finds the company and the period, and stores nothing', async () => {
  const found = await preview();
  expect(found).toMatchObject({ company_id: SLOT.company_id, quarter: '2025Q3' });
  expect(inRow(found.left, 'My target price')).toMatchObject({ because: 'no_match' });
  expect(await query(services, 'select * from marts.estimates')).toEqual([]);
});

test('the outcome is written with its page, the forecast is kept, and a second update changes nothing', async () => {
  const { update: done, bytes } = await updateWorkbook(services, { bytes: model });
  const [[{ value: rent }], written] = [await ofRent('marts.metric_facts'), inRow(done.written, 'Rents')];
  expect(written).toMatchObject({ value: rent / 1e6, key: 'rental_income', source: { page: expect.any(Number) } });
  expect(await ofRent('marts.estimates')).toMatchObject([{ value: expect.closeTo(written.estimate * 1e6, 0) }]);

  const book = read(bytes);
  expect(book.Sheets.Model[written.cell.split('!')[1]].v).toBe(written.value);
  expect(utils.sheet_to_csv(book.Sheets['kvartal 2025Q3'])).toContain(`${written.cell},Rents,${written.value}`);
  expect((await updateWorkbook(services, { bytes })).update.written).toEqual([]);
});

test('a choice is remembered', async () => {
  const { cell } = inRow((await preview()).written, 'Opex');
  await updateWorkbook(services, { bytes: model, choices: { [cell]: null } });
  expect(inRow((await preview()).left, 'Opex')).toMatchObject({ because: 'left_by_choice' });
});

test("a person's correction is written, and a withdrawn figure is not", async () => {
  await correctFigure(services, SLOT, { action: 'not_reported' });
  expect(inRow((await preview()).written, 'Rents')).toBeUndefined();
  await correctFigure(services, SLOT, { action: 'set', value: '640 MSEK' });
  expect(inRow((await preview()).written, 'Rents')).toMatchObject({ value: 640, source: { origin: 'corrected' } });
});

function bookOf(...rows) {
  return write(utils.book_new(utils.aoa_to_sheet(rows), 'Model'), { type: 'buffer' });
}

test.each([
  [{ period: '2026Q1' }, /No report of .* is loaded for 2026Q1/],
  [{ bytes: bookOf(['Notes']) }, /No sheet has a row of periods/],
  [{ bytes: bookOf([null, 'Q1 25', 'Q2 25'], ['Rent', 1, 2]) }, /Name the company/],
  [{ bytes: bookOf([null, 'Q1 25', 'Q2 25'], ['Rent', 1, 2]), company: 'Påhitta' }, /column for 2025Q3/],
  [{ choices: { 'Model!A1': null } }, /not one of the period's input cells/],
])('a request that cannot be met says why: %#', async (request, message) => {
  await expect(preview(request)).rejects.toThrow(message);
});

test('the workbook itself is never written over', async () => {
  const file = fileWith('model.xlsx', model);
  await expect(update(services, file, { out: file })).rejects.toThrow(/never changed/);
  expect(fs.readFileSync(file).equals(model)).toBe(true);
});
