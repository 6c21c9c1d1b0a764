import { PDFDocument, setTextRenderingMode, TextRenderingMode } from 'pdf-lib';
import { expect, test } from 'vitest';
import { readDocument } from '../../dist/adapters/documents/read-document.js';
import { renderPages } from '../../dist/adapters/pdf/render.js';
import { partsOfLayout } from '../../dist/domain/library/parts.js';
import { produce } from '../generator/producers.mjs';
import { CELL_TRICKS, DOCUMENT_TRICKS, withUnreadableDigits } from '../generator/tricks.mjs';
import { pagesOf } from '../support/pdf.ts';
import { readPdf } from '../support/reading.ts';

const LIMITS = { pages: 100, pixels: 1e8, expandedBytes: 1e8 };
const STATEMENT = `
  # Koncernens resultaträkning

  ^Mkr | jan–sep 2025 | jan–sep 2024
  Hyresintäkter | 386,4 | 350,2
  Fastighetskostnader | –100,1 | –90,7
  Driftnetto | 286,3 | 259,5
  Värdeförändringar fastigheter | –540,0 | –30,5
  Resultat före skatt | –253,7 | 229,0
  Skatt | 51,3 | –47,0
  Periodens resultat | –202,4 | 182,0`;
const SHOWN = {
  'rental_income ytd': 386.4e6,
  'net_operating_income ytd': 286.3e6,
  'property_value_change ytd': -540e6,
  'net_profit ytd': -202.4e6,
};

const pages = () =>
  pagesOf([STATEMENT], { font: 'helvetica' }).map((page) => Object.assign(page, { font: 'helvetica' }));
const drawn = (trick) => produce(pages(), { producer: 'pdf-lib', trick });

test.each(Object.keys({ ...CELL_TRICKS, ...DOCUMENT_TRICKS }))(
  'with %s, what the page shows is read and indexed',
  async (trick) => {
    const { values, layout } = await readPdf(await drawn(trick));
    expect(values).toEqual(SHOWN);
    expect(JSON.stringify(partsOfLayout(layout))).not.toContain('497,5');
  },
);

test('digits with no codes give no value, and send their page to OCR', async () => {
  const { values, layout } = await readPdf(await drawn(withUnreadableDigits));
  expect([values, Boolean(layout.pages[1].hidesNumbers) || layout.pages[1].textSource === 'none']).toEqual([{}, true]);
});

test("a scanner's text layer is OCR", async () => {
  const [{ png }] = await renderPages({ bytes: new Uint8Array(await drawn()), pages: [2], dpi: 72 }, LIMITS);
  const scan = await PDFDocument.create();
  const { width, height, items } = pages()[1];
  const page = scan.addPage([width, height]);
  page.drawImage(await scan.embedPng(png), { width, height });
  page.pushOperators(setTextRenderingMode(TextRenderingMode.Invisible));
  for (const { text, x, y, size } of items) page.drawText(text, { x, y: height - y, size });
  const { layout } = await readPdf(await scan.save());
  expect([layout.pages[0].textSource, layout.pages[0].tables.length]).toEqual(['ocr', 1]);
});

test("a portfolio's PDFs are read, not its cover", async () => {
  const portfolio = await PDFDocument.create();
  portfolio.addPage().drawText('Open this portfolio in a newer reader.');
  await portfolio.attach(await drawn(), 'q3.pdf');
  const { parts } = await readDocument({ bytes: await portfolio.save(), filename: 'all.pdf' }, LIMITS);
  expect(parts.filter(({ text }) => text.includes('386,4'))).toMatchObject([{ section: 'q3.pdf', page: 2 }]);
});
