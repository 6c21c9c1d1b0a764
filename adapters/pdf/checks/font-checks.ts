// One digit that lies, or that has no code, leaves none of its font's numbers on the page to be trusted.
import type { Letter } from '../../../domain/layout/words/glyphs.js';
import type { Font } from '../fonts.js';
import type { Sheet } from '../sheet.js';
import { touchesDigit } from './digit-neighbours.js';
import type { DigitTest, DrawnDigit } from './digit-outlines.js';
import type { Ink } from './glyph-ink.js';

/** What one font draws of digits on one page. */
export interface FontDigits {
  font: Font;
  digits: Letter[];
  /** One place for each glyph, by its shape's key. */
  drawn: Map<number, DrawnDigit>;
  /** Glyphs that may be digits with no code, each by its place among the letters of its page. */
  unnamed: { letters: Letter[]; at: number }[];
}

interface FontCheck {
  name: string;
  fails: (own: FontDigits, sheet: Sheet, mixesDigits: DigitTest) => boolean;
}

export const FONT_CHECKS: FontCheck[] = [
  {
    name: 'a digit with no code',
    fails: ({ unnamed }) =>
      unnamed.some(({ letters, at }) => touchesDigit(letters, at, -1) || touchesDigit(letters, at, 1)),
  },
  {
    name: 'a digit that is drawn as another',
    fails: ({ font, drawn }, sheet, mixesDigits) => mixesDigits(sheet, font.handle, font.fullName, [...drawn.values()]),
  },
];

/** A number for a digit's code and the measures of its ink, which PDFium gives in thousandths of an em. */
export function shapeKeyOf(code: number, { width, height, rise }: Ink, size: number, emWidth: number): number {
  const em = 1000 / size;
  return (
    ((Math.round((width * 1000) / emWidth) & 511) * 512 + (Math.round(height * em) & 511)) * 1024 +
    (Math.round(rise * em) & 63) * 16 +
    (code & 15)
  );
}
