// Where a character stands on its page, and how large it is.
import type { Letter } from '../../domain/layout/words/glyphs.js';
import type { Characters } from './characters.js';
import type { Font, FontsOfPage } from './fonts.js';
import type { PageObject } from './objects.js';
import { heightOf, type Rect } from './rects.js';
import type { Sheet } from './sheet.js';

/** What the letters of one text object share. */
export interface Style {
  object: PageObject;
  /** The quarter turns that bring the page's own coordinates upright for it; undefined when it is slanted or too small. */
  turns?: number;
  size: number;
  /** It differs from the size where text is stretched. */
  emWidth: number;
  /** How far a slant that is given to an upright font widens each letter's box. */
  overhang: number;
  font: Font;
  isSeen?: (ink: Rect) => boolean;
}

const MARGIN = 5;
/** Of the page's width: under a point on A4, and too small for anyone to read. */
const SPECK = 0.0015;
/** In ems: text that is squeezed or flattened further is a line. */
const [NARROWEST, FLATTEST] = [0.15, 0.25];

export function styleOf(sheet: Sheet, text: number, index: number, object: PageObject, fontOf: FontsOfPage): Style {
  const { api, heap, out } = sheet.pdfium;
  const fontSize = api.FPDFText_GetFontSize(text, index);
  api.FPDFText_GetMatrix(text, index, out);
  const matrix = heap.HEAPF32;
  const a = matrix[out / 4]! * fontSize;
  const b = matrix[out / 4 + 1]! * fontSize;
  const c = matrix[out / 4 + 2]! * fontSize;
  const d = matrix[out / 4 + 3]! * fontSize;
  const length = b === 0 ? Math.abs(a) : Math.hypot(a, b);
  const angle = Math.atan2(b, a) / (Math.PI / 2);
  const size = Math.abs(a * d - b * c) / length;
  const isStraight = Math.abs(angle - Math.round(angle)) <= 0.05 && size > 0;
  const fontHandle = api.FPDFTextObj_GetFont(object.handle);
  // Some fonts state a size far below their real one, so the ink must be as small.
  const isSpeck = Math.max(size, heightOf(object.rect)) < Math.min(sheet.width, sheet.height) * SPECK;
  const isLine = length <= size * NARROWEST || Math.max(size, heightOf(object.rect)) < length * FLATTEST;
  const turns = isStraight && !isSpeck && !isLine ? (Math.round(angle) + 4) % 4 : undefined;
  const overhang = (Math.abs(a * c + b * d) / length) * 0.9;
  return { object, turns, size, emWidth: length, overhang, font: fontOf(fontHandle), isSeen: undefined };
}

/** A character in the frame where it is upright; undefined when it lies off the page. */
export function letterAt(
  characters: Characters,
  index: number,
  style: Style,
  turns: number,
  sheet: Sheet,
): Letter | undefined {
  const { codes, origins, boxes } = characters;
  const { 0: left, 1: bottom, 2: right, 3: top } = sheet.bounds;
  const x = origins[index * 2]!;
  const y = origins[index * 2 + 1]!;
  if (x < left - MARGIN || x > right + MARGIN || y < bottom - MARGIN || y > top + MARGIN) return undefined;
  // The letter runs towards one side of its box.
  const end = boxes[index * 4 + ((6 - turns) % 4)]!;
  const start = boxes[index * 4 + ((4 - turns) % 4)]!;
  const reach = Math.abs(end - (turns % 2 ? y : x));
  // A Type 3 font gives only its ink, so the space after that is taken to equal the space before it.
  const width = reach + Math.max(0, reach - Math.abs(end - start)) - style.overhang;
  const code = codes[index]!;
  const origin = sheet.across(x, y, turns);
  return {
    text: code <= 0xffff ? String.fromCharCode(code) : String.fromCodePoint(code > 0x10ffff ? 0 : code),
    left: origin,
    right: origin + width,
    base: sheet.across(x, y, (turns + 3) % 4),
    size: style.size,
    font: style.font.name,
  };
}
