// The letters that a page shows, with their places.
import {
  type Ink,
  isDigit,
  isFlat,
  type Letter,
  mayBeMark,
  needsInk,
  readGlyph,
  readMark,
  type Stroke,
  UNREADABLE,
  withoutUnseen,
} from '../../domain/layout/glyphs.js';
import type { Box } from '../../domain/layout/types.js';
import { maxBy } from '../../domain/lists.js';
import { barsAmong } from './bars.js';
import type { FontReader, FontsOfPage } from './fonts.js';
import { colourOf, type PageObject } from './objects.js';
import { heightOf, type Rect } from './rects.js';
import { BLACK, WHITE } from './patch.js';
import type { Sheet } from './sheet.js';
import type { Visibility } from './visibility.js';

export interface PageLetters {
  /** The quarter turns by which most of the text lies. Text at other angles is left out. */
  turn: number;
  letters: Letter[];
  /** Short strokes that no character stands for, in the same frame as the letters. */
  bars: Stroke[];
}

/** What the letters of one text object share. */
interface Style {
  object: PageObject;
  /** The quarter turns that bring the page's own coordinates upright for it; undefined when it is slanted or a speck. */
  turns?: number;
  size: number;
  /** How far a slant that is given to an upright font widens each letter's box. */
  overhang: number;
  font: ReturnType<FontsOfPage>;
  fontHandle: number;
  isSeen?: (ink: Rect) => boolean;
}

const SPACE = 32;
const MARGIN = 5;
/** Of the page's width: under a point on A4, and too small for anyone to read. */
const SPECK = 0.0015;

function boxIn(sheet: Sheet, rect: Rect, turns: number): Box {
  const a = sheet.turned(rect[0], rect[1], turns);
  const b = sheet.turned(rect[2], rect[3], turns);
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])];
}

function styleOf(sheet: Sheet, text: number, index: number, object: PageObject, fontOf: FontsOfPage): Style {
  const { api, heap, out } = sheet.pdfium;
  const fontSize = api.FPDFText_GetFontSize(text, index);
  api.FPDFText_GetMatrix(text, index, out);
  const a = heap.HEAPF32[out / 4]! * fontSize;
  const b = heap.HEAPF32[out / 4 + 1]! * fontSize;
  const c = heap.HEAPF32[out / 4 + 2]! * fontSize;
  const d = heap.HEAPF32[out / 4 + 3]! * fontSize;
  const length = b === 0 ? Math.abs(a) : Math.hypot(a, b);
  const angle = Math.atan2(b, a) / (Math.PI / 2);
  const size = Math.abs(a * d - b * c) / length;
  const isStraight = Math.abs(angle - Math.round(angle)) <= 0.05 && size > 0;
  const fontHandle = api.FPDFTextObj_GetFont(object.handle);
  // Some fonts state a size far below their real one, so the ink must be as small.
  const isSpeck = Math.max(size, heightOf(object.rect)) < Math.min(sheet.width, sheet.height) * SPECK;
  const turns = isStraight && !isSpeck ? (Math.round(angle) + 4) % 4 : undefined;
  const overhang = (Math.abs(a * c + b * d) / length) * 0.9;
  return { object, turns, size, overhang, font: fontOf(fontHandle), fontHandle, isSeen: undefined };
}

/** PDFium merges spaces, so a minus that calls itself one is lost after another. Its ink is still in the gap. */
function hasInkBefore(sheet: Sheet, { object, turns }: Style, letter: Letter, from: number): boolean {
  const { left, base, size } = letter;
  const gap = (left - from) / size;
  if (turns !== 0 || gap < 0.25 || gap > 1.2) return false;
  const [x, y] = [sheet.bounds[0], sheet.bounds[3] - base];
  const region: Rect = [x + from + size * 0.06, y + size * 0.1, x + left - size * 0.12, y + size * 0.5];
  const isPale = Math.min(...(colourOf(sheet.pdfium, object.handle) ?? [0])) > 200;
  const ground = isPale ? BLACK : WHITE;
  const pixels = sheet.draw([object], region, ground, 6).within(region);
  return pixels.filter((pixel) => pixel !== ground).length > pixels.length * 0.08;
}

function strokesOf(
  sheet: Sheet,
  visibility: Visibility,
  read: Map<PageObject, number | undefined>,
  turns: number,
): Stroke[] {
  const hidden = new Set(visibility.hidden);
  const unread = sheet.objects.filter((object) => read.get(object) !== turns && !hidden.has(object));
  return barsAmong(sheet, unread)
    .map(({ rect, isSeen }) => ({ box: boxIn(sheet, rect, turns), isSeen }))
    .filter(({ box }) => box[3] - box[1] <= (box[2] - box[0]) * 0.5);
}

