import fs from 'node:fs';
import { CFB, utils, write } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { editedWorkbook } from '../../../adapters/xlsx/in-place/edit.js';
import { gridsOf } from '../../../adapters/xlsx/in-place/grids.js';
import type { CellEdit } from '../../../domain/update/workbook.js';

const LIMITS = { pages: 1, pixels: 1, expandedBytes: 2 ** 24 };
const SHEET = 'xl/worksheets/sheet1.xml';
const SAVED = '../shared/documents/excel-saved';
const added = { name: 'Update', rows: [['=1+1 <b>', 2.5, null]], widths: [20] };

const saved = (bookType: 'xlsx' | 'xls' | 'xlsb' | 'ods', date1904 = false): Uint8Array => {
  const sheet = utils.aoa_to_sheet([[{ t: 'n', v: 45_930, z: 'mmm-yy' }]]);
  const book = { SheetNames: ['P&L'], Sheets: { 'P&L': sheet }, Workbook: { WBProps: { date1904 } } };
  return write(book, { type: 'buffer', bookType }) as Buffer;
};

function workbookWith(rows: string, after = ''): Uint8Array {
  const parts = unzipSync(saved('xlsx'));
  const xml = strFromU8(parts[SHEET]!).replace(
    /<sheetData>.*<\/sheetData>/,
    () => `<sheetData>${rows}</sheetData>${after}`,
  );
  return zipSync({ ...parts, [SHEET]: strToU8(xml) });
}

const rowsOf = async (bytes: Uint8Array) => (await gridsOf(bytes, LIMITS))[0]!.rows;
const edited = (bytes: Uint8Array, ...edits: Omit<CellEdit, 'sheet'>[]) =>
  editedWorkbook({ bytes, edits: edits.map((edit) => ({ sheet: 'P&L', ...edit })), added }, LIMITS);

const SHARING = `<row r="1"><c r="A1"><f t="shared" ref="A1:C1" si="0">Q1!A2&amp;$A3</f><v>1</v></c><c r="B1"><f t="shared" si="0"/><v>2</v></c><c r="C1"><f t="shared" si="0"/></c></row>`;

test('each cell of a shared formula has its own, and a missing result is no zero', async () => {
  expect(await rowsOf(workbookWith(SHARING))).toEqual([
    [
      { value: 1, formula: 'Q1!A2&$A3' },
      { value: 2, formula: 'Q1!B2&$A3' },
      { value: null, formula: 'Q1!C2&$A3' },
    ],
  ]);
});

test.each([
  [false, '2025-09-30'],
  [true, '2029-10-01'],
])('a date is read by the calendar of its workbook (from 1904: %s)', async (date1904, date) => {
  expect(await rowsOf(saved('xlsx', date1904))).toEqual([[{ value: 45_930, format: 'mmm-yy', date }]]);
});

test('array formulas and covered cells are fixed, and styles and merges far out add no cells', async () => {
  const rows = `<row r="1"><c r="A1"><v>1</v></c></row><row r="2"><c r="A2"><f t="array" ref="A2:B2">A1:B1</f><v>1</v></c><c r="B2"><v>0</v></c></row><row r="1048576"><c r="XFD1048576" s="1"/></row>`;
  const cells = await rowsOf(workbookWith(rows, '<mergeCells><mergeCell ref="A1:XFD1"/></mergeCells>'));
  expect(cells.map((row) => row.map((cell) => cell?.isFixed))).toEqual([
    [undefined, true],
    [true, true],
  ]);
});

test('what cannot be edited safely is refused by name', async () => {
  const compound = CFB as {
    utils: { cfb_new(): object; cfb_add(file: object, name: string, bytes: Buffer): void };
    write(file: object, options: object): Buffer;
  };
  const locked = compound.utils.cfb_new();
  compound.utils.cfb_add(locked, 'EncryptedPackage', Buffer.alloc(64));
  await expect(rowsOf(compound.write(locked, { type: 'buffer' }))).rejects.toThrow('password');
  await expect(rowsOf(saved('xls'))).rejects.toThrow('an .xls workbook');
  await expect(rowsOf(saved('xlsb'))).rejects.toThrow('an .xlsb workbook');
  for (const other of [saved('ods'), strToU8('a;b\n1;2'), new Uint8Array()])
    await expect(rowsOf(other)).rejects.toThrow('no .xlsx or .xlsm');
  await expect(gridsOf(saved('xlsx'), { ...LIMITS, expandedBytes: 100 })).rejects.toThrow('KVARTAL_MAX_EXPANDED_MB');
});

