// What a page draws that no character stands for. Beside a number it may be a sign, a digit or a line that strikes it out.
import type { DrawnMark, SeenMark } from './marks.js';
import { concatMap, once } from '../../../domain/lists.js';
import { type PageObject, shownRect } from '../objects.js';
import { isFilled, piecesOf, RECTANGLE_SEGMENTS } from '../paths.js';
import { areaOf, heightOf, type Rect } from '../rects.js';
import { type Patch, WHITE } from '../patch.js';
import type { Sheet } from '../sheet.js';
import { shapesAt } from '../visibility/appearance.js';

const PIXELS_PER_POINT = 6;
/** A path with more is a drawing, not the rules and signs of a table. */
const MAX_SEGMENTS = 2000;
/** Of its bounds: a dot or a square fills more than any digit does. */
const SOLID = 0.72;
const MAX_GLYPH_SHARE_OF_PAGE = 0.03;
const LINES_IN_GLYPH = 8;
const MARGIN_POINTS = 0.1;

const fitsIn = (rect: Rect, limit: number): boolean => rect[2] - rect[0] <= limit && rect[3] - rect[1] <= limit;

/** A filled triangle or rectangle. */
const isPlainShape = ({ pdfium }: Sheet, { kind, handle }: PageObject): boolean =>
  kind === 'path' && pdfium.api.FPDFPath_CountSegments(handle) <= RECTANGLE_SEGMENTS && isFilled(pdfium, handle);

function seenIn(sheet: Sheet, region: Rect, turns: number, drawn: Patch, ground: Patch | number): SeenMark | undefined {
  const ink = drawn.inkAgainst(ground, region);
  return ink && { box: sheet.boxOf(ink.rect, turns), isSolid: ink.share > SOLID };
}

function lookAt(sheet: Sheet, object: PageObject, rect: Rect, turns: number): SeenMark | undefined {
  // A line that is only stroked has no thickness of its own.
  const region: Rect = [
    rect[0] - MARGIN_POINTS,
    rect[1] - MARGIN_POINTS,
    rect[2] + MARGIN_POINTS,
    rect[3] + MARGIN_POINTS,
  ];
  const others = shapesAt(sheet, [region]).filter((shape) => shape !== object);
  const [ground, drawn] = [others, [...others, object]].map((objects) =>
    sheet.draw(objects, region, WHITE, PIXELS_PER_POINT, true),
  );
  // A patch that erases a line changes the page too, but leaves nothing to see.
  const seen = drawn!.isPlain() ? undefined : seenIn(sheet, region, turns, drawn!, ground!);
  return seen && { box: seen.box, isSolid: seen.isSolid || isPlainShape(sheet, object) };
}

/** The marks among some objects, the pieces of their paths, and the page's annotations, after some quarter turns. */
export function marksAmong(sheet: Sheet, objects: PageObject[], turns: number): DrawnMark[] {
  const { pdfium } = sheet;
  const limit = Math.min(sheet.width, sheet.height) * MAX_GLYPH_SHARE_OF_PAGE;
  const isGlyphOrLine = (rect: Rect) => fitsIn(rect, limit) || heightOf(rect) < limit / LINES_IN_GLYPH;
  const marksOf = (object: PageObject): DrawnMark[] => {
    const [{ kind, handle }, rect] = [object, shownRect(object)];
    const markOf = (own: Rect, hasMargin = false): DrawnMark => ({
      box: sheet.boxOf(own, turns),
      hasMargin,
      look: once(() => lookAt(sheet, object, own, turns)),
    });
    if (areaOf(rect) === 0 && (kind !== 'path' || object.clip)) return [];
    if (kind !== 'path') return heightOf(rect) <= limit ? [markOf(rect, true)] : [];
    const segments = pdfium.api.FPDFPath_CountSegments(handle);
    if (segments <= 2 || isPlainShape(sheet, object)) return isGlyphOrLine(rect) ? [markOf(rect)] : [];
    if (fitsIn(rect, limit)) return [markOf(rect, true)];
    return segments > MAX_SEGMENTS
      ? []
      : piecesOf(pdfium, object)
          .filter(isGlyphOrLine)
          .map((piece) => markOf(piece));
  };
  const ofAnnotations = concatMap(sheet.annotations, ({ rect }) => {
    const seen =
      fitsIn(rect, limit * 2) && seenIn(sheet, rect, turns, sheet.draw([], rect, WHITE, PIXELS_PER_POINT, true), WHITE);
    return seen ? [{ box: seen.box, look: () => seen }] : [];
  });
  return [...concatMap(objects, marksOf), ...ofAnnotations];
}