/** Reads the visible letters of a page, in the order that they are drawn. */
export function lettersOf(sheet: Sheet, visibility: Visibility, fonts: FontReader): PageLetters {
  const { api, heap, out } = sheet.pdfium;
  // Looked up once, since they are called for every letter.
  const { FPDFText_GetUnicode: codeAt, FPDFText_GetTextObject: objectAt } = api;
  const { FPDFText_GetCharOrigin: readOrigin, FPDFText_GetLooseCharBox: readLooseBox } = api;
  sheet.showAllBut(visibility.hidden);
  const text = api.FPDFText_LoadPage(sheet.page);
  const objects = new Map(sheet.objects.map((object) => [object.handle, object]));
  const read = new Map<PageObject, number | undefined>();
  const byTurns: Letter[][] = [[], [], [], []];
  const unseen = new Set<Letter>();
  const digits: [Letter, Style][] = [];
  const [left, bottom, right, top] = sheet.bounds;
  const fontOf = fonts.onPage();
  const dashes: Stroke[][] = [[], [], [], []];
  let style: Style | undefined;

  for (let index = 0, count = api.FPDFText_CountChars(text), next = codeAt(text, 0); index < count; index++) {
    const code = next;
    next = codeAt(text, index + 1);
    if (code <= SPACE && api.FPDFText_IsGenerated(text, index) === 1) continue;
    const handle = objectAt(text, index);
    const isFirst = handle !== style?.object.handle;
    if (isFirst) {
      const object = objects.get(handle);
      if (!object) continue;
      style = styleOf(sheet, text, index, object, fontOf);
      style.isSeen = visibility.partly.get(object);
      read.set(object, style.turns);
    }
    const { turns, size, font, isSeen } = style!;
    if (turns === undefined) continue;
    readOrigin(text, index, out, out + 8);
    const x = heap.HEAPF64[out / 8]!;
    const y = heap.HEAPF64[out / 8 + 1]!;
    if (x < left - MARGIN || x > right + MARGIN || y < bottom - MARGIN || y > top + MARGIN) continue;
    const origin = sheet.turned(x, y, turns);
    readLooseBox(text, index, out);
    // The box is left, top, right, bottom; the letter runs towards one of them.
    const end = heap.HEAPF32[out / 4 + ((6 - turns) % 4)]!;
    const start = heap.HEAPF32[out / 4 + ((4 - turns) % 4)]!;
    // A Type 3 font gives only its ink, so the space after that is taken to equal the space before it.
    const bearing = Math.max(0, Math.abs(end - (turns % 2 ? y : x)) - Math.abs(end - start));
    const width = Math.abs(end - (turns % 2 ? y : x)) + bearing - style!.overhang;
    const letter: Letter = {
      text: code <= 0xffff ? String.fromCharCode(code) : String.fromCodePoint(code > 0x10ffff ? 0 : code),
      left: origin[0],
      right: origin[0] + width,
      base: origin[1],
      size,
      font: font.name,
    };
    const isOdd = mayBeMark(code, next);
    if (isSeen || ((needsInk(code) || isOdd || isFlat(code)) && !visibility.isScannersLayer)) {
      api.FPDFText_GetCharBox(text, index, out, out + 16, out + 8, out + 24);
      const values = heap.HEAPF64;
      const at = out / 8;
      const rect: Rect = [values[at]!, values[at + 1]!, values[at + 2]!, values[at + 3]!];
      if (isSeen && code !== SPACE && !isSeen(rect)) unseen.add(letter);
      const box = boxIn(sheet, rect, turns);
      const ink: Ink = { width: box[2] - box[0], height: box[3] - box[1], rise: letter.base - box[3] };
      if (needsInk(code)) readGlyph(letter, ink);
      else if (isOdd) readMark(letter, ink);
      if (isFlat(code)) dashes[turns]!.push({ box, isSeen: () => !unseen.has(letter) });
    }
    const letters = byTurns[turns]!;
    if (isDigit(code) && !visibility.isScannersLayer) {
      fonts.check(font, style!.fontHandle, String.fromCharCode(code));
      digits.push([letter, style!]);
      const last = letters.at(-1);
      const from = isFirst ? style!.object.rect[0] - left : last?.text === ' ' ? last.right : letter.left;
      if (!unseen.has(letter) && hasInkBefore(sheet, style!, letter, from))
        letters.push({ ...letter, text: '-', left: from, right: letter.left });
    }
    letters.push(letter);
  }
  api.FPDFText_ClosePage(text);
  for (const [letter, { font }] of digits) if (font.mixesDigits) letter.text = UNREADABLE;

  const turns = maxBy(byTurns.keys(), (own) => byTurns[own]!.length + (own === sheet.rotation ? 0.5 : 0))!;
  const bars = visibility.isScannersLayer ? [] : [...strokesOf(sheet, visibility, read, turns), ...dashes[turns]!];
  return { turn: (sheet.rotation - turns + 4) % 4, letters: withoutUnseen(byTurns[turns]!, unseen), bars };
}
