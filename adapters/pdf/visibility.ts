// Which text of a page nobody can see. Geometry raises a suspicion, and pixels settle it.
import { groupBy, memoize, once, oncePer, sum } from '../../domain/lists.js';
import {
  areaOf,
  type Colour,
  colourOf,
  contains,
  intersection,
  isFilled,
  middleOf,
  type PageObject,
  type Rect,
} from './objects.js';
import { BLACK, type Patch, type Sheet, WHITE } from './sheet.js';

export interface Visibility {
  hidden: PageObject[];
  /** For text that is partly hidden: whether a letter with this ink can be seen. */
  partly: Map<PageObject, (ink: Rect) => boolean>;
  /** The page is a picture, and its text is what a scanner made of it. */
  isScannersLayer: boolean;
  /** Whether an object's layer is on. */
  isDrawn: (object: PageObject) => boolean;
}

/** The colour that a text is painted in: null for none, and undefined when that cannot be told. */
type Ink = Colour | null | undefined;

const [STROKED, FILLED_AND_STROKED, UNPAINTED, CLIP_ONLY] = [1, 2, 3, 7];
/** In steps of 255: a smaller difference in every channel is no contrast. */
const FAINTEST = 14;
const DARK = 150;
const RECTANGLE_SEGMENTS = 5;
const PAPER: Colour = [255, 255, 255, 255];

const heightOf = (rect: Rect): number => Math.min(rect[3] - rect[1], rect[2] - rect[0]);
const shownRect = ({ rect, clip }: PageObject): Rect => (clip ? intersection(rect, clip) : rect);
const toColour = (pixel: number): Colour => [pixel >> 16, (pixel >> 8) & 255, pixel & 255, 255];

const contrast = (ink: Colour, ground: Colour): number =>
  (Math.max(Math.abs(ink[0] - ground[0]), Math.abs(ink[1] - ground[1]), Math.abs(ink[2] - ground[2])) * ink[3]) / 255;

/** PDFium does not say which layers are off, but it draws nothing of them. */
function layerTest(sheet: Sheet): Visibility['isDrawn'] {
  const groups = once(() => groupBy(sheet.objects, ({ group }) => group));
  const leavesInk = (object: PageObject) => {
    const region = intersection(shownRect(object), sheet.bounds);
    return [WHITE, BLACK].some((ground) =>
      sheet
        .draw([object], region, ground, 0.6)
        .within(region)
        .some((pixel) => pixel !== ground),
    );
  };
  const isOn = memoize((group) => {
    const members = groups()
      .get(group)!
      .filter((object) => areaOf(intersection(shownRect(object), sheet.bounds)) > 0);
    const texts = members.filter(({ kind }) => kind === 'text');
    const probes = (texts.length ? texts : members).filter((_, index, all) => index % Math.ceil(all.length / 6) === 0);
    return probes.length === 0 || probes.some(leavesInk);
  });
  return ({ group }) => !group || isOn(group);
}

/** Tells text that has the colour of what lies under it. */
function camouflageTest(
  sheet: Sheet,
  shapes: PageObject[],
  inks: Map<PageObject, Ink>,
): (text: PageObject, ink: Colour) => boolean {
  const { pdfium } = sheet;
  const paths = shapes.filter(({ kind }) => kind === 'path');
  const backdrop = once(() => sheet.draw(paths, sheet.bounds, WHITE, 0.7));
  const drawnWith = oncePer((picture: PageObject) => {
    const region = intersection(shownRect(picture), sheet.bounds);
    return sheet.draw(
      shapes.filter(({ order }) => order <= picture.order),
      region,
      WHITE,
      0.7,
    );
  });
  // Pictures are slow to draw. White on a photograph is seldom a trick, unless dark text stands beside it there.
  const isAmongDarkText = ({ rect: own }: PageObject, picture: PageObject) => {
    const reach = heightOf(own) * 4;
    const around = intersection(shownRect(picture), [-Infinity, own[1] - reach, Infinity, own[3] + reach]);
    return [...inks].some(
      ([{ rect }, ink]) => ink && contrast(ink, PAPER) > DARK && contains(around, ...middleOf(rect)),
    );
  };
  const blendsInto = (patch: Patch, text: PageObject, ink: Colour) => {
    const pixels = patch.within(text.rect);
    return pixels.filter((pixel) => contrast(ink, toColour(pixel)) >= FAINTEST).length < pixels.length * 0.3;
  };
  return (text, ink) => {
    const [x, y] = middleOf(text.rect);
    const isPale = contrast(ink, PAPER) < FAINTEST;
    const under = shapes.filter((shape) => shape.order < text.order && contains(shownRect(shape), x, y));
    const top = under.findLast(({ kind, handle }) => kind === 'picture' || isPale || isFilled(pdfium, handle));
    if (!top) return isPale;
    if (top.kind === 'picture') return isPale && isAmongDarkText(text, top) && blendsInto(drawnWith(top), text, ink);
    const ground = colourOf(pdfium, top.handle, !isFilled(pdfium, top.handle));
    const isBand = pdfium.api.FPDFPath_CountSegments(top.handle) <= RECTANGLE_SEGMENTS && isFilled(pdfium, top.handle);
    if (!ground || (contrast(ink, ground) >= FAINTEST && (!isPale || (isBand && !top.group)))) return false;
    // The backdrop has no pictures, which are slow to draw, so only a solid band counts over one.
    if (under.some(({ kind }) => kind === 'picture') && !(isBand && !top.group && ground[3] === 255)) return false;
    return blendsInto(backdrop(), text, ink);
  };
}

