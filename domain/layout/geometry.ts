import type { Box, PageFrame, Run } from './types.js';
import { SAME_LINE } from './tolerances.js';

interface Extent {
  left: number;
  right: number;
}

export type Point = [x: number, y: number];

export const [A4_WIDTH, A4_HEIGHT] = [595, 842];
const ASCENT = 0.8;
const DESCENT = 0.22;
const SLIDE_RATIO = 16 / 9;
const SLIDE_RATIO_SLACK = 0.03;
const MIN_SPREAD_POINTS = 1000;

const round = (value: number): number => Math.round(value * 10) / 10;

/** How far two things overlap sideways; negative when there is a gap. */
export const overlap = (a: Extent, b: Extent): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

export const centre = ({ left, right }: Extent): number => (left + right) / 2;

export const extentOf = ([left, , right]: Box): Extent => ({ left, right });

export const boxOf = ({ left, right, base, size }: Run): Box => [
  round(left),
  round(base - size * ASCENT),
  round(right),
  round(base + size * DESCENT),
];

/** The smallest box around all the given ones. */
export const union = (boxes: Box[]): Box =>
  boxes.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);

/** The least x and y of some points, then the greatest. */
export function boundsOf(points: Point[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { 0: x, 1: y } of points) {
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  }
  return box;
}

/** Where a two-page spread is folded, in the upright frame; undefined for a single page. */
export function foldOf(page: PageFrame): number | undefined {
  const [width, height] = page.turn % 2 ? [page.height, page.width] : [page.width, page.height];
  const isSlide = Math.abs(width / height - SLIDE_RATIO) < SLIDE_RATIO_SLACK;
  return width > MIN_SPREAD_POINTS && width > height && !isSlide ? width / 2 : undefined;
}

/** A box of the upright frame, on the page as shown. */
export function toShown([left, top, right, bottom]: Box, { width, height, turn, zoom = 1 }: PageFrame): Box {
  const turned: Box[] = [
    [left, top, right, bottom],
    [width - bottom, left, width - top, right],
    [width - right, height - bottom, width - left, height - top],
    [top, height - right, bottom, height - left],
  ];
  return turned[turn]!.map((edge) => round(edge * zoom)) as Box;
}

type OnBaseline = Pick<Run, 'base'>;

export const byBase = (a: OnBaseline, b: OnBaseline): number => a.base - b.base;
export const byLeft = (a: Extent, b: Extent): number => a.left - b.left;

/** Runs grouped by baseline, top to bottom, each line left to right. `tolerance` is in ems. */
export function linesOf<T extends Run>(runs: T[], tolerance = SAME_LINE): T[][] {
  const lines: T[][] = [];
  let line: T[] = [];
  for (const run of runs.toSorted(byBase)) {
    const first = line[0];
    if (first && run.base - first.base <= tolerance * Math.min(run.size, first.size)) line.push(run);
    else lines.push((line = [run]));
  }
  for (const own of lines) if (own.length > 1) own.sort(byLeft);
  return lines;
}

/** The runs whose baseline lies between two heights, from a list sorted by baseline. */
export function between<T extends OnBaseline>(sorted: T[], top: number, bottom: number): T[] {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]!.base < top) low = middle + 1;
    else high = middle;
  }
  while (high < sorted.length && sorted[high]!.base <= bottom) high++;
  return sorted.slice(low, high);
}
