// The outlines of paths, clips and glyphs.
import { boundsOf, type Point } from '../../domain/layout/geometry.js';
import { sum } from '../../domain/lists.js';
import { floatsOut, type Pdfium } from './pdfium.js';
import { areaOf, intersection, type Matrix, type Rect, transformed } from './rects.js';

interface Path {
  handle: number;
  matrices: Matrix[];
}

interface Clip {
  rect: Rect;
  isShaped: boolean;
}

const MOVE_TO = 2;
export const RECTANGLE_SEGMENTS = 5;

/** Whether a path is filled, and not only stroked. */
export function isFilled({ api, heap, out }: Pdfium, handle: number): boolean {
  return Boolean(api.FPDFPath_GetDrawMode(handle, out, out + 4) && heap.HEAPU32[out / 4]);
}

function pointOf({ api, heap, out }: Pdfium, segment: number): Point {
  api.FPDFPathSegment_GetPoint(segment, out, out + 4);
  return [heap.HEAPF32[out / 4]!, heap.HEAPF32[out / 4 + 1]!];
}

/** The points of each unconnected piece of an outline. */
export function contoursOf(pdfium: Pdfium, count: number, segmentAt: (index: number) => number): Point[][] {
  const contours: Point[][] = [];
  for (let index = 0; index < count; index++) {
    const segment = segmentAt(index);
    if (pdfium.api.FPDFPathSegment_GetType(segment) === MOVE_TO) contours.push([]);
    contours.at(-1)?.push(pointOf(pdfium, segment));
  }
  return contours;
}

/** Its sign tells which way round the points run. */
export const signedAreaOf = (points: Point[]): number =>
  sum(points.map(([x, y], at) => points.at(at - 1)![0] * y - x * points.at(at - 1)![1])) / 2;

function matricesOf(pdfium: Pdfium, { handle, matrices }: Path): Matrix[] {
  pdfium.api.FPDFPageObj_GetMatrix(handle, pdfium.out);
  return [floatsOut(pdfium, 6) as Matrix, ...matrices];
}

/** The bounds of each unconnected piece of a path. */
export function piecesOf(pdfium: Pdfium, path: Path): Rect[] {
  const [{ api }, matrices] = [pdfium, matricesOf(pdfium, path)];
  const count = api.FPDFPath_CountSegments(path.handle);
  const contours = contoursOf(pdfium, count, (index) => api.FPDFPath_GetPathSegment(path.handle, index));
  return contours.map((points) => transformed(boundsOf(points), matrices));
}

/** The width of a path's line on the page, where it is widest; 0 when it has none. */
export function strokeWidthOf(pdfium: Pdfium, path: Path): number {
  const { api, heap, out } = pdfium;
  if (!api.FPDFPath_GetDrawMode(path.handle, out, out + 4) || !heap.HEAPU32[out / 4 + 1]) return 0;
  api.FPDFPageObj_GetStrokeWidth(path.handle, out);
  const width = heap.HEAPF32[out / 4]!;
  const [left, bottom, right, top] = transformed([0, 0, width, width], matricesOf(pdfium, path));
  return Math.max(right - left, top - bottom);
}

function clipOfPoints(points: Point[]): Clip {
  const rect = boundsOf(points);
  return {
    rect,
    isShaped: points.length > RECTANGLE_SEGMENTS || Math.abs(signedAreaOf(points)) < areaOf(rect) * 0.995,
  };
}

/** Reads the clips of one page's objects. */
export function clipReader(pdfium: Pdfium): (handle: number) => Clip | undefined {
  const { api } = pdfium;
  // Objects under one clip share its points, so the address of the first names the path.
  const known = new Map<number, Clip>();
  const read = (clip: number, path: number): Clip => {
    const first = api.FPDFClipPath_GetPathSegment(clip, path, 0);
    if (known.has(first)) return known.get(first)!;
    const points = Array.from({ length: api.FPDFClipPath_CountPathSegments(clip, path) }, (_, index) =>
      pointOf(pdfium, api.FPDFClipPath_GetPathSegment(clip, path, index)),
    );
    known.set(first, clipOfPoints(points.length ? points : [[0, 0]]));
    return known.get(first)!;
  };
  return (handle) => {
    const clip = api.FPDFPageObj_GetClipPath(handle);
    let all: Clip | undefined;
    for (let path = clip ? api.FPDFClipPath_CountPaths(clip) - 1 : -1; path >= 0; path--) {
      const own = read(clip, path);
      all = all ? { rect: intersection(all.rect, own.rect), isShaped: all.isShaped || own.isShaped } : own;
    }
    return all;
  };
}
