// Tells a digit by its outline, so that a font cannot pass one off as another.
import { concatMap } from '../../../domain/lists.js';
import { boundsOf, type Point } from '../../../domain/layout/geometry.js';

/** How wide a glyph is; for some rows, where its ink begins and ends and if it has a gap; for some columns, how many gaps. */
export type Silhouette = number[];

/** A digit as a known font draws it. */
export interface DigitModel {
  digit: string;
  silhouette: Silhouette;
}

const [ROWS, COLUMNS] = [14, 7];
const NARROWEST_GAP = 0.02;
/** Little else tells a 1 with a long flag from a 7. */
const WIDTH_WEIGHT = 2;
const GAP_WEIGHT = 0.25;
const COLUMN_GAP_WEIGHT = 0.3;
/** A digit must be this many times nearer to another than to its own, and that near at all. */
const CLEARLY_NEARER = 2.5;
const MAX_DISTANCE = 2;

/** Where an outline in the unit square crosses each of some lines along one axis, and which way it runs there. */
function crossingsOf(contours: Point[][], along: 0 | 1, lines: number): Point[][] {
  const found = Array.from({ length: lines }, (): Point[] => []);
  for (const points of contours) {
    points.forEach((point, at) => {
      const last = points.at(at - 1)!;
      const from = last[1 - along]! * lines - 0.5;
      const to = point[1 - along]! * lines - 0.5;
      for (let line = Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
        const place = last[along] + ((point[along] - last[along]) * (line - from)) / (to - from);
        found[line]?.push([place, Math.sign(to - from)]);
      }
    });
  }
  return found.map((own) => own.sort((a, b) => a[0] - b[0]));
}

function gapsAmong(crossings: Point[]): number {
  let winding = 0;
  const opensGap = ({ 0: place, 1: way }: Point, at: number) =>
    (winding += way) === 0 && (crossings[at + 1]?.[0] ?? place) - place > NARROWEST_GAP;
  return crossings.filter(opensGap).length;
}

/** The silhouette of an outline; undefined for one that is too flat to be a digit. */
export function silhouetteOf(contours: Point[][]): Silhouette | undefined {
  const [left, bottom, right, top] = boundsOf(concatMap(contours, (points) => points));
  const [width, height] = [right - left, top - bottom];
  if (!(width > 0 && height > width * 0.6)) return undefined;
  const square = contours.map((points) =>
    points.map(({ 0: x, 1: y }): Point => [(x - left) / width, (y - bottom) / height]),
  );
  const silhouette = [(width / height) * WIDTH_WEIGHT];
  const rows = crossingsOf(square, 0, ROWS);
  const [starts, ends] = [rows.map((own) => own[0]?.[0] ?? 0.5), rows.map((own) => own.at(-1)?.[0] ?? 0.5)];
  // A hairline at the top or the bottom may pass outside the rows, so there the points nearby count too.
  for (const points of square) {
    for (const { 0: x, 1: y } of points) {
      const row = Math.min(Math.floor(y * ROWS), ROWS - 1);
      if (row > 0 && row < ROWS - 1) continue;
      starts[row] = Math.min(starts[row]!, x);
      ends[row] = Math.max(ends[row]!, x);
    }
  }
  rows.forEach((own, row) => silhouette.push(starts[row]!, ends[row]!, Math.min(gapsAmong(own), 1) * GAP_WEIGHT));
  for (const own of crossingsOf(square, 1, COLUMNS)) silhouette.push(gapsAmong(own) * COLUMN_GAP_WEIGHT);
  return silhouette;
}

function distance(a: Silhouette, b: Silhouette): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += (a[at]! - b[at]!) ** 2;
  return total;
}

/** True when a glyph that calls itself `digit` is plainly another digit. One that is like no digit is given the benefit of the doubt. */
export function isOtherDigit(silhouette: Silhouette, digit: string, models: DigitModel[]): boolean {
  const nearest = (some: DigitModel[]) => Math.min(...some.map((model) => distance(model.silhouette, silhouette)));
  const own = nearest(models.filter((model) => model.digit === digit));
  const other = nearest(models.filter((model) => model.digit !== digit));
  return other < MAX_DISTANCE && own > other * CLEARLY_NEARER;
}
