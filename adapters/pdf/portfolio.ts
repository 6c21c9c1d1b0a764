import { KvartalError } from '../../domain/errors.js';
import type { Limits } from '../workers/limits.js';
import { OUT_BYTES, type Pdfium, withPdfium } from './pdfium.js';

export interface EmbeddedPdf {
  name: string;
  bytes: Uint8Array;
}

// A report may carry attachments too. A portfolio has nothing of its own but a cover sheet.
const MAX_COVER_LETTERS = 1200;

function isOnlyCover({ api }: Pdfium, document: number): boolean {
  if (api.FPDF_GetPageCount(document) > 1) return false;
  const page = api.FPDF_LoadPage(document, 0);
  const text = api.FPDFText_LoadPage(page);
  const letters = api.FPDFText_CountChars(text);
  api.FPDFText_ClosePage(text);
  api.FPDF_ClosePage(page);
  return letters < MAX_COVER_LETTERS;
}

/** The PDFs in a portfolio. Any other PDF has none. */
export function pdfsInPortfolio(bytes: Uint8Array, limits: Limits): Promise<EmbeddedPdf[]> {
  return withPdfium(bytes, (pdfium, document) => {
    const { api, heap, out } = pdfium;
    const count = api.FPDFDoc_GetAttachmentCount(document);
    if (count <= 0 || !isOnlyCover(pdfium, document)) return [];
    let room = limits.expandedBytes;
    return Array.from({ length: count }, (_, index) => api.FPDFDoc_GetAttachment(document, index)).flatMap((file) => {
      if (!api.FPDFAttachment_GetFile(file, 0, 0, out)) return [];
      const size = heap.HEAPU32[out / 4]!;
      if ((room -= size) < 0)
        throw new KvartalError('too_large', 'The portfolio expands past the limit (KVARTAL_MAX_EXPANDED_MB).');
      const address = api.malloc(size);
      api.FPDFAttachment_GetFile(file, address, size, out);
      const content = heap.HEAPU8.slice(address, address + size);
      api.free(address);
      const length = api.FPDFAttachment_GetName(file, out, OUT_BYTES);
      const name = length > OUT_BYTES ? '' : Buffer.from(heap.HEAPU8.slice(out, out + length - 2)).toString('utf16le');
      return Buffer.from(content.subarray(0, 1024)).includes('%PDF-') ? { name, bytes: content } : [];
    });
  });
}
