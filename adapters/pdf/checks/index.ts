// The one door to the checks on how a page is drawn. They are three lists of named checks: of each glyph (glyph-checks.ts),
// of each font (font-checks.ts), and of what is drawn beside the numbers (mark-checks.ts).
import type { Run } from '../../../domain/layout/types.js';
import { isDigit, type Letter, UNREADABLE } from '../../../domain/layout/words/glyphs.js';
import type { Font } from '../fonts.js';
import type { PageObject } from '../objects.js';
import type { Pdfium } from '../pdfium.js';
import type { Style } from '../placing.js';
import type { Rect } from '../rects.js';
import type { Sheet } from '../sheet.js';
import { mayBeMark } from './digit-neighbours.js';
import { type DigitTest, digitTest } from './digit-outlines.js';
import { marksAmong } from './find-marks.js';
import { FONT_CHECKS, type FontDigits, shapeKeyOf } from './font-checks.js';
import { type Glyph, GLYPH_CHECKS } from './glyph-checks.js';
import { isDash, isPlainLetter, mayBeInNumber, needsInk } from './glyph-ink.js';
import { withDrawnMarks } from './mark-checks.js';
import { type DrawnMark, markOfDash, redrawnAmong, type TypedDash } from './marks.js';

/** The checks of one reading of one page, with its methods in the order that they are called. */
export class PageChecks {
  private readonly fonts = new Map<Font, FontDigits>();
  /** By their quarter turns. */
  private readonly dashes: TypedDash[][] = [[], [], [], []];
  private marks: DrawnMark[] = [];

  constructor(
    private readonly sheet: Sheet,
    private readonly mixesDigits: DigitTest,
  ) {}

  /** True for a character whose ink is worth fetching. Few are. */
  wants(codes: Uint32Array, at: number): boolean {
    const code = codes[at]!;
    return !isPlainLetter(code, codes[at + 1]!) && (needsInk(code) || isDash(code) || mayBeMark(codes, at));
  }

  /** Corrects the last of a page's letters so far by its ink, which lies in `rect`. `at` is its place among the codes. */
  checkGlyph(letters: Letter[], codes: Uint32Array, at: number, style: Style, rect: Rect, isSeen: boolean): void {
    const letter = letters[letters.length - 1]!;
    const code = codes[at]!;
    const box = this.sheet.boxOf(rect, style.turns!);
    const ink = { width: box[2] - box[0], height: box[3] - box[1], rise: letter.base - box[3] };
    const glyph: Glyph = { letter, code, ink, style, mayBeMark: mayBeMark(codes, at) };
    GLYPH_CHECKS.find((check) => check.applies(glyph))?.correct(letter, ink);

    const isBlank = letter.text === ' ';
    if (isDigit(code) && !isBlank && letter.text !== UNREADABLE) this.noteDigit(glyph, rect);
    else if (isSeen && mayBeInNumber(code, ink, style.size))
      this.digitsOf(style.font).unnamed.push({ letters, at: letters.length - 1 });
    if (isDash(code) && !isBlank) this.dashes[style.turns!]!.push({ letter, box });
  }

  /** Makes every digit of a font that fails a check unreadable. */
  checkFonts(): void {
    for (const own of this.fonts.values()) {
      if (!FONT_CHECKS.some(({ fails }) => fails(own, this.sheet, this.mixesDigits))) continue;
      for (const letter of [...own.digits, ...own.unnamed.map(({ letters, at }) => letters[at]!)])
        letter.text = UNREADABLE;
    }
  }

  /** Finds the marks among the objects that gave no letters. A covered dash that a stroke draws again is taken out of `unseen`. */
  findMarks(unread: PageObject[], turns: number, unseen: Set<Letter>): void {
    const [drawn, dashes] = [marksAmong(this.sheet, unread, turns), this.dashes[turns]!];
    const covered = dashes.filter(({ letter }) => unseen.has(letter));
    for (const letter of redrawnAmong(covered, drawn)) unseen.delete(letter);
    this.marks = [...drawn, ...dashes.filter(({ letter }) => !unseen.has(letter)).map(markOfDash)];
  }

  /** The page's words, as the marks at its numbers leave them. */
  checkWords(words: Run[]): Run[] {
    return withDrawnMarks(words, this.marks);
  }

  private digitsOf(font: Font): FontDigits {
    let own = this.fonts.get(font);
    if (!own) this.fonts.set(font, (own = { font, digits: [], drawn: new Map(), unnamed: [] }));
    return own;
  }

  private noteDigit({ letter, code, ink, style }: Glyph, rect: Rect): void {
    const { font, object, turns, size, emWidth, isSeen } = style;
    const { digits, drawn } = this.digitsOf(font);
    digits.push(letter);
    const shape = shapeKeyOf(code, ink, size, emWidth);
    const isPlainlySeen = !isSeen;
    if (!drawn.has(shape) || (isPlainlySeen && !drawn.get(shape)!.isPlainlySeen))
      drawn.set(shape, { digit: String.fromCharCode(code), shape, object, ink: rect, turns: turns!, isPlainlySeen });
  }
}

export type DocumentChecks = (sheet: Sheet) => PageChecks;

/** Gives the checks for each page of one document, which share what is known of its fonts. */
export function documentChecks(pdfium: Pdfium): DocumentChecks {
  const mixesDigits = digitTest(pdfium);
  return (sheet) => new PageChecks(sheet, mixesDigits);
}
