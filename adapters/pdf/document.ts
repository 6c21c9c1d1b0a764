import { createRequire } from 'node:module';
import path from 'node:path';
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { KvartalError, messageOf } from '../../domain/errors.js';
import { toUpright } from '../../domain/layout/geometry.js';
import type { PageFrame, Run } from '../../domain/layout/types.js';
import { maxBy } from '../../domain/lists.js';
import { pdfjs, textWorker } from './pdfjs.js';

interface OpenOptions {
  pixels: number;
  isTextOnly?: boolean;
}

const home = path.dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
const folder = (name: string): string => `${path.join(home, name)}/`;

async function openPdf(bytes: Uint8Array, { pixels, isTextOnly }: OpenOptions): Promise<PDFDocumentProxy> {
  const task = pdfjs.getDocument({
    worker: isTextOnly ? textWorker() : undefined,
    data: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length),
    verbosity: 0,
    isEvalSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    maxImageSize: pixels,
    standardFontDataUrl: folder('standard_fonts'),
    cMapUrl: folder('cmaps'),
    wasmUrl: folder('wasm'),
  });
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    if (error instanceof Error && error.name === 'PasswordException') {
      throw new KvartalError('encrypted', 'The PDF is encrypted with a password. Save a copy without it.');
    }
    throw new KvartalError('damaged', `The PDF is damaged or truncated (${messageOf(error)})`);
  }
}

/** Opens a PDF, with scripting and system fonts off, for as long as `use` runs. */
export async function withPdf<T>(
  bytes: Uint8Array,
  options: OpenOptions,
  use: (document: PDFDocumentProxy) => Promise<T>,
): Promise<T> {
  const document = await openPdf(bytes, options);
  try {
    return await use(document);
  } finally {
    await document.destroy();
  }
}

/** The text of a page in the frame where most of it is upright. Text at other angles is left out. */
export async function runsOfPage(page: PDFPageProxy): Promise<{ frame: PageFrame; runs: Run[] }> {
  const { width, height, transform, scale, userUnit } = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent({ disableNormalization: true });
  const letters = [0, 0, 0, 0];
  const placed = items.flatMap((item) => {
    if (!('str' in item) || !item.str.trim()) return [];
    const [a, b, c, d, x, y] = pdfjs.Util.transform(transform, item.transform) as [
      number,
      number,
      number,
      number,
      number,
      number,
    ];
    const quarterTurns = Math.atan2(b, a) / (Math.PI / 2);
    const size = Math.abs(a * d - b * c) / Math.hypot(a, b);
    const isOnPage = x > -5 && y > -5 && x < width + 5 && y < height + 5;
    if (Math.abs(quarterTurns - Math.round(quarterTurns)) > 0.05 || !isOnPage || !(size > 0.5)) return [];
    const turn = (Math.round(quarterTurns) + 4) % 4;
    letters[turn]! += item.str.length;
    return [{ item, x, y, size, turn }];
  });
  const frame = { number: page.pageNumber, width, height, turn: maxBy(letters.keys(), (turn) => letters[turn]!)! };
  const runs = placed
    .filter(({ turn }) => turn === frame.turn)
    .map(({ item, x, y, size }) => {
      const [left, base] = toUpright(x, y, frame);
      return { text: item.str, left, right: left + item.width * scale * userUnit, base, size, font: item.fontName };
    });
  return { frame, runs };
}
