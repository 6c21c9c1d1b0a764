import { contoursOf, signedAreaOf } from './paths.js';
import { OUT_BYTES, type Pdfium } from './pdfium.js';

export interface Font {
  name: string;
  /** Its digits are not the ones that it says they are. */
  mixesDigits: boolean;
}

export type FontsOfPage = (handle: number) => Font & { checked: string };

const DIGITS_WITHOUT_HOLES = '12357';

/** A hole is a contour that runs the other way round from the outline. */
function hasHole(pdfium: Pdfium, font: number, letter: string): boolean {
  const { api } = pdfium;
  const path = api.FPDFFont_GetGlyphPath(font, letter.charCodeAt(0), 1000);
  const count = path ? api.FPDFGlyphPath_CountGlyphSegments(path) : 0;
  const areas = contoursOf(pdfium, count, (index) => api.FPDFGlyphPath_GetGlyphPathSegment(path, index)).map(
    signedAreaOf,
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
