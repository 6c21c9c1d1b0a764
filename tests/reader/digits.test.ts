// A font that lies about one digit gives no number at all, although key figures have no sums to show the lie.
import { describe, expect, test } from 'vitest';
import { silhouetteOf } from '../../dist/domain/layout/digit-shapes.js';
import { quantitiesIn } from '../../dist/domain/reader/prose/quantities.js';
import { redrawn } from '../generator/redrawings.mjs';
import { pdfOf } from '../support/pdf.ts';
import { rawPage, row, text } from '../support/raw-page.ts';
import { layoutOfPdf, readPdf } from '../support/reading.ts';

const LTV = row(640, 'Belåningsgrad, %', '47,1', '48,0');
const SHOWN = { 'rental_income ytd': 386e6, 'net_operating_income ytd': 286e6, equity_ratio: 41.2, ltv: 47.1 };
const LIES = [
  '3 and 7 swapped',
  '6 and 9 swapped',
  'one digit that maps to another',
  'one digit with no code',
  'one digit that maps to a space',
];

describe.each(['Helvetica', 'Times-Italic', 'Courier-Bold'])('in %s', (font) => {
  const page = () => rawPage(({ useFont }) => useFont(font) + LTV);

  test('true digits are read', async () => {
    const { values, layout } = await readPdf(await page());
    expect([values, layout.pages[0].hidesNumbers]).toEqual([SHOWN, undefined]);
  });

  test.each(LIES)('with %s there is no value, and the page goes to OCR', async (lie) => {
    const { values, layout } = await readPdf(await redrawn(await page(), lie));
    expect([values, layout.pages[0].hidesNumbers]).toEqual([{}, true]);
  });
});

test('an embedded font that swaps two digits is noticed too', async () => {
  const pdf = await pdfOf('# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nBelåningsgrad, % | 47,3 | 48,0');
  const [plain, swapped] = [await readPdf(pdf), await readPdf(await redrawn(pdf, '3 and 7 swapped'))];
  expect([plain.values, swapped.values]).toEqual([{ ltv: 47.3 }, {}]);
});

test('a digit that calls itself a letter is noticed where it stands between digits, but a true letter there is left alone', async () => {
  const { values } = await readPdf(await rawPage(({ misname }) => misname('8', 'B') + LTV));
  const honest = await readPdf(await rawPage(() => LTV + text('Se även 2025Q3 och lokal 4x2.', 50, 540)));
  expect([values, honest.values]).toEqual([{}, SHOWN]);
});

test('a first digit that is lost in the space before it is not taken for a minus', async () => {
  const sentence = text('Resultatet uppgick till 76,3 Mkr.', 50, 540);
  const { pages } = await layoutOfPdf(await rawPage(({ misname }) => misname('7', ' ') + sentence));
  expect(pages[0].blocks.at(-1).text).toBe('Resultatet uppgick till ��,� Mkr.');
});

test('a sentence gives no number that has an unreadable part', () => {
  const printed = (words) => quantitiesIn(words, ',').map((quantity) => quantity.printed);
  const sentences = ['till �6,3 Mkr', 'till � 592 Mkr', 'till 6,� Mkr', 'till 59 ��� Mkr', '� 59 Mkr'];
  expect(sentences.map(printed)).toEqual([[], [], [], [], ['59']]);
});

test('a dash has no silhouette to be judged by', () => {
  const box = (width, height) => [
    [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ],
  ];
  expect([silhouetteOf(box(5, 1)), silhouetteOf(box(1, 5))[0]]).toEqual([undefined, 0.4]);
});

test('the bar of a hairline seven is part of its silhouette', () => {
  const seven = [
    [0, 100],
    [60, 100],
    [21, 0],
    [20, 0],
    [58.5, 99],
    [0, 99],
  ];
  const [start, end] = silhouetteOf([seven]).slice(-10);
  expect([start, end]).toEqual([0, 1]);
});
