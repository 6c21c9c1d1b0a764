import { buffer } from 'node:stream/consumers';
import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { addressOf, writeWorkbook } from '../../adapters/workbook.js';

const sheetOf = (rows, more = []) => ({ name: 'Long', rows, more, widths: [] });
const rowsIn = (sheet) => utils.sheet_to_json(sheet, { header: 1 });

test('columns are lettered as in Excel', () => {
  expect([0, 25, 26, 701, 702].map((column) => addressOf(1, column))).toEqual(['A2', 'Z2', 'AA2', 'ZZ2', 'AAA2']);
});

test('text stays text, and a number keeps its format, link and tip', async () => {
  const texts = ['=1+1', '<b>"R&D"</b>', ' two\nlines ', 'bell\u0007', '_x0041_', 'Åsa 🏠'];
  const link = 'http://127.0.0.1/a.pdf?x=1&y=2#page=3';
  const cells = [{ value: 0.5, format: '0.0"x"', link, tip: 'a < b' }, null, { date: '2025-09-30' }];
  const bytes = await buffer(writeWorkbook([sheetOf([texts, cells])]));
  const { Long: sheet } = read(bytes).Sheets;
  expect(rowsIn(sheet)[0]).toEqual(texts);
  expect([sheet.A1.f, sheet.A2.w, sheet.B2, sheet.C2.w]).toEqual([undefined, '0.5x', undefined, '2025-09-30']);
  // The library's reader leaves a link's entities as they are.
  const xml = Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join('');
  expect(xml).toContain('<hyperlink ref="A2" r:id="rId0" location="page=3" tooltip="a &lt; b"/>');
  expect(xml).toContain('Target="http://127.0.0.1/a.pdf?x=1&amp;y=2"');
});

test('rows that a sheet has no room for go on in another, under the same head', async () => {
  const more = [[['a'], ['b'], ['c']], [], [['d']]];
  const { SheetNames, Sheets } = read(await buffer(writeWorkbook([sheetOf([['Head']], more)], 3)));
  expect(SheetNames.map((name) => [name, rowsIn(Sheets[name]).join()])).toEqual([
    ['Long', 'Head,a,b'],
    ['Long 2', 'Head,c,d'],
  ]);
});

test("past Excel's limit on links, a formula is the link", async () => {
  const row = Array(10).fill({ value: 7, format: '0', link: 'http://127.0.0.1/#a' });
  const files = unzipSync(await buffer(writeWorkbook([sheetOf([row], [Array(6553).fill(row)])])));
  const xml = strFromU8(files['xl/worksheets/sheet1.xml']);
  expect(xml.match(/<hyperlink /g)).toHaveLength(65_530);
  expect(xml.match(/<f>HYPERLINK\(&quot;http:\/\/127.0.0.1\/#a&quot;,7\)<\/f><v>7</g)).toHaveLength(10);
});
