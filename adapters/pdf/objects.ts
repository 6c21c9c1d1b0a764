// What a page draws, in the order that it is painted.
import { floatsOut, OUT_BYTES, type Pdfium } from './pdfium.js';

/** Left, bottom, right and top, in the page's own coordinates. */
export type Rect = [number, number, number, number];
export type Colour = [red: number, green: number, blue: number, alpha: number];
type Matrix = [number, number, number, number, number, number];

export interface PageObject {
  handle: number;
  order: number;
  kind: 'text' | 'path' | 'picture';
  rect: Rect;
  /** The bounds of its clip path. */
  clip?: Rect;
  /** Names the forms and layers that it lies in, any of which may be switched off. Empty when there are none. */
  group: string;
}

const KINDS: Record<number, PageObject['kind']> = { 1: 'text', 2: 'path', 3: 'picture', 4: 'picture' };
const FORM = 5;
const MAX_FORM_DEPTH = 20;

export const intersection = (a: Rect, b: Rect): Rect => [
  Math.max(a[0], b[0]),
  Math.max(a[1], b[1]),
  Math.min(a[2], b[2]),
  Math.min(a[3], b[3]),
];

export const contains = (rect: Rect, x: number, y: number): boolean =>
  x >= rect[0] && x <= rect[2] && y >= rect[1] && y <= rect[3];

export const middleOf = (rect: Rect): [number, number] => [(rect[0] + rect[2]) / 2, (rect[1] + rect[3]) / 2];

export const areaOf = (rect: Rect): number => Math.max(0, rect[2] - rect[0]) * Math.max(0, rect[3] - rect[1]);

function transformed(rect: Rect, matrices: Matrix[]): Rect {
  return matrices.reduce(([left, bottom, right, top], [a, b, c, d, e, f]): Rect => {
    const xs = [a * left + c * bottom, a * right + c * bottom, a * left + c * top, a * right + c * top];
    const ys = [b * left + d * bottom, b * right + d * bottom, b * left + d * top, b * right + d * top];
    return [Math.min(...xs) + e, Math.min(...ys) + f, Math.max(...xs) + e, Math.max(...ys) + f];
  }, rect);
}

/** The colour that an object is filled with, or stroked with. */
export function colourOf({ api, heap, out }: Pdfium, handle: number, isStroke = false): Colour | undefined {
  const read = isStroke ? api.FPDFPageObj_GetStrokeColor : api.FPDFPageObj_GetFillColor;
  if (!read(handle, out, out + 4, out + 8, out + 12)) return undefined;
  const [values, at] = [heap.HEAPU32, out / 4];
  return [values[at]!, values[at + 1]!, values[at + 2]!, values[at + 3]!];
}

/** Whether a path is filled, and not only stroked. */
export function isFilled({ api, heap, out }: Pdfium, handle: number): boolean {
  return Boolean(api.FPDFPath_GetDrawMode(handle, out, out + 4) && heap.HEAPU32[out / 4]);
}

function clipReader({ api, heap, out }: Pdfium): (handle: number) => Rect | undefined {
  // Objects under one clip share its points, so the address of the first names the path.
  const known = new Map<number, Rect>();
  const boundsOf = (clip: number, path: number): Rect => {
    const first = api.FPDFClipPath_GetPathSegment(clip, path, 0);
    if (known.has(first)) return known.get(first)!;
    let rect: Rect = [Infinity, Infinity, -Infinity, -Infinity];
    for (let index = api.FPDFClipPath_CountPathSegments(clip, path) - 1; index >= 0; index--) {
      api.FPDFPathSegment_GetPoint(api.FPDFClipPath_GetPathSegment(clip, path, index), out, out + 4);
      const [x, y] = [heap.HEAPF32[out / 4]!, heap.HEAPF32[out / 4 + 1]!];
      rect = [Math.min(rect[0], x), Math.min(rect[1], y), Math.max(rect[2], x), Math.max(rect[3], y)];
    }
    known.set(first, rect);
    return rect;
  };
  return (handle) => {
    const clip = api.FPDFPageObj_GetClipPath(handle);
    let rect: Rect | undefined;
    for (let path = clip ? api.FPDFClipPath_CountPaths(clip) - 1 : -1; path >= 0; path--)
      rect = rect ? intersection(rect, boundsOf(clip, path)) : boundsOf(clip, path);
    return rect;
  };
}

/** The optional-content marks on an object. The objects of one marked stretch share them. */
function layersOf({ api, heap, out }: Pdfium, handle: number): string {
  let layers = '';
  for (let index = api.FPDFPageObj_CountMarks(handle) - 1; index >= 0; index--) {
    const mark = api.FPDFPageObj_GetMark(handle, index);
    api.FPDFPageObjMark_GetName(mark, out + 8, OUT_BYTES - 8, out);
    const isNamedOC = heap.HEAPU32[out / 4] === 6 && heap.HEAPU32[out / 4 + 2] === 0x43004f;
    if (isNamedOC) layers += ` ${mark}`;
  }
  return layers;
}

/** Every text, path and picture of a page, those inside forms too. */
export function objectsOf(pdfium: Pdfium, page: number): PageObject[] {
  const { api, out } = pdfium;
  const objects: PageObject[] = [];
  const clipOf = clipReader(pdfium);

  function visit(handle: number, matrices: Matrix[], outerClip: Rect | undefined, outerGroup: string): void {
    const type = api.FPDFPageObj_GetType(handle);
    const ownClip = clipOf(handle);
    const shownClip = ownClip && transformed(ownClip, matrices);
    const clip = shownClip && outerClip ? intersection(shownClip, outerClip) : (shownClip ?? outerClip);
    const group = outerGroup + layersOf(pdfium, handle);
    if (type === FORM && matrices.length < MAX_FORM_DEPTH) {
      api.FPDFPageObj_GetMatrix(handle, out);
      const inner = [floatsOut(pdfium, 6) as Matrix, ...matrices];
      for (let index = 0, count = api.FPDFFormObj_CountObjects(handle); index < count; index++)
        visit(api.FPDFFormObj_GetObject(handle, index), inner, clip, `${group} ${handle}`);
    }
    const kind = KINDS[type];
    if (!kind || !api.FPDFPageObj_GetBounds(handle, out, out + 4, out + 8, out + 12)) return;
    const rect = transformed(floatsOut(pdfium, 4) as Rect, matrices);
    objects.push({ handle, order: objects.length, kind, rect, clip, group });
  }

  for (let index = 0, count = api.FPDFPage_CountObjects(page); index < count; index++)
    visit(api.FPDFPage_GetObject(page, index), [], undefined, '');
  return objects;
}
