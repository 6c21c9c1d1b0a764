// The characters of a page as PDFium gives them. A report has hundreds of thousands, so they come as columns of numbers.
import { KvartalError } from '../../domain/errors.js';
import type { Pdfium } from './pdfium.js';

export interface Characters {
  codes: Uint32Array;
  /** PDFium's own index of each. */
  indexes: Uint32Array;
  /** The handle of each one's text object; 0 for the spaces and line ends that PDFium adds. */
  objects: Uint32Array;
  /** Two numbers each: x and y. */
  origins: Float64Array;
  /** Four numbers each: left, top, right and bottom, by the font's measures and not by the ink. */
  boxes: Float32Array;
}

export const SPACE = 32;
const LINE_FEED = 10;
const BYTES_EACH = 16;

/** True when a character starts where an earlier one ends, whichever way they run. */
function carriesOn({ origins, boxes }: Characters, last: number, next: number): boolean {
  const step =
    Math.abs(origins[next * 2]! - origins[last * 2]!) + Math.abs(origins[next * 2 + 1]! - origins[last * 2 + 1]!);
  const across = Math.abs(boxes[last * 4 + 2]! - boxes[last * 4]!);
  return step < Math.min(across, Math.abs(boxes[last * 4 + 1]! - boxes[last * 4 + 3]!)) * 1.1;
}

/** On a page that it takes for vertical writing, PDFium ends a line after each letter that is set alone. That hides a digit's neighbours. */
function withoutFalseLineEnds(characters: Characters): Characters {
  const { codes, indexes, objects, origins, boxes } = characters;
  let kept = 0;
  for (let at = 0; at < objects.length; at++, kept++) {
    const isAfterLineEnd = kept > 2 && codes[kept - 1] === LINE_FEED && !objects[kept - 1] && !objects[kept - 2];
    if (isAfterLineEnd && objects[at] && objects[kept - 3] && carriesOn(characters, kept - 3, at)) kept -= 2;
    indexes[kept] = at;
    if (kept === at) continue;
    codes[kept] = codes[at]!;
    objects[kept] = objects[at]!;
    origins.copyWithin(kept * 2, at * 2, at * 2 + 2);
    boxes.copyWithin(kept * 4, at * 4, at * 4 + 4);
  }
  return { ...characters, codes: codes.fill(0, kept), objects: objects.subarray(0, kept) };
}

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
  return withoutFalseLineEnds({ codes, indexes: new Uint32Array(count), objects, origins, boxes });
}
