// A font that lies about one digit gives no number at all, although key figures have no sums to show the lie.
import { PDFDocument } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { silhouetteOf } from '../../../adapters/pdf/checks/digit-shapes.js';
import { quantitiesIn } from '../../../domain/reader/prose/quantities.js';
import { misnaming, redrawn } from '../../generator/redrawings.mjs';
import { pdfOf } from '../../support/pdf.ts';
import { rawPage, row } from '../../support/raw-page.ts';
import { layoutOfPdf, readLayout, readPdf } from '../../support/reading.ts';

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

test.each([90, 180, 270])('digits that are turned by %i degrees are judged upright', async (rotation) => {
  const valuesOf = async (draw) => (await readPdf(await rawPage(draw, rotation))).values;
  expect([await valuesOf(() => LTV), await valuesOf(({ misname }) => misname('8', '3') + LTV)]).toEqual([SHOWN, {}]);
});

test('an embedded font that swaps two digits is noticed too', async () => {
  const pdf = await pdfOf('# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nBelåningsgrad, % | 47,3 | 48,0');
  const [plain, swapped] = [await readPdf(pdf), await readPdf(await redrawn(pdf, '3 and 7 swapped'))];
  expect([plain.values, swapped.values]).toEqual([{ ltv: 47.3 }, {}]);
});

async function misnamed(pdf, drawn, claimed) {
  const document = await PDFDocument.load(pdf);
  misnaming(drawn, claimed)(document);
  return readPdf(await document.save());
}

test('a sentence does not stand in for a table that cannot be read, but gives what that table does not name', async () => {
  const layout = await layoutOfPdf(
    await pdfOf(['Soliditeten uppgick till 61 procent (58). Belåningsgraden uppgick till 44 procent (45).']),
  );
  const table = await pdfOf(
    '# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nSoliditet, % | 46,8 | 47,3\nAntal anställda | 41 | 39',
  );
  const [, unread] = (await misnamed(table, '37', '73')).layout.pages;
  const { values, candidates } = readLayout({ pages: [...layout.pages, { ...unread, number: 3 }] });
  expect([readLayout(layout).values, values]).toEqual([{ equity_ratio: 61, ltv: 44 }, { ltv: 44 }]);
  expect(candidates[0].reason.code).toBe('unreadable_page');
});

test('not even key figures stand in for a statement that cannot be read, but they do for comments on one', async () => {
  const head = '^Mkr | jan-sep 2025 | jan-sep 2024';
  const layout = await layoutOfPdf(
    await pdfOf(`# Nyckeltal\n\n${head}\nPeriodens resultat | 412 | 388\nSoliditet, % | 46 | 47`),
  );
  const statement = await pdfOf(
    `# Koncernens resultaträkning\n\n${head}\nSkatt | -113 | -97\nPeriodens resultat | 437 | 393`,
  );
  const [, unread] = (await misnamed(statement, '37', '73')).layout.pages;
  expect(readLayout(layout).values).toEqual({ 'net_profit ytd': 412e6, equity_ratio: 46 });
  expect(readLayout({ pages: [...layout.pages, { ...unread, number: 3 }] }).values).toEqual({ equity_ratio: 46 });

  const words =
    'Periodens resultat var 3737 Mkr. Det steg tack vare lägre räntor, högre hyror och en mild vinter i hela landet.';
  const [, comments] = (
    await misnamed(await pdfOf(`# Kommentarer till koncernens resultaträkning\n\n${words}`), '37', '73')
  ).layout.pages;
  expect(comments.hidesNumbers).toBe(true);
  expect(readLayout({ pages: [...layout.pages, { ...comments, number: 3 }] }).values).toEqual(
    readLayout(layout).values,
  );
});

test.each([
  ['Koncernens kassaflödesanalys', 684e6],
  ['Koncernens balansräkning', undefined],
])('a proved balance sheet beside an unreadable "%s" gives cash of %s', async (title, cash) => {
  const head = '^Mkr | 2025-09-30 | 2024-12-31';
  const rows = [
    'Förvaltningsfastigheter | 14 326 | 13 571',
    'Likvida medel | 684 | 629',
    'Summa tillgångar | 15 010 | 14 200',
    'Eget kapital | 6 110 | 5 820',
    'Övriga skulder | 8 900 | 8 380',
    'Summa eget kapital och skulder | 15 010 | 14 200',
  ];
  const layout = await layoutOfPdf(await pdfOf(`# Balansräkning\n\n${head}\n${rows.join('\n')}`));
  const other = await pdfOf(`# ${title}\n\n${head}\nÖvrigt | 113 | 197\nLikvida medel | 437 | 393`);
  const [, unread] = (await misnamed(other, '37', '73')).layout.pages;
  const { values } = readLayout({ pages: [...layout.pages, { ...unread, number: 3 }] });
  expect([values.cash, values.total_assets]).toEqual([cash, 15010e6]);
});

test('a column whose year cannot be read is not taken for this year', async () => {
  const layout = await layoutOfPdf(
    await pdfOf('# Nyckeltal\n\n^Mkr | jul-sep 2024 | jan-sep 2024\nHyresintäkter | 131 | 386\nDriftnetto | 97 | 286'),
  );
  for (const column of layout.pages[1].tables[0].columns) column.header = column.header.replace('2024', '����');
  expect(readLayout(layout).values).toEqual({});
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
