// A digit that calls itself a letter may give itself away on only one page, so this is judged for a whole document.
import type { PlaceInNumber } from './checks/digit-neighbours.js';
import { digitDrawnAt, type DrawnDigit, type DrawnGlyph } from './checks/digit-outlines.js';
import type { Sheet } from './sheet.js';

/** A glyph of a digit's size that stands in a number, and calls itself a letter. */
export interface Stranger extends DrawnGlyph {
  letter: string;
  place: PlaceInNumber;
  /** Its letter, its place and the measures of its ink. */
  key: string;
}

interface Use {
  digits: Set<string>;
  pages: Set<number>;
  /** By its key, the digit that each stranger is drawn as, if any. */
  likenesses: Map<string, { letter: string; digit?: string; place: PlaceInNumber }>;
}

/** A letter in the numbers of a font on a page, and the digits that the font shows there. */
interface Sighting {
  letter: string;
  page: number;
  digits: Set<string>;
}

/**
 * How many of the other digits a font must show. An honest S, G or B is often like a digit, and a font for headings lacks many
 * digits, so the "S1" of a heading says little.
 */
const DIGITS_NEEDED: Record<PlaceInNumber, number> = { first: 9, later: 7, inside: 0 };

export class Disguises {
  private readonly uses = new Map<string, Use>();
  private readonly liars = new Set<string>();
  /** The digit behind each letter that some font has been caught with. */
  private readonly lies = new Map<string, string>();
  private readonly sightings: Sighting[] = [];

  /** The fonts of one producer lie alike, so a known disguise needs no further proof where its digit is missing. */
  private repeatsLie({ letter, digits }: Sighting): boolean {
    return this.lies.has(letter) && !digits.has(this.lies.get(letter)!);
  }

  /** Notes a font's digits on a page. True when it is already plain that it disguises one. */
  note(sheet: Sheet, font: string, drawn: DrawnDigit[], strangers: Stranger[]): boolean {
    if (this.liars.has(font)) return true;
    let use = this.uses.get(font);
    if (!use) this.uses.set(font, (use = { digits: new Set(), pages: new Set(), likenesses: new Map() }));
    const { digits, pages, likenesses } = use;
    const onPage = new Set(drawn.map(({ digit }) => digit));
    for (const digit of onPage) digits.add(digit);
    if (onPage.size) pages.add(sheet.number);
    const own = strangers.map(({ letter }) => ({ letter, page: sheet.number, digits: onPage }));
    if (own.some((one) => this.repeatsLie(one))) return true;
    this.sightings.push(...own);

    // Another font of the same name may be honest, so the surest strangers are also judged by their own page.
    const telling = strangers.filter(({ place }) => (place === 'inside' ? onPage : digits).size < 10);
    for (const one of telling) {
      if (!likenesses.has(one.key))
        likenesses.set(one.key, { letter: one.letter, digit: digitDrawnAt(sheet, one, one.letter), place: one.place });
    }
    const lie = telling
      .map(({ key }) => likenesses.get(key)!)
      .find(({ digit, place }) => place === 'inside' && digit !== undefined && !onPage.has(digit));
    if (lie) this.lies.set(lie.letter, lie.digit!);
    return lie !== undefined;
  }

  /** Condemns each font that draws a letter as a digit which it never shows otherwise. Returns the pages to read again. */
  settle(): Set<number> {
    const stale = new Set<number>();
    for (const [font, { digits, pages, likenesses }] of this.uses) {
      const lie = [...likenesses.values()].find(
        ({ digit, place }) => digit !== undefined && !digits.has(digit) && digits.size >= DIGITS_NEEDED[place],
      );
      if (!lie) continue;
      this.lies.set(lie.letter, lie.digit!);
      this.liars.add(font);
      for (const page of pages) stale.add(page);
    }
    for (const one of this.sightings) if (this.repeatsLie(one)) stale.add(one.page);
    return stale;
  }
}
