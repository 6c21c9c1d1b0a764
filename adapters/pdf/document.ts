import { createRequire } from 'node:module';
import path from 'node:path';
import { getDocument, type PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { isOutOfMemory, KvartalError, messageOf } from '../../domain/errors.js';
import type { Limits } from '../workers/limits.js';

const home = path.dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));
const folder = (name: string): string => `${path.join(home, name)}/`;

async function openPdf(bytes: Uint8Array, { pixels }: Limits): Promise<PDFDocumentProxy> {
  const task = getDocument({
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
    if (isOutOfMemory(error)) throw error;
    throw new KvartalError('damaged', `The PDF is damaged or truncated (${messageOf(error)})`);
  }
}

/** Opens a PDF in pdf.js, with scripting and system fonts off, for as long as `use` runs. */
export async function withPdf<T>(
  bytes: Uint8Array,
  limits: Limits,
  use: (document: PDFDocumentProxy) => Promise<T>,
): Promise<T> {
  const document = await openPdf(bytes, limits);
  try {
    return await use(document);
  } finally {
    await document.destroy();
  }
}
