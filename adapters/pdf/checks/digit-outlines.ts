// The outlines of a font's digits, held against those of the fonts that PDFium carries.
import { type DigitModel, isOtherDigit, silhouetteOf } from './digit-shapes.js';
import { A4_WIDTH, boundsOf, type Point } from '../../../domain/layout/geometry.js';
import { oncePer } from '../../../domain/lists.js';
import type { PageObject } from '../objects.js';
import { contoursOf, signedAreaOf } from '../paths.js';
import type { Pdfium } from '../pdfium.js';
import type { Rect } from '../rects.js';
import type { Sheet } from '../sheet.js';
import { groundFor } from '../visibility/appearance.js';

const MODEL_FONTS = ['Helvetica', 'Helvetica-Bold', 'Times-Roman', 'Times-Bold', 'Courier'];
const DIGITS = '0123456789';
const DIGITS_WITHOUT_HOLES = '12357';
const DRAWN_PIXELS = 28;
/** Text that is stretched in many ways has as many shapes for a digit, and is not drawn in all. */
const MAX_SHAPES = 12;
const SLANTS = [0, 0.15, 0.3];

/** The outline of the glyph that a font says is this digit. A font that draws with pictures or programs has none. */
function outlineOf(pdfium: Pdfium, font: number, digit: string): Point[][] {
  const { api } = pdfium;
  const path = api.FPDFFont_GetGlyphPath(font, digit.charCodeAt(0), 1000);
  const count = path ? api.FPDFGlyphPath_CountGlyphSegments(path) : 0;
  return contoursOf(pdfium, count, (index) => api.FPDFGlyphPath_GetGlyphPathSegment(path, index));
}

function modelsIn(pdfium: Pdfium, font: number, digit: string): DigitModel[] {
  const outline = outlineOf(pdfium, font, digit);
  return SLANTS.flatMap((slant) => {
    const silhouette = silhouetteOf(outline.map((points) => points.map(({ 0: x, 1: y }) => [x + y * slant, y])));
    return silhouette ? { digit, silhouette } : [];
  });
}

/** The models of the digits. Their fonts stay open for as long as the instance lives. */
const modelsOf = oncePer((pdfium: Pdfium) => {
  const { api, heap, out } = pdfium;
  const document = api.FPDF_CreateNewDocument();
  const fonts = MODEL_FONTS.map((name) => {
    heap.HEAPU8.set(Buffer.from(`${name}\0`), out);
    return api.FPDFText_LoadStandardFont(document, out);
  });
  return [...DIGITS].flatMap((digit) => fonts.flatMap((font) => modelsIn(pdfium, font, digit)));
});

/** A hole is a contour that runs the other way round from the outline. */
function hasHole(outline: Point[][]): boolean {
  const areas = outline.map(signedAreaOf);
  const [inner, outer] = [-Math.min(0, ...areas), Math.max(0, ...areas)].sort((a, b) => a - b) as [number, number];
  return inner > outer * 0.04;
}

function looksLikeOther(pdfium: Pdfium, outline: Point[][], digit: string): boolean {
  const silhouette = silhouetteOf(outline);
  return silhouette !== undefined && isOtherDigit(silhouette, digit, modelsOf(pdfium));
}

/** One place where a digit is drawn. */
export interface DrawnDigit {
  object: PageObject;
  ink: Rect;
  /** The quarter turns that bring the page's own coordinates upright for it. */
  turns: number;
  digit: string;
  /** It comes from the measures of its ink, and tells it from other glyphs. */
  shape: number;
  /** Nothing may hide a part of it. */
  isPlainlySeen: boolean;
}

const turned = ([x, y]: Point, turns: number): Point => (turns > 0 ? turned([y, -x], turns - 1) : [x, y]);

/** A glyph's outline, upright, from its pixels. */
function outlineAsDrawn(sheet: Sheet, { object, ink, turns }: DrawnDigit): Point[][] {
  const [ground, box] = [groundFor(sheet, object), sheet.boxOf(ink, turns)];
  const pixelsPerPoint = ((DRAWN_PIXELS / (box[3] - box[1])) * Math.min(sheet.width, sheet.height)) / A4_WIDTH;
  const outline = sheet.draw([object], ink, ground, pixelsPerPoint).outlineAgainst(ground, ink);
  const further = (turns - sheet.rotation + 4) % 4;
  return further ? outline.map((points) => points.map((point) => turned(point, further))) : outline;
}

/** A font that draws with programs states the bounds of its glyphs itself, and may give a raised mark those of a digit. */
function isFarSmallerThanStated(outline: Point[][]): boolean {
  const [, bottom, , top] = boundsOf(outline.flat());
  return top - bottom < DRAWN_PIXELS / 2;
}

export type DigitTest = (sheet: Sheet, font: number, name: string, drawn: DrawnDigit[]) => boolean;

/** A test, for one document, of whether a font passes one digit off as another. `drawn` has each of its digits' glyphs on a page once. */
export function digitTest(pdfium: Pdfium): DigitTest {
  // A font is loaded anew for each page, so its glyphs are known again by its name and their shapes.
  const verdicts = new Map<string, boolean>();
  const shapes = new Map<string, Set<number>>();
  const hasOutline = new Set<string>();
  const judged = (key: string, judge: () => boolean) => verdicts.get(key) ?? verdicts.set(key, judge()).get(key)!;

  return (sheet, font, name, drawn) => {
    for (const { digit, shape } of drawn)
      shapes.set(name + digit, (shapes.get(name + digit) ?? new Set<number>()).add(shape));
    return drawn.some((one) => {
      const { digit, shape } = one;
      const liesInOutline = judged(`${name} ${digit} ${shape}`, () => {
        const outline = outlineOf(pdfium, font, digit);
        if (outline.length) hasOutline.add(name + digit);
        return (DIGITS_WITHOUT_HOLES.includes(digit) && hasHole(outline)) || looksLikeOther(pdfium, outline, digit);
      });
      // A font gives the outline of only one of the glyphs that share a digit, so the others must be drawn.
      const { size } = shapes.get(name + digit)!;
      const mustDraw = (size > 1 || !hasOutline.has(name + digit)) && size <= MAX_SHAPES;
      if (liesInOutline || !mustDraw || !one.isPlainlySeen) return liesInOutline;
      return judged(`${name} ${digit} ${shape} drawn`, () => {
        const outline = outlineAsDrawn(sheet, one);
        return outline.length === 0 || isFarSmallerThanStated(outline) || looksLikeOther(pdfium, outline, digit);
      });
    });
  };
}
