import { OUT_BYTES, type Pdfium } from './pdfium.js';

export interface Font {
  name: string;
  /** Its digits are not the ones that it says they are. */
  mixesDigits: boolean;
}

export type FontsOfPage = (handle: number) => Font & { checked: string };

const MOVE_TO = 2;
const DIGITS_WITHOUT_HOLES = '12357';

/** A hole is a contour that runs the other way round from the outline. */
function hasHole({ api, heap, out }: Pdfium, font: number, letter: string): boolean {
  const path = api.FPDFFont_GetGlyphPath(font, letter.charCodeAt(0), 1000);
  const contours: [number, number][][] = [];
  for (let index = 0, count = path ? api.FPDFGlyphPath_CountGlyphSegments(path) : 0; index < count; index++) {
    const segment = api.FPDFGlyphPath_GetGlyphPathSegment(path, index);
    if (api.FPDFPathSegment_GetType(segment) === MOVE_TO) contours.push([]);
    api.FPDFPathSegment_GetPoint(segment, out, out + 4);
    contours.at(-1)?.push([heap.HEAPF32[out / 4]!, heap.HEAPF32[out / 4 + 1]!]);
  }
  const areas = contours.map((points) =>
    points.reduce((area, [x, y], at) => area + points.at(at - 1)![0] * y - x * points.at(at - 1)![1], 0),
  );
  const [inner, outer] = [-Math.min(0, ...areas), Math.max(0, ...areas)].sort((a, b) => a - b) as [number, number];
  return inner > outer * 0.04;
}

/** Describes the fonts of one document. `digit` is one that the font has been seen to draw. */
export function fontReader(pdfium: Pdfium) {
  const { api, heap, out } = pdfium;
  const fonts = new Map<string, Font & { checked: string }>();
  const describe = (handle: number): Font & { checked: string } => {
    const length = Math.min(api.FPDFFont_GetBaseFontName(handle, out, OUT_BYTES), OUT_BYTES);
    const name = String.fromCharCode(...heap.HEAPU8.subarray(out, out + Math.max(length - 1, 0)));
    const key = `${name} ${handle}`;
    if (!fonts.has(key)) fonts.set(key, { name: name.replace(/^[A-Z]{6}\+/, ''), mixesDigits: false, checked: '' });
    return fonts.get(key)!;
  };
  return {
    /** A handle names one font only for as long as its page is open. */
    onPage(): FontsOfPage {
      const known = new Map<number, Font & { checked: string }>();
      return (handle) => known.get(handle) ?? known.set(handle, describe(handle)).get(handle)!;
    },
    check(font: Font & { checked: string }, handle: number, digit: string): void {
      if (font.checked.includes(digit)) return;
      font.checked += digit;
      font.mixesDigits ||= DIGITS_WITHOUT_HOLES.includes(digit) && hasHole(pdfium, handle, digit);
    },
  };
}

export type FontReader = ReturnType<typeof fontReader>;
