import { digitTest, type DrawnDigit } from './checks/digit-outlines.js';
import { Disguises } from './disguises.js';
import { OUT_BYTES, type Pdfium } from './pdfium.js';
import type { Sheet } from './sheet.js';

export interface Font {
  name: string;
  /** With the tag of its subset. */
  fullName: string;
  /** It names the font only for as long as its page is open. */
  handle: number;
}

export type FontsOfPage = (handle: number) => Font;

export interface FontReader {
  onPage(): FontsOfPage;
  disguises: Disguises;
  /** True when a font's digits are not the ones that it says they are. */
  mixesDigits(sheet: Sheet, font: Font, drawn: DrawnDigit[]): boolean;
}

/** Describes the fonts of one document. */
export function fontReader(pdfium: Pdfium): FontReader {
  const { api, heap, out } = pdfium;
  const test = digitTest(pdfium);
  const describe = (handle: number): Font => {
    const length = Math.min(api.FPDFFont_GetBaseFontName(handle, out, OUT_BYTES), OUT_BYTES);
    const fullName = String.fromCharCode(...heap.HEAPU8.subarray(out, out + Math.max(length - 1, 0)));
    return { name: fullName.replace(/^[A-Z]{6}\+/, ''), fullName, handle };
  };
  return {
    onPage() {
      const known = new Map<number, Font>();
      return (handle) => known.get(handle) ?? known.set(handle, describe(handle)).get(handle)!;
    },
    disguises: new Disguises(),
    mixesDigits: (sheet, { handle, fullName }, drawn) => test(sheet, handle, fullName, drawn),
  };
}
