// The texts of a page that may be out of sight. These tests are quick, and may well suspect too much.
import { groupBy, once, oncePer } from '../../../domain/lists.js';
import { type Colour, colourOf, type PageObject, shownRect } from '../objects.js';
import { isFilled, RECTANGLE_SEGMENTS, strokeWidthOf } from '../paths.js';
import { areaOf, contains, enclosing, heightOf, intersection, middleOf, overlapFinder, type Rect } from '../rects.js';
import { contrast, DARK, FAINTEST, PAPER, WHITE } from '../patch.js';
import type { Sheet } from '../sheet.js';

/** The colour that a text is painted in: null for none, and undefined when that cannot be told. */
export type Paint = Colour | null | undefined;

/** What is drawn to be sure of it: the suspects but for large pictures, those pictures too, or every text. */
export type Scrutiny = 'quick' | 'pictures' | 'everything';

type Finder = (rect: Rect) => PageObject[];

const DAB_WEIGHT = 4;
const MAX_QUICK_PIXELS = 250_000;

/** Tells text that has about the colour of what lies under it. It gives undefined for text on a picture that it did not draw. */
function camouflageTest(
  sheet: Sheet,
  shapes: PageObject[],
  paints: Map<PageObject, Paint>,
  textsAt: Finder,
  drawsPictures: boolean,
) {
  const { pdfium } = sheet;
  const { api, heap, out } = pdfium;
  const isSlowToDraw = oncePer(
    ({ handle }: PageObject) =>
      !drawsPictures &&
      api.FPDFImageObj_GetImagePixelSize(handle, out, out + 4) &&
      heap.HEAPU32[out / 4]! * heap.HEAPU32[out / 4 + 1]! > MAX_QUICK_PIXELS,
  );
  const grounds = new Map<PageObject, PageObject[]>();
  for (const shape of shapes) {
    for (const text of textsAt(shownRect(shape)))
      if (text.order > shape.order && !grounds.get(text)?.push(shape)) grounds.set(text, [shape]);
  }
  const backdrop = once(() => {
    const quick = [...new Set([...grounds.values()].flat())].filter((shape) => !isSlowToDraw(shape));
    return sheet.draw(
      quick,
      intersection(enclosing([...grounds.keys()].map(({ rect }) => rect)), sheet.bounds),
      WHITE,
      0.4,
    );
  });
  const hasDarkText = (region: Rect) =>
    textsAt(region).some((text) => {
      const paint = paints.get(text);
      return paint && contrast(paint, PAPER) > DARK && contains(region, ...middleOf(text.rect));
    });
  const carriesDarkText = oncePer((picture: PageObject) => hasDarkText(shownRect(picture)));
  const isAmongDarkText = ({ rect }: PageObject, picture: PageObject) => {
    const reach = heightOf(rect) * 4;
    return hasDarkText(intersection(shownRect(picture), [-Infinity, rect[1] - reach, Infinity, rect[3] + reach]));
  };
  const fillOfBand = ({ kind, handle }: PageObject) => {
    const isBand = kind === 'path' && api.FPDFPath_CountSegments(handle) <= RECTANGLE_SEGMENTS;
    return isBand && isFilled(pdfium, handle) ? colourOf(pdfium, handle) : undefined;
  };
  const isPanelUnder = ({ rect }: PageObject, shape: PageObject) =>
    fillOfBand(shape) &&
    !shape.group &&
    !shape.hasShapedClip &&
    !api.FPDFPageObj_HasTransparency(shape.handle) &&
    areaOf(intersection(shownRect(shape), rect)) >= areaOf(rect);
  return (text: PageObject, paint: Colour): boolean | undefined => {
    const isPale = contrast(paint, PAPER) < FAINTEST;
    const under = grounds.get(text);
    if (!under) return isPale;
    const photograph = under.findLast(isSlowToDraw);
    if (photograph && !under.some((shape) => shape.order > photograph.order && isPanelUnder(text, shape))) {
      const fills = under.map((shape) => shape.order > photograph.order && fillOfBand(shape));
      const isOnOwnColour = fills.some((fill) => fill && contrast(paint, fill) < FAINTEST);
      if (isOnOwnColour || !isPale) return isOnOwnColour || undefined;
      // White on a photograph is seldom a trick, unless dark text can be read there too.
      return carriesDarkText(photograph) && (isAmongDarkText(text, photograph) || undefined);
    }
    return backdrop().camouflages(paint, text.rect);
  };
}

/** The texts that later shapes and annotations, taken together, could hide a letter of. */
function coveredAmong(sheet: Sheet, textsAt: Finder): Set<PageObject> {
  const { pdfium, objects, annotations } = sheet;
  const depths = new Map<PageObject, number>();
  const cover = (rect: Rect, order: number, lineWidth: () => number = () => Infinity) => {
    for (const text of textsAt(rect)) {
      if (text.order > order) break;
      // A thin line hides nothing, however wide the bounds of its chart or grid.
      const height = heightOf(text.rect);
      if (lineWidth() <= height * 0.15) continue;
      // A dab that is no larger than a letter needs little depth to hide a sign or a decimal mark.
      const weight = Math.max(rect[2] - rect[0], rect[3] - rect[1]) < height * 1.5 ? DAB_WEIGHT : 1;
      depths.set(text, (depths.get(text) ?? 0) + heightOf(intersection(rect, text.rect)) * weight);
    }
  };
  for (const shape of objects) {
    if (shape.kind === 'text') continue;
    const isArea = () => shape.kind === 'picture' || isFilled(pdfium, shape.handle);
    cover(
      shownRect(shape),
      shape.order,
      once(() => (isArea() ? Infinity : strokeWidthOf(pdfium, shape))),
    );
  }
  for (const { rect } of annotations) cover(rect, Infinity);
  return new Set([...depths].filter(([text, depth]) => depth > heightOf(text.rect) * 0.4).map(([text]) => text));
}

/** Those of some texts that a clip, a mask, a later shape or their own colour may hide, and those on pictures that were not drawn. */
export function suspectsAmong(
  sheet: Sheet,
  paints: Map<PageObject, Paint>,
  shapes: PageObject[],
  scrutiny: Scrutiny,
): { suspects: PageObject[]; onPictures: PageObject[] } {
  const texts = [...paints.keys()];
  if (scrutiny === 'everything') return { suspects: texts, onPictures: [] };
  const textsAt = overlapFinder(texts);
  const [covered, isCamouflaged] = [
    coveredAmong(sheet, textsAt),
    camouflageTest(sheet, shapes, paints, textsAt, scrutiny === 'pictures'),
  ];
  // Some producers wrap a whole page in such a form. Its test as a layer must do, since drawing every page is slow.
  const wrapper = [...groupBy(texts, ({ group }) => group)].find(([, own]) => own.length > texts.length * 0.7)?.[0];
  const mayBeMasked = ({ isInBlendedForm, group }: PageObject) => isInBlendedForm && group !== wrapper;
  const verdicts = groupBy(texts, (text) => {
    const paint = paints.get(text);
    if (!paint || text.hasShapedClip || mayBeMasked(text) || covered.has(text)) return true;
    return Boolean(sheet.pdfium.api.FPDFPageObj_HasTransparency(text.handle)) || isCamouflaged(text, paint);
  });
  return { suspects: verdicts.get(true) ?? [], onPictures: verdicts.get(undefined) ?? [] };
}
