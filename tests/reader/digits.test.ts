// A font that lies about one digit gives no number at all, although key figures have no sums to show the lie.
import { PDFDocument } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { silhouetteOf } from '../../dist/adapters/pdf/checks/digit-shapes.js';
import { quantitiesIn } from '../../dist/domain/reader/prose/quantities.js';
import { misnaming, redrawn } from '../generator/redrawings.mjs';
import { pdfOf } from '../support/pdf.ts';
import { rawPage, row, text } from '../support/raw-page.ts';
import { layoutOfPdf, readLayout, readPdf } from '../support/reading.ts';

const LTV = row(640, 'Belåningsgrad, %', '47,1', '48,0');
const SHOWN = { 'rental_income ytd': 386e6, 'net_operating_income ytd': 286e6, equity_ratio: 41.2, ltv: 47.1 };
const LIES = [
  '3 and 7 swapped',
  '6 and 9 swapped',
  'one digit that maps to another',
  'a 0 that maps to an O',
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
  expect([await valuesOf(() => LTV), await valuesOf(({ misname }) => misname('8', 'B') + LTV)]).toEqual([SHOWN, {}]);
});

test('an embedded font that swaps two digits is noticed too', async () => {
  const pdf = await pdfOf('# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nBelåningsgrad, % | 47,3 | 48,0');
  const [plain, swapped] = [await readPdf(pdf), await readPdf(await redrawn(pdf, '3 and 7 swapped'))];
  expect([plain.values, swapped.values]).toEqual([{ ltv: 47.3 }, {}]);
});

test('a digit that calls itself a letter is noticed where it stands between digits, but a true letter there is left alone', async () => {
  const { values } = await readPdf(await rawPage(({ misname }) => misname('8', 'B') + LTV));
  const honest = await readPdf(
    await rawPage(() => LTV + text('Se även 2025Q3, 2024/25, avsnitt S1 och lokal 4x2.', 50, 540)),
  );
  expect([values, honest.values]).toEqual([{}, SHOWN]);
});

async function misnamed(pdf, drawn, claimed) {
  const document = await PDFDocument.load(pdf);
  misnaming(drawn, claimed)(document);
  return readPdf(await document.save());
}

test('a digit that calls itself a letter is noticed at the edge of a number, and on the pages before it', async () => {
  const pdf = await pdfOf([
    '# Nyckeltal\n\n^ | 2025-09-30 | 2024-09-30\nSoliditet, % | 46,8 | 48,0\nBelåningsgrad, % | 41,3 | 43,9',
    'Koncernens egna kapital uppgick till 7 480 Mkr (6 931).',
  ]);
  const [plain, lying] = [await readPdf(pdf), await misnamed(pdf, '7', 'T')];
  expect(plain.values).toMatchObject({ equity_ratio: 46.8, ltv: 41.3 });
  expect([lying.values, lying.layout.pages[1].hidesNumbers]).toEqual([{}, true]);
});

test('a font that repeats a known disguise is caught, although an honest font has its name', async () => {
  const document = await PDFDocument.create();
  const lines = [
    ['Times-Roman', 'Totalt 135 och 792 samt 4 680.'],
    ['Helvetica-Bold', 'Perioden 2021 till 2022.'],
    ['Times-Roman', 'Totalt 2 584 Mkr.'],
  ];
  const fonts = await Promise.all(lines.map(([name]) => document.embedFont(name)));
  const pages = [document.addPage(), document.addPage()];
  lines.forEach(([, words], at) =>
    pages[Math.min(at, 1)].drawText(words, { font: fonts[at], size: 10, x: 50, y: 600 - at * 50 }),
  );
  await document.flush();
  misnaming('2', 'Z', () => fonts.slice(1).map(({ ref }) => document.context.lookup(ref)))(document);
  const layout = await layoutOfPdf(await document.save());
  expect(layout.pages.map(({ blocks }) => blocks.at(-1).text)).toEqual([lines[0][1], 'Totalt Z ��� Mkr.']);
});

test('a font with few digits is caught when its letter ends a year', async () => {
  const pdf = await pdfOf('Jämförelsen gäller 2024.');
  const [honest, lying] = [await readPdf(pdf), await misnamed(pdf, '4', 'ü')];
  const textOf = ({ layout }) => layout.pages[1].blocks.at(-1).text;
  expect([textOf(honest), textOf(lying)]).toEqual(['Jämförelsen gäller 2024.', 'Jämförelsen gäller ���ü.']);
});

test.each(['Helvetica-Bold', 'Times-Roman', 'Courier'])(
  'the codes in headings of %s are no disguised digits',
  async (font) => {
    const document = await PDFDocument.create();
    const words = 'ESRS S1, G1 och B2 för Q3 2024/24';
    document.addPage().drawText(words, { font: await document.embedFont(font), size: 10, x: 50, y: 600 });
    expect((await layoutOfPdf(await document.save())).pages[0].blocks[0].text).toBe(words);
  },
);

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
  expect(candidates[0].reason).toBe('a page that cannot be read well may have a better figure');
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
