import { OUT_BYTES, type Pdfium } from './pdfium.js';

export interface Font {
  name: string;
  /** With the tag of its subset. */
  fullName: string;
  /** It names the font only for as long as its page is open. */
  handle: number;
}

export type FontsOfPage = (handle: number) => Font;

/** Describes the fonts of one open page. */
export function fontsOfPage({ api, heap, out }: Pdfium): FontsOfPage {
  const known = new Map<number, Font>();
  const describe = (handle: number): Font => {
    const length = Math.min(api.FPDFFont_GetBaseFontName(handle, out, OUT_BYTES), OUT_BYTES);
    const fullName = String.fromCharCode(...heap.HEAPU8.subarray(out, out + Math.max(length - 1, 0)));
    return { name: fullName.replace(/^[A-Z]{6}\+/, ''), fullName, handle };
  };
  return (handle) => known.get(handle) ?? known.set(handle, describe(handle)).get(handle)!;
}