/** For each text under a later shape, tests of how much of a rectangle that shape hides. */
function coversOf(
  sheet: Sheet,
  texts: PageObject[],
  shapes: PageObject[],
): Map<PageObject, ((rect: Rect) => number)[]> {
  const covers = new Map<PageObject, ((rect: Rect) => number)[]>();
  for (const shape of shapes) {
    const [left, bottom, right, top] = shownRect(shape);
    const under: PageObject[] = [];
    for (const text of texts) {
      if (text.order > shape.order) break;
      const { rect } = text;
      const across = Math.min(right, rect[2]) - Math.max(left, rect[0]);
      const down = Math.min(top, rect[3]) - Math.max(bottom, rect[1]);
      if (Math.min(across, down) > heightOf(rect) * 0.6) under.push(text);
    }
    if (under.length === 0 || (shape.kind === 'path' && !isFilled(sheet.pdfium, shape.handle))) continue;
    const all = under.reduce(
      (a, { rect: b }): Rect => [
        Math.min(a[0], b[0]),
        Math.min(a[1], b[1]),
        Math.max(a[2], b[2]),
        Math.max(a[3], b[3]),
      ],
      under[0]!.rect,
    );
    // What looks the same on black as on white lets nothing through.
    const region = intersection(all, sheet.bounds);
    if (areaOf(region) === 0) continue;
    const [onWhite, onBlack] = [sheet.draw([shape], region, WHITE, 1), sheet.draw([shape], region, BLACK, 1)];
    const hiddenShare = (rect: Rect) => {
      const [light, dark] = [onWhite.within(rect), onBlack.within(rect)];
      const opaque = light.filter((pixel, at) => contrast(toColour(pixel), toColour(dark[at]!)) < FAINTEST);
      return opaque.length / (light.length || 1);
    };
    for (const text of under) covers.set(text, [...(covers.get(text) ?? []), hiddenShare]);
  }
  return covers;
}

/** Large, faint text that lies across other text. */
function isWatermark(text: PageObject, ink: Colour, texts: PageObject[], usualHeight: number): boolean {
  const height = heightOf(text.rect);
  if (height < usualHeight * 3 || (contrast(ink, PAPER) > DARK && ink[3] > 200)) return false;
  return texts.filter(({ rect }) => heightOf(rect) < height / 2.5 && contains(text.rect, ...middleOf(rect))).length > 1;
}

function inkOf({ pdfium }: Sheet, { handle }: PageObject): Ink {
  const mode = pdfium.api.FPDFTextObj_GetTextRenderMode(handle);
  if (mode === UNPAINTED) return null;
  if (mode === CLIP_ONLY) return undefined;
  const fill = colourOf(pdfium, handle, mode === STROKED);
  const outline = mode === FILLED_AND_STROKED ? colourOf(pdfium, handle, true) : undefined;
  if (fill && outline && contrast(outline, fill) >= FAINTEST) return undefined;
  return fill && fill[3] < FAINTEST ? null : fill;
}

/** Sorts a page's text into seen, unseen and partly seen. */
export function visibilityOf(sheet: Sheet): Visibility {
  const texts = sheet.objects.filter(({ kind, rect }) => kind === 'text' && areaOf(rect) > 0);
  const usualHeight = texts.map(({ rect }) => heightOf(rect)).sort((a, b) => a - b)[(texts.length * 0.6) | 0] ?? 0;
  const shapes = sheet.objects.filter(
    (object) => object.kind !== 'text' && heightOf(shownRect(object)) > usualHeight * 0.4,
  );
  const inks = new Map(texts.map((text) => [text, inkOf(sheet, text)]));
  const [isDrawn, isCamouflaged] = [layerTest(sheet), camouflageTest(sheet, shapes, inks)];

  const pictures = shapes.filter(({ kind }) => kind === 'picture');
  const pictured = sum(pictures.map((picture) => areaOf(shownRect(picture)))) / areaOf(sheet.bounds);
  const isMost = (some: PageObject[]) => some.length > texts.length * 0.7;
  const scanned = { hidden: [], partly: new Map(), isScannersLayer: true, isDrawn };
  if (pictured > 0.3 && isMost(texts.filter((text) => inks.get(text) === null))) return scanned;

  const covers = coversOf(sheet, texts, shapes);
  const hiddenShare = (text: PageObject, rect: Rect) => Math.max(0, ...(covers.get(text) ?? []).map((of) => of(rect)));
  const covered = new Set([...covers.keys()].filter((text) => hiddenShare(text, text.rect) > 0.97));
  // Some scanners put their text under the picture. A smaller picture over a table is a correction.
  const isOnlyScan = pictured > 0.9 && shapes.length === 1;
  if (isOnlyScan && isMost([...covered])) return scanned;

  const hidden = texts.filter((text) => {
    const ink = inks.get(text);
    if (ink === null || covered.has(text) || areaOf(shownRect(text)) === 0 || !isDrawn(text)) return true;
    return ink !== undefined && (isCamouflaged(text, ink) || isWatermark(text, ink, texts, usualHeight));
  });
  const partly = texts
    .filter((text) => covers.has(text) || areaOf(shownRect(text)) < areaOf(text.rect) * 0.95)
    .map((text) => {
      const isSeen = (ink: Rect) =>
        (!text.clip || contains(text.clip, ...middleOf(ink))) && hiddenShare(text, ink) < 0.7;
      return [text, isSeen] as const;
    });
  return { hidden, partly: new Map(partly), isScannersLayer: false, isDrawn };
}
