// One digit that lies, or that has no code, leaves none of its font's numbers on the page to be trusted.
import { type Ink, type Letter, touchesDigit, UNREADABLE } from '../../domain/layout/glyphs.js';
import type { DrawnDigit } from './digits.js';
import type { Font, FontReader } from './fonts.js';
import type { Sheet } from './sheet.js';

interface OfFont {
  digits: Letter[];
  /** One place for each glyph. */
  drawn: Map<number, DrawnDigit>;
  /** The places of glyphs that may be digits with no code. */
  unnamed: { letters: Letter[]; at: number }[];
}

/** A number for a digit's code and the measures of its ink, which PDFium gives in thousandths of an em. */
export function shapeOf(code: number, { width, height, rise }: Ink, size: number, emWidth: number): number {
  const em = 1000 / size;
  return (
    ((Math.round((width * 1000) / emWidth) & 511) * 512 + (Math.round(height * em) & 511)) * 1024 +
    (Math.round(rise * em) & 63) * 16 +
    (code & 15)
  );
}

/** Gathers the digits of a page by font. */
export class PageDigits {
  private readonly byFont = new Map<Font, OfFont>();

  of(font: Font): OfFont {
    let own = this.byFont.get(font);
    if (!own) this.byFont.set(font, (own = { digits: [], drawn: new Map(), unnamed: [] }));
    return own;
  }

  /** Makes every digit of a lying font unreadable. */
  withholdLies(sheet: Sheet, fonts: FontReader): void {
    for (const [font, { digits, drawn, unnamed }] of this.byFont) {
      const hidesDigit = unnamed.some(({ letters, at }) => touchesDigit(letters, at));
      if (!hidesDigit && !fonts.mixesDigits(sheet, font, [...drawn.values()])) continue;
      for (const letter of [...digits, ...unnamed.map(({ letters, at }) => letters[at]!)]) letter.text = UNREADABLE;
    }
  }
}
