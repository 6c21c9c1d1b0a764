// Which text of a page nobody can see. Geometry raises a suspicion, and pixels settle it.
import { groupBy, memoize, once, sum } from '../../../domain/lists.js';
import { type Colour, colourOf, type PageObject, shownRect } from '../objects.js';
import { areaOf, contains, heightOf, intersection, middleOf, type Rect } from '../rects.js';
import { BLACK, contrast, DARK, FAINTEST, PAPER, WHITE } from '../patch.js';
import type { Sheet } from '../sheet.js';
import { isLegible, isNothing, appearancesOf, appearancesUnder } from './appearance.js';
import { type Paint, type Scrutiny, suspectsAmong } from './suspects.js';

export interface Visibility {
  hidden: PageObject[];
  /** For text that may be partly hidden: whether a letter with this ink can be seen. */
  partly: Map<PageObject, (ink: Rect) => boolean>;
  /** The page is a picture, and its text is what a scanner made of it. */
  isScannersLayer: boolean;
  /** Text that is only taken to be visible, since it lies on a picture that is slow to draw. */
  onPictures: PageObject[];
}

const [STROKED, FILLED_AND_STROKED, UNPAINTED, CLIP_ONLY] = [1, 2, 3, 7];
/** PDFium gives this grey for whatever is painted with a pattern. */
const PATTERN_GREY = 191;
/** PDFium gives a blank a box about this high. */
const NO_INK = 0.05;
const SHORT_DASH = 4;

/** PDFium does not say which layers are off, but it draws nothing of them. */
function layerTest(sheet: Sheet, texts: PageObject[]): (object: PageObject) => boolean {
  const groups = once(() => groupBy(texts, ({ group }) => group));
  const leavesInk = (object: PageObject) => {
    const region = intersection(shownRect(object), sheet.bounds);
    return [WHITE, BLACK].some(
      (ground) => sheet.draw([object], region, ground, 1).changeFrom(ground, region).strength >= FAINTEST,
    );
  };
  const isOn = memoize((group) => {
    const members = groups()
      .get(group)!
      .filter((text) => areaOf(intersection(shownRect(text), sheet.bounds)) > 0);
    return members.filter((_, index) => index % Math.ceil(members.length / 6) === 0).some(leavesInk);
  });
  return ({ group }) => !group || isOn(group);
}

/** Large, faint text that lies across other text. */
function isWatermark(text: PageObject, paint: Colour, texts: PageObject[], usualHeight: number): boolean {
  const height = heightOf(text.rect);
  if (height < usualHeight * 3 || (contrast(paint, PAPER) > DARK && paint[3] > 200)) return false;
  return texts.filter(({ rect }) => heightOf(rect) < height / 2.5 && contains(text.rect, ...middleOf(rect))).length > 1;
}

function paintOf({ pdfium }: Sheet, { handle }: PageObject, mode: number): Paint {
  if (mode === UNPAINTED) return null;
  if (mode === CLIP_ONLY) return undefined;
  const fill = colourOf(pdfium, handle, mode === STROKED);
  const outline = mode === FILLED_AND_STROKED ? colourOf(pdfium, handle, true) : undefined;
  if (fill && outline && contrast(outline, fill) >= FAINTEST) return undefined;
  if (fill && fill[3] < FAINTEST) return null;
  return fill?.[0] === PATTERN_GREY && fill[1] === PATTERN_GREY && fill[2] === PATTERN_GREY ? undefined : fill;
}

/** The paint of each text. PDFium does not tell where a text serves as a clip, so after one only pixels can. */
function paintsOf(sheet: Sheet, texts: PageObject[]): Map<PageObject, Paint> {
  const paints = new Map<PageObject, Paint>();
  let mayBeClipped = false;
  for (const text of texts) {
    const mode = sheet.pdfium.api.FPDFTextObj_GetTextRenderMode(text.handle);
    const paint = paintOf(sheet, text, mode);
    paints.set(text, mayBeClipped && paint ? undefined : paint);
    mayBeClipped ||= mode > UNPAINTED;
  }
  return paints;
}

