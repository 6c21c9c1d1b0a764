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

export function transformed(rect: Rect, matrices: Matrix[]): Rect {
  return matrices.reduce(([left, bottom, right, top], [a, b, c, d, e, f]): Rect => {
    const xs = [a * left + c * bottom, a * right + c * bottom, a * left + c * top, a * right + c * top];
    const ys = [b * left + d * bottom, b * right + d * bottom, b * left + d * top, b * right + d * top];
    return [Math.min(...xs) + e, Math.min(...ys) + f, Math.max(...xs) + e, Math.max(...ys) + f];
  }, rect);
}
