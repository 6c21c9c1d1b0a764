import { degrees, PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { pdfOf } from '../../support/pdf.ts';
import { readPdf } from '../../support/reading.ts';

const PAGES = [
  '## Significant events\n\nThe Harbour office block was sold for SEK 640m.',
  '## Financing\n\nTesthus has a Baa2 rating from Moody’s, with a negative outlook.',
  '## Credit rating\n\n^Agency | Rating | Outlook\nFitch | BBB | Stable',
  '## Financial targets\n\nThe loan-to-value ratio shall not exceed 55 percent.',
];

async function quotedWith(turn) {
  const document = await PDFDocument.load(await pdfOf(PAGES));
  for (const page of document.getPages()) page.setRotation(degrees(turn));
  const { excerpts, ratings, commitments } = await readPdf(await document.save());
  return { quotes: [...excerpts, ...ratings, ...commitments], height: document.getPage(1).getHeight() };
}

test('the box of a quote turns with its page', async () => {
  const [upright, turned] = [await quotedWith(0), await quotedWith(90)];
  expect(upright.quotes.map(({ page }) => page)).toEqual([2, 3, 4, 5]);
  expect(turned.quotes.map(({ box }) => box)).toEqual(
    upright.quotes.map(({ box: [left, top, right, bottom] }) =>
      [upright.height - bottom, left, upright.height - top, right].map((edge) => expect.closeTo(edge, 0)),
    ),
  );
});
