// The letters that a page shows, with their places.
import { mayBeMark, mayContinue, type PlaceInNumber, placeInNumber, readBracket } from './checks/digit-neighbours.js';
import {
  hasNoInk,
  type Ink,
  isDigit,
  isDigitSized,
  isDash,
  isPlainLetter,
  isTooTallForDigit,
  type Letter,
  mayBeBracket,
  mayBeInNumber,
  needsInk,
  PART_OF_NUMBER,
  readGlyph,
  readMark,
  UNREADABLE,
  withoutUnseen,
} from '../../domain/layout/words/glyphs.js';
import { type Mark, markOfDash, redrawnAmong, type TypedDash } from './checks/marks.js';
import type { Box } from '../../domain/layout/types.js';
import { maxBy } from '../../domain/lists.js';
import { marksAmong } from './checks/find-marks.js';
import { type Characters, charactersOf, SPACE } from './characters.js';
import type { Font, FontReader, FontsOfPage } from './fonts.js';
import { lostBefore } from './lost-glyphs.js';
import type { PageObject } from './objects.js';
import { PageDigits, type Place, shapeOf } from './checks/font-checks.js';
import type { Api } from './pdfium.js';
import { letterAt, type Style, styleOf } from './placing.js';
import type { Rect } from './rects.js';
import type { Sheet } from './sheet.js';
import { differInColour } from './visibility/appearance.js';
import type { Visibility } from './visibility/visibility.js';

export interface PageLetters {
  /** The quarter turns by which most of the text lies. Text at other angles is left out. */
  turn: number;
  letters: Letter[];
  /** What no character stands for, and dashes that may be signs, in the same frame as the letters. */
  marks: Mark[];
}

const inkOf = (box: Box, { base }: Letter): Ink => ({
  width: box[2] - box[0],
  height: box[3] - box[1],
  rise: base - box[3],
});

function marksOf(
  sheet: Sheet,
  visibility: Visibility,
  read: Map<PageObject, number | undefined>,
  turns: number,
): Mark[] {
  const hidden = new Set(visibility.hidden);
  const unread = sheet.objects.filter((object) => read.get(object) !== turns && !hidden.has(object));
  return marksAmong(sheet, unread, turns);
}

/** Gathers a page's letters. Its methods are small, since V8 compiles one again whenever it takes a branch for the first time. */
class LetterReader {
  readonly byTurns: Letter[][] = [[], [], [], []];
  readonly dashes: TypedDash[][] = [[], [], [], []];
  readonly unseen = new Set<Letter>();
  /** The turns of each text object that has given letters. */
  readonly read = new Map<PageObject, number | undefined>();
  readonly digits = new PageDigits();
  readonly brackets: Place[] = [];
  /** The last letter that is no space, and its object. */
  private lastLetter?: Letter = undefined;
  private lastObject?: PageObject = undefined;
  private readonly characters: Characters;
  private readonly objects = new Map<number, PageObject>();
  private readonly fontOf: FontsOfPage;
  private readonly writeInk: Api['FPDFText_GetCharBox'];

  constructor(
    private readonly sheet: Sheet,
    private readonly text: number,
    private readonly visibility: Visibility,
    fonts: FontReader,
  ) {
    this.characters = charactersOf(sheet.pdfium, text);
    for (const object of sheet.objects) if (object.kind === 'text') this.objects.set(object.handle, object);
    this.fontOf = fonts.onPage();
    this.writeInk = sheet.pdfium.api.FPDFText_GetCharBox;
  }

  readAll(): void {
    const handles = this.characters.objects;
    let style: Style | undefined;
    for (let index = 0; index < handles.length; index++) {
      const handle = handles[index]!;
      if (handle === 0) continue;
      const isFirst = handle !== style?.object.handle;
      const own = isFirst ? this.styleAt(index, handle) : style;
      if (!own) continue;
      style = own;
      if (own.turns !== undefined) this.add(index, own, own.turns, isFirst);
    }
  }

  private styleAt(index: number, handle: number): Style | undefined {
    const object = this.objects.get(handle);
    if (!object) return undefined;
    const style = styleOf(this.sheet, this.text, this.characters.indexes[index]!, object, this.fontOf);
    style.isSeen = this.visibility.partly.get(object);
    this.read.set(object, style.turns);
    return style;
  }

  private add(index: number, style: Style, turns: number, isFirst: boolean): void {
    const letter = letterAt(this.characters, index, style, turns, this.sheet);
    if (!letter) return;
    const { codes } = this.characters;
    if (style.isSeen || !isPlainLetter(codes[index]!, codes[index + 1]!))
      this.check(letter, index, style, turns, isFirst);
    const place = placeInNumber(codes, index);
    if (place) this.noteStranger(letter, index, place, style, turns);
    this.byTurns[turns]!.push(letter);
    if (letter.text === ' ') return;
    this.lastLetter = letter;
    this.lastObject = style.object;
  }

  private check(letter: Letter, index: number, style: Style, turns: number, isFirst: boolean): void {
    const { codes } = this.characters;
    const code = codes[index]!;
    const isOdd = mayBeMark(codes, index);
    const isDrawn = !this.visibility.isScannersLayer;
    if (style.isSeen || (isDrawn && (isOdd || needsInk(code) || isDash(code))))
      this.correctByInk(letter, index, style, turns, isOdd);
    if (!isDrawn || !isDigit(code) || letter.text === ' ') return;
    if (isFirst) this.checkColour(letter, style);
    this.addLost(letter, style, this.byTurns[turns]!, isFirst);
  }

