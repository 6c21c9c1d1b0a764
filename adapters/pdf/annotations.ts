// The notes, stamps and form fields that are painted over a page. They can hide its text; their own is not read.
import type { Rect } from './rects.js';
import { floatsOut, type Pdfium } from './pdfium.js';

export interface Annotation {
  rect: Rect;
  /** It strikes text out, or is a filled form field, which PDFium does not draw with the page. */
  cancelsText: boolean;
}

const [LINK, STRIKE_OUT, POPUP, WIDGET] = [2, 12, 16, 20];
const NOT_SHOWN_FLAGS = 2 | 32;
const TEXT_OBJECT = 1;

function showsText({ api }: Pdfium, handle: number): boolean {
  for (let index = api.FPDFAnnot_GetObjectCount(handle) - 1; index >= 0; index--)
    if (api.FPDFPageObj_GetType(api.FPDFAnnot_GetObject(handle, index)) === TEXT_OBJECT) return true;
  return false;
}

function annotationOf(pdfium: Pdfium, handle: number): Annotation[] {
  const { api, out } = pdfium;
  const type = api.FPDFAnnot_GetSubtype(handle);
  if (type === LINK || type === POPUP || api.FPDFAnnot_GetFlags(handle) & NOT_SHOWN_FLAGS) return [];
  if ((type === WIDGET && !showsText(pdfium, handle)) || !api.FPDFAnnot_GetRect(handle, out)) return [];
  const [x1, y1, x2, y2] = floatsOut(pdfium, 4) as Rect;
  const rect: Rect = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  return [{ rect, cancelsText: type === WIDGET || type === STRIKE_OUT }];
}

/** The annotations of a page that may paint something. */
export function annotationsOf(pdfium: Pdfium, page: number): Annotation[] {
  const { api } = pdfium;
  return Array.from({ length: api.FPDFPage_GetAnnotCount(page) }, (_, index) => {
    const handle = api.FPDFPage_GetAnnot(page, index);
    const found = annotationOf(pdfium, handle);
    api.FPDFPage_CloseAnnot(handle);
    return found;
  }).flat();
}
