// What may happen to a report after it is printed.
import { PDFDocument, setTextRenderingMode, TextRenderingMode } from 'pdf-lib';
import { renderPages } from '../../dist/adapters/pdf/render.js';
import { produce } from './producers.mjs';

/** Pages as pictures, under the invisible text that a scanner adds. `misread` gives what it made of an item. */
export async function scanned(sheets, misread = ({ text }) => text) {
  const scan = await PDFDocument.create();
  const font = await scan.embedFont('Helvetica');
  const known = new Set(font.getCharacterSet());
  const bytes = new Uint8Array(await produce(sheets, { producer: 'pdf-lib' }));
  const pictures = await renderPages({ bytes, pages: sheets.map((_, index) => index + 1), dpi: 36 }, { pixels: 1e8 });
  for (const [at, { png }] of pictures.entries()) {
    const { width, height, items } = sheets[at];
    const page = scan.addPage([width, height]);
    page.drawImage(await scan.embedPng(png), { width, height });
    page.pushOperators(setTextRenderingMode(TextRenderingMode.Invisible));
    for (const item of items) {
      const text = [...misread(item).replace('−', '-')]
        .map((one) => (known.has(one.codePointAt(0)) ? one : ' '))
        .join('');
      page.drawText(text, { x: item.x, y: height - item.y, size: item.size, font });
    }
  }
  return scan.save();
}

export async function inPortfolio(pdf, name = 'report.pdf', further = {}) {
  const portfolio = await PDFDocument.create();
  portfolio.addPage().drawText('Open this portfolio in a newer reader.');
  for (const [own, bytes] of Object.entries({ [name]: pdf, ...further })) await portfolio.attach(bytes, own);
  return portfolio.save();
}