  /** A number has one colour. A much paler digit or dash beside it may be a mark or a decoration. */
  private checkColour(digit: Letter, { object }: Style): void {
    const { lastLetter: last, lastObject, unseen } = this;
    if (!last || !mayContinue(last, digit) || unseen.has(last) || unseen.has(digit)) return;
    if (differInColour(this.sheet, object, lastObject!)) digit.text = UNREADABLE;
  }

  private inkAt(index: number): Rect {
    const { heap, out } = this.sheet.pdfium;
    this.writeInk(this.text, this.characters.indexes[index]!, out, out + 16, out + 8, out + 24);
    const values = heap.HEAPF64;
    const at = out / 8;
    return [values[at]!, values[at + 1]!, values[at + 2]!, values[at + 3]!];
  }

  private correctByInk(letter: Letter, index: number, style: Style, turns: number, isOdd: boolean): void {
    const { isSeen } = style;
    const code = this.characters.codes[index]!;
    const rect = this.inkAt(index);
    if (isSeen && code !== SPACE && !isSeen(rect)) this.unseen.add(letter);
    const box = this.sheet.boxOf(rect, turns);
    const ink = inkOf(box, letter);
    if (hasNoInk(ink, letter) && PART_OF_NUMBER.test(letter.text)) {
      letter.text = ' ';
      return;
    }
    if (isDigit(code) && isTooTallForDigit(code, ink, style.size)) letter.text = UNREADABLE;
    if (isDigit(code) && letter.text !== UNREADABLE)
      this.addDigit(letter, code, rect, shapeOf(code, ink, style.size, style.emWidth), style);
    else if (ink.height > letter.size * 0.45 && !this.unseen.has(letter)) this.noteTall(code, ink, style, turns);
    if (needsInk(code)) readGlyph(letter, ink);
    else if (isOdd) readMark(letter, ink);
    if (isDash(code)) this.dashes[turns]!.push({ letter, box });
  }

  /** Notes a glyph that may be a digit or a bracket with no code. */
  private noteTall(code: number, ink: Ink, { font, size }: Style, turns: number): void {
    const letters = this.byTurns[turns]!;
    if (mayBeInNumber(code, ink, size)) this.addUnnamed(letters, font);
    else if (mayBeBracket(code, ink, size)) this.brackets.push({ letters, at: letters.length });
  }

  private noteStranger(letter: Letter, index: number, place: PlaceInNumber, style: Style, turns: number): void {
    const { font, object, size, emWidth } = style;
    if (this.visibility.isScannersLayer || this.unseen.has(letter)) return;
    const rect = this.inkAt(index);
    const ink = inkOf(this.sheet.boxOf(rect, turns), letter);
    if (!isDigitSized(ink, size)) return;
    const claimed = String.fromCharCode(this.characters.codes[index]!);
    const key = `${claimed} ${shapeOf(0, ink, size, emWidth)} ${place}`;
    this.digits.of(font).strangers.set(key, { object, ink: rect, turns, letter: claimed, key, place });
  }

  private addLost(digit: Letter, style: Style, letters: Letter[], isFirst: boolean): void {
    const last = letters.at(-1);
    const from = isFirst ? style.object.rect[0] - this.sheet.bounds[0] : last?.text === ' ' ? last.right : digit.left;
    const gap = (digit.left - from) / digit.size;
    if (gap < 0.25 || gap > 1.2 || style.turns !== 0 || this.unseen.has(digit)) return;
    const text = lostBefore(this.sheet, style, digit, from);
    if (text === UNREADABLE) this.addUnnamed(letters, style.font);
    if (text) letters.push({ ...digit, text, left: from, right: digit.left });
  }

  private addUnnamed(letters: Letter[], font: Font): void {
    this.digits.of(font).unnamed.push({ letters, at: letters.length });
  }

  private addDigit(
    digit: Letter,
    code: number,
    ink: Rect,
    shape: number,
    { font, object, turns, isSeen }: Style,
  ): void {
    const { digits, drawn } = this.digits.of(font);
    digits.push(digit);
    const isPlainlySeen = !isSeen;
    if (!drawn.has(shape) || (isPlainlySeen && !drawn.get(shape)!.isPlainlySeen))
      drawn.set(shape, { digit: String.fromCharCode(code), shape, object, ink, turns: turns!, isPlainlySeen });
  }
}

/** Reads the visible letters of a page, in the order that they are drawn. */
export function lettersOf(sheet: Sheet, visibility: Visibility, fonts: FontReader): PageLetters {
  const { api } = sheet.pdfium;
  sheet.showAllBut(visibility.hidden);
  const text = api.FPDFText_LoadPage(sheet.page);
  const reader = new LetterReader(sheet, text, visibility, fonts);
  reader.readAll();
  api.FPDFText_ClosePage(text);
  for (const { letters, at } of reader.brackets) readBracket(letters, at);
  reader.digits.withholdLies(sheet, fonts);
  const { byTurns, dashes, unseen, read } = reader;

  const turns = maxBy(byTurns.keys(), (own) => byTurns[own]!.length + (own === sheet.rotation ? 0.5 : 0))!;
  const drawn = visibility.isScannersLayer ? [] : marksOf(sheet, visibility, read, turns);
  const covered = dashes[turns]!.filter(({ letter }) => unseen.has(letter));
  for (const letter of redrawnAmong(covered, drawn)) unseen.delete(letter);
  const marks = [...drawn, ...dashes[turns]!.filter(({ letter }) => !unseen.has(letter)).map(markOfDash)];
  return { turn: (sheet.rotation - turns + 4) % 4, letters: withoutUnseen(byTurns[turns]!, unseen), marks };
}
