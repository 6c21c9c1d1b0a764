// Part of a page as pixels, and what can be told from them.
import { boundsOf, type Point } from '../../domain/layout/geometry.js';
import type { Colour } from './objects.js';
import { areaOf, type Rect } from './rects.js';

export const [WHITE, BLACK] = [0xffffff, 0];
/** In steps of 255: a smaller difference in every channel is no contrast. */
export const FAINTEST = 14;

export const toColour = (pixel: number): Colour => [(pixel >> 16) & 255, (pixel >> 8) & 255, pixel & 255, 255];

export const contrast = (ink: Colour, ground: Colour): number =>
  (Math.max(Math.abs(ink[0] - ground[0]), Math.abs(ink[1] - ground[1]), Math.abs(ink[2] - ground[2])) * ink[3]) / 255;

/** A hairline covers only part of a pixel, so where something reaches is judged by a lower bar. */
const FAINTEST_TRACE = 4;
/** In pixels: a comma is no larger. */
export const SMALL_MARK = 4;

/** What something changes inside a rectangle. */
export interface Change {
  /** The greatest contrast that it makes. */
  strength: number;
  /** How far it reaches, in pixels, beside the size of the rectangle itself. */
  rows: number;
  columns: number;
  height: number;
  width: number;
}

export class Patch {
  constructor(
    private readonly pixels: Uint32Array,
    private readonly width: number,
    /** Turns a rectangle of the page into left, top, right and bottom among the pixels. */
    private readonly place: (rect: Rect) => Rect,
    private readonly unplace: (pixels: Rect) => Rect,
  ) {}

  private each([left, top, right, bottom]: Rect, visit: (at: number, row: number, column: number) => void): void {
    const [lastRow, lastColumn] = [
      Math.min(bottom, this.pixels.length / this.width - 1),
      Math.min(right, this.width - 1),
    ];
    for (let row = Math.max(Math.floor(top), 0); row <= lastRow; row++)
      for (let column = Math.max(Math.floor(left), 0); column <= lastColumn; column++)
        visit(row * this.width + column, row, column);
  }

  /** The colours, as 0xRRGGBB, of the pixels inside a rectangle. */
  within(rect: Rect): number[] {
    const colours: number[] = [];
    this.each(this.place(rect), (at) => colours.push(this.pixels[at]! & WHITE));
    return colours;
  }

  /** The outline of what differs clearly from a plain ground: a rectangle for each stretch of a row, with y upwards. */
  outlineAgainst(ground: number, rect: Rect): Point[][] {
    const strength = (at: number) => contrast(toColour(this.pixels[at]!), toColour(ground));
    const [place, stretches] = [this.place(rect), [] as Rect[]];
    let strongest = FAINTEST * 2;
    this.each(place, (at) => (strongest = Math.max(strongest, strength(at))));
    this.each(place, (at, row, column) => {
      if (strength(at) < strongest / 2) return;
      const last = stretches.at(-1);
      if (last?.[3] === -row && last[2] === column) last[2]++;
      else stretches.push([column, -row - 1, column + 1, -row]);
    });
    return stretches.map(([left, bottom, right, top]) => [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ]);
  }

  /** The bounds of what differs from another drawing or a plain colour inside a rectangle, and the share of them that it fills. */
  inkAgainst(other: Patch | number, rect: Rect): { rect: Rect; share: number } | undefined {
    const strength = (at: number) =>
      contrast(toColour(this.pixels[at]!), toColour(typeof other === 'number' ? other : other.pixels[at]!));
    const [place, inked] = [this.place(rect), [] as Point[]];
    let strongest = 0;
    this.each(place, (at) => (strongest = Math.max(strongest, strength(at))));
    if (strongest < FAINTEST) return undefined;
    this.each(place, (at, row, column) => strength(at) >= strongest / 2 && inked.push([column, row]));
    const [left, top, right, bottom] = boundsOf(inked);
    const pixels: Rect = [left, top, right + 1, bottom + 1];
    return { rect: this.unplace(pixels), share: inked.length / areaOf(pixels) };
  }

  /** Where a rectangle differs from another drawing of the same region, or from a plain colour. */
  changeFrom(other: Patch | number, rect: Rect): Change {
    const [left, top, right, bottom] = this.place(rect);
    const [height, width] = [bottom - top, right - left];
    // Letters are snapped to whole pixels, which can move a thin stroke out of its box.
    const across = width < SMALL_MARK ? 1 : 0;
    let [strength, firstRow, lastRow, firstColumn, lastColumn] = [0, Infinity, 0, Infinity, 0];
    this.each([left - across, top - 1, right + across, bottom + 1], (at, row, column) => {
      const before = typeof other === 'number' ? other : other.pixels[at]!;
      const own = before === this.pixels[at] ? 0 : contrast(toColour(this.pixels[at]!), toColour(before));
      if (own < FAINTEST_TRACE) return;
      strength = Math.max(strength, own);
      firstRow = Math.min(firstRow, row);
      lastRow = row;
      firstColumn = Math.min(firstColumn, column);
      lastColumn = Math.max(lastColumn, column);
    });
    const [rows, columns] = strength ? [lastRow - firstRow + 1, lastColumn - firstColumn + 1] : [0, 0];
    return { strength, rows, columns, height, width };
  }
}
