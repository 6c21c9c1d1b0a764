// Tables printed from a spreadsheet, with text to the left of each wide cell and numbers to the right.
import { expect, test } from 'vitest';
import { readPdf } from '../../support/reading.ts';
import { rawPage, text } from '../../support/raw-page.ts';

const [LEFT, TOP] = [170, 540];

/** `lines` are rows of cells, and the last is the only one with numbers. */
async function valuesOf(lines, width) {
  const drawn = lines.flatMap((cells, line) =>
    cells.map((cell, at) => {
      const start = LEFT + at * width;
      const x = line === lines.length - 1 ? start + width - 2 - cell.length * 5.56 : start + 2;
      return text(cell, x, TOP - line * 13);
    }),
  );
  const label = text('Periodens resultat, Mkr', 50, TOP - (lines.length - 1) * 13);
  const { values } = await readPdf(await rawPage(() => label + drawn.join('')));
  return [values['net_profit quarter'], values['net_profit ytd']];
}

test.each([64, 100, 160])('a header heads the numbers to its right in cells %i points wide', async (width) => {
  const lines = [
    ['Q1-3 2024', 'Q1-3 2025'],
    ['182', '202'],
  ];
  expect(await valuesOf(lines, width)).toEqual([undefined, 202e6]);
});

test.each([64, 100])('so does a header over two such cells, %i points wide', async (width) => {
  const lines = [
    ['2024', '', '2025', ''],
    ['jul-sep', 'jan-sep', 'jul-sep', 'jan-sep'],
    ['61', '182', '69', '202'],
  ];
  expect(await valuesOf(lines, width)).toEqual([69e6, 202e6]);
});

test('headers that fill their cells and touch are told apart', async () => {
  const draw = () =>
    text('Q1-3 2024 Q1-3 2025', 250, TOP) +
    text('Periodens resultat, Mkr', 50, TOP - 13) +
    text('182', 268, TOP - 13) +
    text('202', 318, TOP - 13);
  expect((await readPdf(await rawPage(draw))).values['net_profit ytd']).toBe(202e6);
});

test('the header of a column of units is no part of the period that it runs into', async () => {
  const { layout } = await readPdf(
    await rawPage(
      () =>
        text('Enhet 2025-09-30', 250, 540) +
        text('2024-09-30', 380, 540) +
        text('Belåningsgrad', 50, 525) +
        text('%', 255, 525) +
        text('47,1', 310, 525) +
        text('48,0', 412, 525),
    ),
  );
  expect(layout.pages[0].tables.at(-1).columns.map(({ header }) => header)).toEqual(['2025-09-30', '2024-09-30']);
});
