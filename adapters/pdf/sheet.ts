import { KvartalError } from '../../domain/errors.js';
import { A4_WIDTH } from '../../domain/layout/geometry.js';
import type { Box, PageFrame } from '../../domain/layout/types.js';
import { type Annotation, annotationsOf } from './annotations.js';
import { objectsOf, type PageObject } from './objects.js';
import type { Rect } from './rects.js';
import { Patch } from './patch.js';
import { floatsOut, type Pdfium } from './pdfium.js';

const WITH_ANNOTATIONS = 1;
const MAX_PATCH_PIXELS = 1e6;

/** An open page: its size, its coordinates, and a way to look at some of its objects alone. */
export class Sheet {
  readonly width: number;
  readonly height: number;
  readonly bounds: Rect;
  readonly rotation: number;
  readonly annotations: Annotation[];
  private isBlank = false;

  constructor(
    readonly pdfium: Pdfium,
    readonly page: number,
    readonly number: number,
    readonly objects: PageObject[],
    readonly assertGlyphs: (count: number) => void,
  ) {
    const { api, out } = pdfium;
    [this.width, this.height] = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)];
    this.rotation = api.FPDFPage_GetRotation(page);
    api.FPDF_GetPageBoundingBox(page, out);
    const [left, top, right, bottom] = floatsOut(pdfium, 4) as Rect;
    this.bounds = [left, bottom, right, top];
    this.annotations = annotationsOf(pdfium, page);
  }

  /** How far a point lies from the left edge, after some quarter turns clockwise. Three more give how far it lies from the top. */
  across(x: number, y: number, turns: number): number {
    const { bounds } = this;
    if (turns === 0) return x - bounds[0];
    if (turns === 1) return y - bounds[1];
    return turns === 2 ? bounds[2] - x : bounds[3] - y;
  }

  /** A rectangle of the page, from the top left after some quarter turns clockwise. */
  boxOf({ 0: x1, 1: y1, 2: x2, 3: y2 }: Rect, turns: number): Box {
    const a = this.across(x1, y1, turns);
    const b = this.across(x1, y1, (turns + 3) % 4);
    const c = this.across(x2, y2, turns);
    const d = this.across(x2, y2, (turns + 3) % 4);
    return [Math.min(a, c), Math.min(b, d), Math.max(a, c), Math.max(b, d)];
  }

  /** The rectangle of the page that a box of it, as it is shown, stands for. */
  private rectOf([left, top, right, bottom]: Box): Rect {
    const [x1, y1, x2, y2] = this.bounds;
    if (this.rotation === 0) return [x1 + left, y2 - bottom, x1 + right, y2 - top];
    if (this.rotation === 1) return [x1 + top, y1 + left, x1 + bottom, y1 + right];
    return this.rotation === 2
      ? [x2 - right, y1 + top, x2 - left, y1 + bottom]
      : [x2 - bottom, y2 - right, x2 - top, y2 - left];
  }

  frame(turn: number): PageFrame {
    return { number: this.number, width: this.width, height: this.height, turn };
  }

  private switch(objects: PageObject[], isOn: boolean): void {
    for (const { handle } of objects) this.pdfium.api.FPDFPageObj_SetIsActive(handle, Number(isOn));
  }

  /** Draws only these objects, on a plain ground. */
  draw(objects: PageObject[], region: Rect, ground: number, pixelsPerPoint: number, withAnnotations = false): Patch {
    const { api, heap } = this.pdfium;
    if (!this.isBlank) this.switch(this.objects, false);
    this.isBlank = true;
    const [left, top, right, bottom] = this.boxOf(region, this.rotation);
    const wanted = (pixelsPerPoint * A4_WIDTH) / Math.min(this.width, this.height);
    const scale = Math.min(wanted, Math.sqrt(MAX_PATCH_PIXELS / ((right - left + 1) * (bottom - top + 1))));
    const [x, y] = [Math.floor(left * scale), Math.floor(top * scale)];
    const [width, height] = [Math.ceil(right * scale) - x + 1, Math.ceil(bottom * scale) - y + 1];
    const bitmap = api.FPDFBitmap_Create(width, height, 0);
    api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, ground | 0xff000000);
    this.switch(objects, true);
    const size = [Math.round(this.width * scale), Math.round(this.height * scale)];
    api.FPDF_RenderPageBitmap(bitmap, this.page, -x, -y, ...size, 0, withAnnotations ? WITH_ANNOTATIONS : 0);
    this.switch(objects, false);
    const start = api.FPDFBitmap_GetBuffer(bitmap) / 4;
    const pixels = heap.HEAPU32.slice(start, bitmap ? start + width * height : start);
    api.FPDFBitmap_Destroy(bitmap);
    const [across, down] = [size[0]! / this.width, size[1]! / this.height];
    return new Patch(
      pixels,
      width,
      (rect) => {
        const edges = this.boxOf(rect, this.rotation);
        return [edges[0] * across - x, edges[1] * down - y, edges[2] * across - x, edges[3] * down - y];
      },
      (own) => this.rectOf([(own[0] + x) / across, (own[1] + y) / down, (own[2] + x) / across, (own[3] + y) / down]),
    );
  }

  /** Leaves every object switched on but these. */
  showAllBut(hidden: PageObject[]): void {
    if (this.isBlank) this.switch(this.objects, true);
    this.isBlank = false;
    this.switch(hidden, false);
  }
}

/** Opens a page, counted from 1, for as long as `use` runs. */
export function withSheet<T>(
  pdfium: Pdfium,
  document: number,
  number: number,
  use: (sheet: Sheet) => T,
  maxGlyphs = Infinity,
): T {
  const page = pdfium.api.FPDF_LoadPage(document, number - 1);
  if (!page) throw new KvartalError('damaged', `The PDF is damaged: page ${number} cannot be read.`);
  const assertGlyphs = (count: number) => {
    if (count > maxGlyphs)
      throw new KvartalError(
        'too_many_glyphs',
        `Page ${number} has more than the limit of ${maxGlyphs} glyphs (KVARTAL_MAX_PAGE_GLYPHS).`,
      );
  };
  const result = use(new Sheet(pdfium, page, number, objectsOf(pdfium, page, assertGlyphs), assertGlyphs));
  pdfium.api.FPDF_ClosePage(page);
  return result;
}