/** The middle of a small, flat glyph. At its ends the pixels of its neighbours would pass for its own. */
function coreOf(ink: Rect): Rect {
  const [x, y] = middleOf(ink);
  const length = Math.max(ink[2] - ink[0], ink[3] - ink[1]);
  return length < SHORT_DASH && heightOf(ink) < length / 2 ? [x, y, x, y] : ink;
}

/** Sorts a page's text into seen, unseen and partly seen. */
export function visibilityOf(sheet: Sheet, scrutiny: Scrutiny): Visibility {
  const texts = sheet.objects.filter(({ kind, rect }) => kind === 'text' && areaOf(rect) > 0);
  const usualHeight = new Float64Array(texts.map(({ rect }) => heightOf(rect))).sort()[(texts.length * 0.6) | 0] ?? 0;
  const shapes = sheet.objects.filter(
    (object) => object.kind !== 'text' && heightOf(shownRect(object)) > usualHeight * 0.4,
  );
  const paints = paintsOf(sheet, texts);
  const isDrawn = layerTest(sheet, texts);

  const pictures = shapes.filter(({ kind }) => kind === 'picture');
  const pictured = sum(pictures.map((picture) => areaOf(shownRect(picture)))) / areaOf(sheet.bounds);
  const isMost = (some: PageObject[]) => some.length > texts.length * 0.7;
  const scanned = { hidden: [], partly: new Map(), isScannersLayer: true, onPictures: [] };
  if (pictured > 0.3 && isMost(texts.filter((text) => paints.get(text) === null))) return scanned;

  const painted = new Map<PageObject, Paint>();
  paints.forEach((paint, text) => {
    if (paint === null || areaOf(intersection(shownRect(text), sheet.bounds)) === 0 || !isDrawn(text)) return;
    if (!paint || !isWatermark(text, paint, texts, usualHeight)) painted.set(text, paint);
  });
  const isClipOnly = ({ handle }: PageObject) => sheet.pdfium.api.FPDFTextObj_GetTextRenderMode(handle) === CLIP_ONLY;
  const { suspects, onPictures } = suspectsAmong(sheet, painted, shapes, scrutiny);
  const appearances = appearancesOf(sheet, suspects, isClipOnly);
  const unseen = new Set(
    [...appearances].filter(([{ rect }, appearance]) => isNothing(appearance(rect))).map(([text]) => text),
  );
  // Some scanners put their text under the picture. A smaller picture over a table is a correction.
  const isOnlyScan = pictured > 0.9 && shapes.length === 1;
  if (isOnlyScan && isMost([...unseen].filter(({ order }) => order < shapes[0]!.order))) return scanned;

  const rest = [...painted.keys()].filter((text) => !unseen.has(text));
  for (const [text, appearance] of appearancesUnder(sheet, [...unseen], rest, appearances)) {
    appearances.set(text, appearance);
    if (isNothing(appearance(text.rect))) unseen.add(text);
  }

  const cancelling = sheet.annotations.filter(({ cancelsText }) => cancelsText);
  const isCancelled = (ink: Rect) => cancelling.some(({ rect }) => contains(rect, ...middleOf(ink)));
  const partly: Visibility['partly'] = new Map();
  for (const text of painted.keys()) {
    const [appearance, { clip }] = [appearances.get(text), text];
    if (appearance)
      partly.set(text, (ink) => heightOf(ink) < NO_INK || (isLegible(appearance(coreOf(ink))) && !isCancelled(ink)));
    else if (clip && areaOf(shownRect(text)) < areaOf(text.rect) * 0.95)
      partly.set(text, (ink) => contains(clip, ...middleOf(ink)));
  }
  const hidden = texts.filter((text) => !painted.has(text) || unseen.has(text));
  return { hidden, partly, isScannersLayer: false, onPictures };
}
