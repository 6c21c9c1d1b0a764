// The characters of a page as PDFium gives them. A report has hundreds of thousands, so they come as columns of numbers.
import { KvartalError } from '../../domain/errors.js';
import type { Pdfium } from './pdfium.js';

export interface Characters {
  codes: Uint32Array;
  /** The handle of each one's text object; 0 for the spaces and line ends that PDFium adds. */
  objects: Uint32Array;
  /** Two numbers each: x and y. */
  origins: Float64Array;
  /** Four numbers each: left, top, right and bottom, by the font's measures and not by the ink. */
  boxes: Float32Array;
}

export const SPACE = 32;
const BYTES_EACH = 16;

/** The characters of an open text page. */
export function charactersOf({ api, heap }: Pdfium, text: number): Characters {
  const { FPDFText_GetUnicode: codeAt, FPDFText_GetTextObject: objectAt, FPDFText_IsGenerated: isAdded } = api;
  const { FPDFText_GetCharOrigin: writeOrigin, FPDFText_GetLooseCharBox: writeBox } = api;
  const count = Math.max(api.FPDFText_CountChars(text), 0);
  // The last character has a next one too, of code 0.
  const [codes, objects] = [new Uint32Array(count + 1), new Uint32Array(count)];
  const originsAt = api.malloc(count * BYTES_EACH * 2 + 1);
  if (!originsAt) throw new KvartalError('too_heavy', 'A page of the PDF has too much text to be read.');
  const boxesAt = originsAt + count * BYTES_EACH;

  for (let index = 0; index < count; index++) {
    const code = (codes[index] = codeAt(text, index));
    if (code <= SPACE && isAdded(text, index) === 1) continue;
    objects[index] = objectAt(text, index);
    writeOrigin(text, index, originsAt + index * BYTES_EACH, originsAt + index * BYTES_EACH + 8);
    writeBox(text, index, boxesAt + index * BYTES_EACH);
  }
  const origins = heap.HEAPF64.slice(originsAt / 8, originsAt / 8 + count * 2);
  const boxes = heap.HEAPF32.slice(boxesAt / 4, boxesAt / 4 + count * 4);
  api.free(originsAt);
  return { codes, objects, origins, boxes };
}
