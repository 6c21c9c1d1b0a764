// A digit that calls itself a letter may give itself away on only one page, so this is judged for a whole document.
import { digitDrawnAt, type DrawnDigit, type DrawnGlyph } from './digits.js';
import type { Sheet } from './sheet.js';

/** A glyph of a digit's size that stands in a number under some other code. */
export interface Stranger extends DrawnGlyph {
  /** Its code and the measures of its ink. */
  key: string;
  isBetweenDigits: boolean;
}

interface Use {
  digits: Set<string>;
  pages: Set<number>;
  /** The digit that each stranger is drawn as, if any. */
  likenesses: Map<string, string | undefined>;
}

/** A font for headings lacks many digits honestly, and its "S1" must not be taken for 51. */
const MIN_DIGITS_OF_FONT = 7;

export class Disguises {
  private readonly uses = new Map<string, Use>();
  private readonly liars = new Set<string>();

  /** Notes a font's digits on a page. True when it is already plain that it disguises one. */
  note(sheet: Sheet, font: string, drawn: DrawnDigit[], strangers: Stranger[]): boolean {
    if (this.liars.has(font)) return true;
    let use = this.uses.get(font);
    if (!use) this.uses.set(font, (use = { digits: new Set(), pages: new Set(), likenesses: new Map() }));
    const onPage = new Set(drawn.map(({ digit }) => digit));
    for (const digit of onPage) use.digits.add(digit);
    if (onPage.size) use.pages.add(sheet.number);

    const { digits, likenesses } = use;
    const telling = strangers.filter(({ isBetweenDigits }) => (isBetweenDigits ? onPage : digits).size < 10);
    for (const one of telling) if (!likenesses.has(one.key)) likenesses.set(one.key, digitDrawnAt(sheet, one));
    return telling.some(({ key, isBetweenDigits }) => {
      const digit = likenesses.get(key);
      return isBetweenDigits && digit !== undefined && !onPage.has(digit);
    });
  }

  /** Condemns each font that draws a letter as a digit which it never shows otherwise. Returns the pages to read again. */
  settle(): Set<number> {
    const stale = new Set<number>();
    for (const [font, { digits, pages, likenesses }] of this.uses) {
      const isLacking = (digit?: string) => digit !== undefined && !digits.has(digit);
      if (digits.size < MIN_DIGITS_OF_FONT || ![...likenesses.values()].some(isLacking)) continue;
      this.liars.add(font);
      for (const page of pages) stale.add(page);
    }
    return stale;
  }
}
