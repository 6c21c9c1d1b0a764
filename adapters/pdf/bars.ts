// Short strokes that no character stands for. One before a number is its minus.
import { concatMap } from '../../domain/lists.js';
import { type PageObject, shownRect } from './objects.js';
import { isFilled, piecesOf, RECTANGLE_SEGMENTS } from './paths.js';
import { areaOf, enclosing, type Rect } from './rects.js';
import { FAINTEST, WHITE } from './patch.js';
import type { Sheet } from './sheet.js';
import { shapesAt } from './sight.js';

export interface Bar {
  rect: Rect;
  isSeen: () => boolean;
}

const PIXELS_PER_POINT = 6;
/** A path with more is a drawing, not the rules and signs of a table. */
const MAX_SEGMENTS = 2000;
const STRIPS = 60;

const fitsIn = (rect: Rect, limit: number): boolean => rect[2] - rect[0] <= limit && rect[3] - rect[1] <= limit;

function showsAt(sheet: Sheet, object: PageObject, rect: Rect): boolean {
  // A line that is only stroked has no thickness of its own.
  const region: Rect = [rect[0] - 0.1, rect[1] - 0.1, rect[2] + 0.1, rect[3] + 0.1];
  const others = shapesAt(sheet, [region]).filter((shape) => shape !== object);
  const [ground, drawn] = [others, [...others, object]].map((objects) =>
    sheet.draw(objects, region, WHITE, PIXELS_PER_POINT, true),
  );
  return drawn!.changeFrom(ground!, region).strength >= FAINTEST;
}

/** The bounds of what a note or a stamp paints, which are tighter than its own. */
function inkOfAnnotation(sheet: Sheet, rect: Rect): Rect[] {
  const patch = sheet.draw([], rect, WHITE, PIXELS_PER_POINT, true);
  const [width, height] = [(rect[2] - rect[0]) / STRIPS, (rect[3] - rect[1]) / STRIPS];
  const inked = Array.from({ length: STRIPS ** 2 }, (_, at): Rect => {
    const [x, y] = [rect[0] + (at % STRIPS) * width, rect[1] + Math.floor(at / STRIPS) * height];
    return [x, y, x + width, y + height];
  }).filter((square) => patch.within(square).some((pixel) => pixel !== WHITE));
  return inked.length ? [enclosing(inked)] : [];
}

/** The small marks among some objects, the pieces of their paths, and the page's annotations. */
export function barsAmong(sheet: Sheet, objects: PageObject[]): Bar[] {
  const { pdfium } = sheet;
  const limit = Math.min(sheet.width, sheet.height) * 0.03;
  const marksOf = (object: PageObject): Rect[] => {
    const [{ kind, handle }, rect] = [object, shownRect(object)];
    if (fitsIn(rect, limit)) return areaOf(rect) > 0 || (kind === 'path' && !object.clip) ? [rect] : [];
    const segments = kind === 'path' ? pdfium.api.FPDFPath_CountSegments(handle) : 0;
    const isOnePiece = segments < 4 || (segments <= RECTANGLE_SEGMENTS && isFilled(pdfium, handle));
    return isOnePiece || segments > MAX_SEGMENTS ? [] : piecesOf(pdfium, object).filter((own) => fitsIn(own, limit));
  };
  return [
    ...concatMap(objects, (object) =>
      marksOf(object).map((rect) => ({ rect, isSeen: () => showsAt(sheet, object, rect) })),
    ),
    ...sheet.annotations
      .filter(({ rect }) => fitsIn(rect, limit * 2))
      .flatMap(({ rect }) => inkOfAnnotation(sheet, rect))
      .map((rect) => ({ rect, isSeen: () => true })),
  ];
}
