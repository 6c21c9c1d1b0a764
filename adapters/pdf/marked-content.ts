// The marked content that an object lies in: layers, and texts that claim to stand for it.
import { OUT_BYTES, type Pdfium } from './pdfium.js';

const KEY = Buffer.from('ActualText\0');
const [KEY_AT, VALUE_AT] = [8, 24];

/** PDFium would give such a text in place of the letters that are drawn. For a number, only those count. */
function dropNumberAsText({ api, heap, out }: Pdfium, handle: number, mark: number): void {
  const room = OUT_BYTES - VALUE_AT;
  heap.HEAPU8.set(KEY, out + KEY_AT);
  if (!api.FPDFPageObjMark_GetParamStringValue(mark, out + KEY_AT, out + VALUE_AT, room, out)) return;
  const length = heap.HEAPU32[out / 4]!;
  const claimed = Buffer.from(heap.HEAPU8.buffer, out + VALUE_AT, length <= room ? length : 0).toString('utf16le');
  // One character is a producer's way to name a glyph that has no code.
  if (claimed.length > 2 && /\d/.test(claimed)) api.FPDFPageObjMark_RemoveParam(handle, mark, out + KEY_AT);
}

/** Names an object's layers, which the objects of one marked stretch share, and takes away any number that it claims to be. */
export function readMarkedContent(pdfium: Pdfium, handle: number): string {
  const { api, heap, out } = pdfium;
  let layers = '';
  for (let index = api.FPDFPageObj_CountMarks(handle) - 1; index >= 0; index--) {
    const mark = api.FPDFPageObj_GetMark(handle, index);
    api.FPDFPageObjMark_GetName(mark, out + 8, OUT_BYTES - 8, out);
    const isNamedOC = heap.HEAPU32[out / 4] === 6 && heap.HEAPU32[out / 4 + 2] === 0x43004f;
    if (isNamedOC) layers += ` ${mark}`;
    else dropNumberAsText(pdfium, handle, mark);
  }
  return layers;
}
