import fs from 'node:fs';
import { read } from '@e965/xlsx';
import { beforeAll, expect, test } from 'vitest';
import { OPERATIONS } from '../../routes/responses.js';
import { served } from '../support/api.ts';
import { MODEL, storeForModel } from '../support/model.ts';
import { forFile, query } from '../support/store.ts';

const file = ['model.xlsx', fs.readFileSync(MODEL)];
let api, services;
beforeAll(() => forFile(async () => (api = await served((services = await storeForModel())))));

test('a preview stores nothing, and the download holds what it showed', async () => {
  const choices = JSON.stringify({ 'Model!H14': null });
  const { body: update } = await api.post('/updates', { file, choices, format: 'json' });
  expect(OPERATIONS['post /updates'][1].safeParse(update).error).toBeUndefined();
  expect(update.quarter).toBe('2025Q3');
  expect(update.written).toContainEqual(expect.objectContaining({ cell: 'Model!H3', value: 667, estimate: 657 }));
  expect(update.left).toContainEqual(expect.objectContaining({ cell: 'Model!H14', because: 'left_by_choice' }));
  expect(await query(services, 'select from raw.estimates')).toEqual([]);

  const body = new FormData();
  body.set('choices', choices);
  body.set('file', new Blob([file[1]]), 'Påhitta.xlsm');
  const response = await fetch(`${api.url}/api/v1/updates`, { method: 'POST', body });
  expect(response.headers.get('content-disposition')).toContain('hitta-2025Q3.xlsm');
  const [before, after] = [file[1], await response.arrayBuffer()].map((bytes) => read(bytes).Sheets.Model);
  for (const { cell, value } of update.written) expect(after[cell.split('!')[1]].v).toBe(value);
  expect(after.H14.v).toBe(before.H14.v);
});

test.each([
  [{}, 400, /field "file"/],
  [{ file, choices: '{' }, 400, /choices/],
  [{ file, period: 'soon' }, 400, /not a period/],
  [{ file, company: 'Nobody' }, 404, /Nobody/],
  [{ file: ['model.xlsx', 'a;b'] }, 422, /no \.xlsx or \.xlsm/],
])('a bad request is refused with its cause (%#)', async (request, status, error) => {
  expect(await api.post('/updates', request)).toMatchObject({ status, body: { error: expect.stringMatching(error) } });
});