test('cells keep their style, and new cells and rows stand in order', async () => {
  const rows = `<row r="1" spans="1:4"><c r="A1" s="1" t="str"><v>x</v></c><c r="D1"><v>4</v></c></row><row r="3" ht="9"/>`;
  const bytes = await edited(
    workbookWith(rows),
    { row: 3, column: 0, content: { value: 7 } },
    { row: 0, column: 3, content: { value: -4 } },
    { row: 0, column: 2, content: { formula: 'IF(A1<2,"a",B1)' } },
    { row: 0, column: 1, content: { value: 2 }, styleFrom: 0 },
    { row: 0, column: 0, content: { value: 1.5 } },
    { row: 1, column: 0, content: { value: 5 } },
    { row: 2, column: 0, content: { value: 6 } },
  );
  const xml = strFromU8(unzipSync(bytes)[SHEET]!);
  expect(xml).toContain('<dimension ref="A1:D4"/>');
  expect(xml).toContain(
    '<sheetData><row r="1"><c r="A1" s="1"><v>1.5</v></c><c r="B1" s="1"><v>2</v></c>' +
      '<c r="C1"><f>IF(A1&lt;2,&quot;a&quot;,B1)</f></c><c r="D1"><v>-4</v></c></row><row r="2"><c r="A2"><v>5</v></c></row>' +
      '<row r="3" ht="9"><c r="A3"><v>6</v></c></row><row r="4"><c r="A4"><v>7</v></c></row></sheetData>',
  );
});

test('the others keep their formulas when the first cell of a shared one is overwritten', async () => {
  const [before] = await rowsOf(workbookWith(SHARING));
  const [after] = await rowsOf(await edited(workbookWith(SHARING), { row: 0, column: 0, content: { value: 9 } }));
  expect(after).toEqual([{ value: 9 }, ...before!.slice(1)]);
});

test('only the results that rest on an edit are dropped', async () => {
  const rows = `<row r="1"><c r="A1"><v>1</v></c><c r="B1" t="str"><f>A1&amp;"x"</f><v>1x</v></c><c r="C1"><f>412+38</f><v>450</v></c></row>`;
  const bytes = await edited(workbookWith(rows), { row: 0, column: 0, content: { value: 9 } });
  expect(await rowsOf(bytes)).toEqual([
    [{ value: 9 }, { value: null, formula: 'A1&"x"' }, { value: 450, formula: '412+38' }],
  ]);
});

test('the added sheet comes last, under a free name, and its text stays text', async () => {
  const grids = await gridsOf(await edited(await edited(saved('xlsx'))), LIMITS);
  expect(grids.map(({ name }) => name)).toEqual(['P&L', 'Update', 'Update (2)']);
  expect(grids[2]!.rows).toEqual([[{ value: '=1+1 <b>' }, { value: 2.5 }]]);
});

describe.skipIf(!fs.existsSync(SAVED))('workbooks that Excel has saved', () => {
  const files = fs.existsSync(SAVED) ? fs.readdirSync(SAVED).filter((name) => /\.xls[xm]$/.test(name)) : [];
  const LISTS = ['[Content_Types].xml', 'xl/_rels/workbook.xml.rels', 'xl/workbook.xml'];

  test.each(files)('%s changes in one cell, and its other parts stay byte for byte', async (file) => {
    const bytes = fs.readFileSync(`${SAVED}/${file}`);
    const grids = await gridsOf(bytes, LIMITS);
    const { name: sheet, rows } = grids[0]!;
    // E3 holds the text of the formula that F3:J3 share.
    const [row, column] = file === 'shared-formulas.xlsx' ? [2, 4] : [0, 1];
    const result = await editedWorkbook(
      { bytes, edits: [{ sheet, row, column, content: { value: 412.5 } }], added },
      LIMITS,
    );

    const [before, after] = [unzipSync(bytes), unzipSync(result)];
    const changed = Object.keys(before).filter((part) => after[part] && Buffer.compare(before[part]!, after[part]));
    expect(changed.sort()).toEqual([...LISTS, expect.stringMatching(/^xl\/worksheets\/sheet1\.xml$/i)]);
    expect(Object.keys(before).filter((part) => !after[part] && part !== 'xl/calcChain.xml')).toEqual([]);
    expect(Object.keys(after).filter((part) => !before[part])).toHaveLength(1);
    expect(Object.keys(after).join() + LISTS.map((part) => strFromU8(after[part]!)).join()).not.toContain('calcChain');
    expect(strFromU8(after['xl/workbook.xml']!)).toContain('fullCalcOnLoad="1"');

    const gridsAfter = (await gridsOf(result, LIMITS)).slice(0, -1);
    const written = gridsAfter[0]!.rows[row]![column];
    expect([written?.value, written?.formula]).toEqual([412.5, undefined]);
    (rows[row] ??= [])[column] = written;
    if (file === 'shared-formulas.xlsx') for (const follower of rows[row]!.slice(column + 1)) follower!.value = null;
    expect(gridsAfter).toEqual(grids);
  });
});
