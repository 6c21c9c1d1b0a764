// A thing can be seen if the page looks different without it.
import { groupBy } from '../../../domain/lists.js';
import { colourOf, type PageObject, shownRect } from '../objects.js';
import { areaOf, enclosing, intersection, overlapFinder, overlaps, type Rect } from '../rects.js';
import { BLACK, type Change, FAINTEST, SMALL_MARK, WHITE } from '../patch.js';
import type { Sheet } from '../sheet.js';

/** What an object changes inside a rectangle. */
export type Appearance = (rect: Rect) => Change;

const PIXELS_PER_POINT = 1.5;
const BANDS = 8;
/** A letter that is painted over with itself leaves a fringe, with less than this share of its contrast. */
const FRINGE = 0.45;

/** Enough of a letter or a stroke shows to be read. */
export const isLegible = ({ rows, columns, height, width }: Change): boolean =>
  Math.max(height, width) < SMALL_MARK ? rows > 0 : rows >= height * 0.5 && columns >= width * 0.5;

/** Nothing shows but, perhaps, the fringe of a neighbour. */
export const isNothing = ({ strength, rows, columns, height, width }: Change): boolean =>
  strength < FAINTEST || Math.min(rows, columns) <= Math.min(height, width) * 0.2;

const liesOn = (a: Rect, b: Rect): boolean =>
  overlaps(a, b) && areaOf(intersection(a, b)) > Math.min(areaOf(a), areaOf(b)) * 0.2;

/** Groups whose members can be looked at in one drawing, since none lies on another. */
function apart(objects: PageObject[]): PageObject[][] {
  const groups: PageObject[][] = [];
  for (const object of objects) {
    const free = groups.find((group) => !group.some(({ rect }) => liesOn(rect, object.rect)));
    if (free) free.push(object);
    else groups.push([object]);
  }
  return groups;
}

/** A few texts that lie far apart would make one large drawing, which is slow over a picture. */
function inBands({ bounds }: Sheet, texts: PageObject[]): PageObject[][] {
  const height = (bounds[3] - bounds[1]) / BANDS;
  return [...groupBy(texts, ({ rect }) => Math.floor(rect[1] / height)).values()];
}

/** A plain ground that a text stands out against. */
export const groundFor = ({ pdfium }: Sheet, { handle }: PageObject): number =>
  Math.min(...(colourOf(pdfium, handle) ?? [0])) > 200 ? BLACK : WHITE;

/** The page's shapes that touch any of these rectangles. */
export const shapesAt = (sheet: Sheet, rects: Rect[]): PageObject[] =>
  sheet.objects.filter((object) => {
    const shown = object.kind !== 'text' && shownRect(object);
    return shown && rects.some((rect) => overlaps(shown, rect));
  });

/** Draws the page's shapes and annotations with and without some texts. Text but `others` is left out, so that a twin hides nothing. */
export function appearancesOf(
  sheet: Sheet,
  texts: PageObject[],
  isClipOnly: (text: PageObject) => boolean = () => false,
  others: PageObject[] = [],
): Map<PageObject, Appearance> {
  const appearances = new Map<PageObject, Appearance>();
  for (const group of inBands(sheet, texts).flatMap(apart)) {
    const rects = group.map(({ rect }) => rect);
    const [region, shapes] = [intersection(enclosing(rects), sheet.bounds), [...shapesAt(sheet, rects), ...others]];
    const ground = sheet.draw(shapes, region, WHITE, PIXELS_PER_POINT, true);
    const written = sheet.draw([...shapes, ...group], region, WHITE, PIXELS_PER_POINT, true);
    // Text that only clips shows in the shapes that are painted through it.
    const throughClip: Appearance = (rect) => ground.changeFrom(ground.within(rect)[0] ?? WHITE, rect);
    for (const text of group)
      appearances.set(text, isClipOnly(text) ? throughClip : (rect) => written.changeFrom(ground, rect));
  }
  return appearances;
}

/** Text in the colour of its ground is not seen, but it erases what it is painted over. Gives the appearances of those of `texts` that lie under it. */
export function appearancesUnder(
  sheet: Sheet,
  unseen: PageObject[],
  texts: PageObject[],
  known: Map<PageObject, Appearance>,
): Map<PageObject, Appearance> {
  if (unseen.length === 0) return new Map();
  const unseenAt = overlapFinder(unseen);
  const under = texts.filter((text) => unseenAt(text.rect).some(({ order }) => order > text.order));
  // A copy, since the caller goes on to put the results in `known`.
  const alone = new Map([
    ...known,
    ...appearancesOf(
      sheet,
      under.filter((text) => !known.has(text)),
    ),
  ]);
  const erased = appearancesOf(sheet, under, undefined, unseen);
  const appearanceOf =
    (text: PageObject): Appearance =>
    (rect) => {
      const left = erased.get(text)!(rect);
      return left.strength < alone.get(text)!(rect).strength * FRINGE ? { ...left, rows: 0, columns: 0 } : left;
    };
  return new Map(under.map((text) => [text, appearanceOf(text)]));
}
