// The letters that a page shows, with their places.
import { type Letter, withoutUnseen } from '../../domain/layout/words/glyphs.js';
import { maxBy } from '../../domain/lists.js';
import { type Characters, charactersOf, SPACE } from './characters.js';
import type { PageChecks } from './checks/index.js';
import { fontsOfPage, type FontsOfPage } from './fonts.js';
import type { PageObject } from './objects.js';
import type { Api } from './pdfium.js';
import { letterAt, type Style, styleOf } from './placing.js';
import type { Rect } from './rects.js';
import type { Sheet } from './sheet.js';
import type { Visibility } from './visibility/visibility.js';

export interface PageLetters {
  /** The quarter turns by which most of the text lies. Text at other angles is left out. */
  turn: number;
  letters: Letter[];
}

/** Gathers a page's letters. Its methods are small, since V8 compiles one again whenever it takes a branch for the first time. */
class LetterReader {
  readonly byTurns: Letter[][] = [[], [], [], []];
  readonly unseen = new Set<Letter>();
  /** The turns of each text object that has given letters. */
  readonly read = new Map<PageObject, number | undefined>();
  private readonly characters: Characters;
  private readonly objects = new Map<number, PageObject>();
  private readonly fontOf: FontsOfPage;
  private readonly writeInk: Api['FPDFText_GetCharBox'];

  constructor(
    private readonly sheet: Sheet,
    private readonly text: number,
    private readonly visibility: Visibility,
    private readonly checks: PageChecks | undefined,
  ) {
    this.characters = charactersOf(sheet.pdfium, text);
    for (const object of sheet.objects) if (object.kind === 'text') this.objects.set(object.handle, object);
    this.fontOf = fontsOfPage(sheet.pdfium);
    this.writeInk = sheet.pdfium.api.FPDFText_GetCharBox;
  }

  readAll(): void {
    const handles = this.characters.objects;
    let style: Style | undefined;
    for (let index = 0; index < handles.length; index++) {
      const handle = handles[index]!;
      if (handle === 0) continue;
      const own: Style | undefined = handle === style?.object.handle ? style : this.styleAt(index, handle);
      if (!own) continue;
      style = own;
      if (own.turns !== undefined) this.add(index, own, own.turns);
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

  private add(index: number, style: Style, turns: number): void {
    const letter = letterAt(this.characters, index, style, turns, this.sheet);
    if (!letter) return;
    const letters = this.byTurns[turns]!;
    letters.push(letter);
    if (style.isSeen || this.checks?.wants(this.characters.codes, index)) this.lookAtLast(letters, index, style);
  }

  private lookAtLast(letters: Letter[], index: number, style: Style): void {
    const { codes } = this.characters;
    const rect = this.inkAt(index);
    const isSeen = !style.isSeen || codes[index] === SPACE || style.isSeen(rect);
    if (!isSeen) this.unseen.add(letters.at(-1)!);
    this.checks?.checkGlyph(letters, codes, index, style, rect, isSeen);
  }

  private inkAt(index: number): Rect {
    const { heap, out } = this.sheet.pdfium;
    this.writeInk(this.text, this.characters.indexes[index]!, out, out + 16, out + 8, out + 24);
    const values = heap.HEAPF64;
    const at = out / 8;
    return [values[at]!, values[at + 1]!, values[at + 2]!, values[at + 3]!];
  }
}

/** Reads the visible letters of a page, in the order that they are drawn. */
export function lettersOf(sheet: Sheet, visibility: Visibility, checks?: PageChecks): PageLetters {
  const { api } = sheet.pdfium;
  sheet.showAllBut(visibility.hidden);
  const text = api.FPDFText_LoadPage(sheet.page);
  sheet.assertGlyphs(api.FPDFText_CountChars(text));
  const reader = new LetterReader(sheet, text, visibility, checks);
  reader.readAll();
  api.FPDFText_ClosePage(text);
  checks?.checkFonts();

  const { byTurns, unseen, read } = reader;
  const turns = maxBy(byTurns.keys(), (own) => byTurns[own]!.length + (own === sheet.rotation ? 0.5 : 0))!;
  const hidden = new Set(visibility.hidden);
  const unread = sheet.objects.filter((object) => read.get(object) !== turns && !hidden.has(object));
  checks?.findMarks(unread, turns, unseen);
  return { turn: (sheet.rotation - turns + 4) % 4, letters: withoutUnseen(byTurns[turns]!, unseen) };
}
