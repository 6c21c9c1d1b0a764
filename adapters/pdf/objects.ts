// What a page draws, in the order that it is painted.
import { readMarkedContent } from './marked-content.js';
import { clipReader } from './paths.js';
import { floatsOut, type Pdfium } from './pdfium.js';
import { intersection, isSlanted, type Matrix, type Rect, transformed } from './rects.js';

export type Colour = [red: number, green: number, blue: number, alpha: number];
export interface PageObject {
  handle: number;
  order: number;
  kind: 'text' | 'path' | 'picture';
  rect: Rect;
  /** The bounds of its clip path. */
  clip?: Rect;
  /** Its clip path is no upright rectangle, so it may hide what lies inside those bounds. */
  hasShapedClip: boolean;
  /** It is in a form that may have an opacity, a mask or a blend mode of its own. */
  isInBlendedForm: boolean;
  /** Those of the forms that it lies in, the innermost first. */
  matrices: Matrix[];
  /** Names the forms and layers that it lies in, any of which may be switched off. Empty when there are none. */
  group: string;
}

type Surroundings = Pick<PageObject, 'clip' | 'hasShapedClip' | 'isInBlendedForm' | 'matrices' | 'group'>;

const KINDS: Record<number, PageObject['kind']> = { 1: 'text', 2: 'path', 3: 'picture', 4: 'picture' };
const FORM = 5;
const MAX_FORM_DEPTH = 20;

export const shownRect = ({ rect, clip }: PageObject): Rect => (clip ? intersection(rect, clip) : rect);

/** The colour that an object is filled with, or stroked with. */
export function colourOf({ api, heap, out }: Pdfium, handle: number, isStroke = false): Colour | undefined {
  const read = isStroke ? api.FPDFPageObj_GetStrokeColor : api.FPDFPageObj_GetFillColor;
  if (!read(handle, out, out + 4, out + 8, out + 12)) return undefined;
  const [values, at] = [heap.HEAPU32, out / 4];
  return [values[at]!, values[at + 1]!, values[at + 2]!, values[at + 3]!];
}

/** Every text, path and picture of a page, those inside forms too. `onText` is told how many texts there are so far. */
export function objectsOf(pdfium: Pdfium, page: number, onText: (count: number) => void): PageObject[] {
  const { api, out } = pdfium;
  const objects: PageObject[] = [];
  let texts = 0;
  const clipOf = clipReader(pdfium);

  function visit(handle: number, outer: Surroundings): void {
    const { matrices, isInBlendedForm } = outer;
    const type = api.FPDFPageObj_GetType(handle);
    const ownClip = clipOf(handle);
    const shownClip = ownClip && transformed(ownClip.rect, matrices);
    const clip = shownClip && outer.clip ? intersection(shownClip, outer.clip) : (shownClip ?? outer.clip);
    const hasShapedClip = outer.hasShapedClip || Boolean(ownClip && (ownClip.isShaped || matrices.some(isSlanted)));
    const group = outer.group + readMarkedContent(pdfium, handle);
    if (type === FORM && matrices.length < MAX_FORM_DEPTH) {
      api.FPDFPageObj_GetMatrix(handle, out);
      const inner: Surroundings = {
        matrices: [floatsOut(pdfium, 6) as Matrix, ...matrices],
        clip,
        hasShapedClip,
        isInBlendedForm: isInBlendedForm || Boolean(api.FPDFPageObj_HasTransparency(handle)),
        group: `${group} ${handle}`,
      };
      for (let index = 0, count = api.FPDFFormObj_CountObjects(handle); index < count; index++)
        visit(api.FPDFFormObj_GetObject(handle, index), inner);
    }
    const kind = KINDS[type];
    if (kind === 'text') onText(++texts);
    if (!kind || !api.FPDFPageObj_GetBounds(handle, out, out + 4, out + 8, out + 12)) return;
    const rect = transformed(floatsOut(pdfium, 4) as Rect, matrices);
    objects.push({ handle, order: objects.length, kind, rect, clip, hasShapedClip, isInBlendedForm, matrices, group });
  }

  const onPage: Surroundings = {
    matrices: [],
    clip: undefined,
    hasShapedClip: false,
    isInBlendedForm: false,
    group: '',
  };
  for (let index = 0, count = api.FPDFPage_CountObjects(page); index < count; index++)
    visit(api.FPDFPage_GetObject(page, index), onPage);
  return objects;
}
