import { type Letter, UNREADABLE } from '../../domain/layout/words/glyphs.js';
import type { Style } from './placing.js';
import type { Rect } from './rects.js';
import type { Sheet } from './sheet.js';
import { groundFor } from './visibility/appearance.js';

/** PDFium merges spaces, so a glyph that calls itself one is lost after another. Its ink is still in the gap: a minus, if it is low. */
export function lostBefore(
  sheet: Sheet,
  { object }: Style,
  { left, base, size }: Letter,
  from: number,
): string | undefined {
  const [x, y] = [sheet.bounds[0], sheet.bounds[3] - base];
  const strip = (low: number, high: number): Rect => [
    x + from + size * 0.06,
    y + size * low,
    x + left - size * 0.12,
    y + size * high,
  ];
  const ground = groundFor(sheet, object);
  const patch = sheet.draw([object], strip(0.1, 0.65), ground, 6);
  const isInked = (region: Rect) => {
    const pixels = patch.within(region);
    return pixels.filter((pixel) => pixel !== ground).length > pixels.length * 0.08;
  };
  if (!isInked(strip(0.1, 0.5))) return undefined;
  return isInked(strip(0.52, 0.65)) ? UNREADABLE : '-';
}
