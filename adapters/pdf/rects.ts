/** Left, bottom, right and top, in the page's own coordinates. */
export type Rect = [number, number, number, number];
export type Matrix = [number, number, number, number, number, number];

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

/** The length of its shorter side, which for a line of text is the height however it is turned. */
export const heightOf = (rect: Rect): number => Math.min(rect[3] - rect[1], rect[2] - rect[0]);

export const overlaps = (a: Rect, b: Rect): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

export const enclosing = (rects: Rect[]): Rect =>
  rects.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])]);

export const isSlanted = ([a, b, c, d]: Matrix): boolean => Boolean((a || d) && (b || c));

function transformedBy(
  { 0: left, 1: bottom, 2: right, 3: top }: Rect,
  { 0: a, 1: b, 2: c, 3: d, 4: e, 5: f }: Matrix,
): Rect {
  return [
    Math.min(a * left, a * right) + Math.min(c * bottom, c * top) + e,
    Math.min(b * left, b * right) + Math.min(d * bottom, d * top) + f,
    Math.max(a * left, a * right) + Math.max(c * bottom, c * top) + e,
    Math.max(b * left, b * right) + Math.max(d * bottom, d * top) + f,
  ];
}

export const transformed = (rect: Rect, matrices: Matrix[]): Rect => matrices.reduce(transformedBy, rect);

/** Finds, among some things, those that overlap a rectangle. A chart may hold thousands of shapes against thousands of texts. */
export function overlapFinder<T extends { rect: Rect }>(items: T[]): (rect: Rect) => T[] {
  const edges = new Float64Array(items.length * 4);
  items.forEach(({ rect }, index) => edges.set(rect, index * 4));
  return (rect) => overlapping(items, edges, rect);
}

function overlapping<T>(items: T[], edges: Float64Array, { 0: left, 1: bottom, 2: right, 3: top }: Rect): T[] {
  const found: T[] = [];
  for (let at = 0; at < edges.length; at += 4)
    if (bottom < edges[at + 3]! && edges[at + 1]! < top && left < edges[at + 2]! && edges[at]! < right)
      found.push(items[at >> 2]!);
  return found;
}
