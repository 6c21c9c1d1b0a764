// Part of a page as pixels, and what can be told from them.
import type { Point } from '../../domain/layout/geometry.js';
import { sum } from '../../domain/lists.js';
import type { Colour } from './objects.js';
import { areaOf, enclosing, type Rect } from './rects.js';

export const [WHITE, BLACK] = [0xffffff, 0];
/** In steps of 255: a smaller difference in every channel is no contrast. */
export const FAINTEST = 14;
/** The contrast with paper that dark ink has. */
export const DARK = 150;
export const PAPER: Colour = [255, 255, 255, 255];

const toColour = (pixel: number): Colour => [(pixel >> 16) & 255, (pixel >> 8) & 255, pixel & 255, 255];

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

  /** True when some pixel inside a rectangle is so near a colour that it would not show there. */
  camouflages(ink: Colour, rect: Rect): boolean {
    let [last, isNear] = [-1, false];
    this.each(this.place(rect), (at) => {
      // A ground is mostly one colour.
      if (this.pixels[at] !== last) isNear ||= contrast(ink, toColour((last = this.pixels[at]!))) < FAINTEST * 2;
    });
    return isNear;
  }

  /** True when all of it has one colour. */
  isPlain(): boolean {
    return this.pixels.every((_, at) => this.difference(this.pixels[0]!, at) < FAINTEST);
  }

  private difference(other: Patch | number, at: number): number {
    const before = typeof other === 'number' ? other : other.pixels[at]!;
    return (before ^ this.pixels[at]!) & WHITE ? contrast(toColour(this.pixels[at]!), toColour(before)) : 0;
  }

  /** The stretches of each row that differ clearly from another drawing or a plain colour, as left, top, right and bottom. */
  private stretchesAgainst(other: Patch | number, rect: Rect): Rect[] {
    const [place, stretches] = [this.place(rect), [] as Rect[]];
    let strongest = 0;
    this.each(place, (at) => (strongest = Math.max(strongest, this.difference(other, at))));
    if (strongest < FAINTEST) return [];
    this.each(place, (at, row, column) => {
      if (this.difference(other, at) < strongest / 2) return;
      const last = stretches.at(-1);
      if (last?.[1] === row && last[2] === column) last[2]++;
      else stretches.push([column, row, column + 1, row + 1]);
    });
    return stretches;
  }

  /** The outline of what differs clearly from a plain ground, in pixels with y upwards. */
  outlineAgainst(ground: number, rect: Rect): Point[][] {
    return this.stretchesAgainst(ground, rect).map(([left, top, right, bottom]) => [
      [left, -bottom],
      [right, -bottom],
      [right, -top],
      [left, -top],
    ]);
  }

  /** The bounds of what differs from another drawing or a plain colour inside a rectangle, and the share of them that it fills. */
  inkAgainst(other: Patch | number, rect: Rect): { rect: Rect; share: number } | undefined {
    const stretches = this.stretchesAgainst(other, rect);
    if (stretches.length === 0) return undefined;
    const pixels = enclosing(stretches);
    return { rect: this.unplace(pixels), share: sum(stretches.map(areaOf)) / areaOf(pixels) };
  }

  /** Where a rectangle differs from another drawing of the same region, or from a plain colour. */
  changeFrom(other: Patch | number, rect: Rect): Change {
    const [left, top, right, bottom] = this.place(rect);
    const [height, width] = [bottom - top, right - left];
    // Letters are snapped to whole pixels, which can move a thin stroke out of its box.
    const across = width < SMALL_MARK ? 1 : 0;
    let [strength, firstRow, lastRow, firstColumn, lastColumn] = [0, Infinity, 0, Infinity, 0];
    this.each([left - across, top - 1, right + across, bottom + 1], (at, row, column) => {
      const own = this.difference(other, at);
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
