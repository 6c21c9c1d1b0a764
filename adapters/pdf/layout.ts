import { KvartalError } from '../../domain/errors.js';
import { hasWordLists, useWordLists } from '../../domain/language/word-lists.js';
import { MARGIN_SHARE } from '../../domain/layout/flow/flow.js';
import { hidesNumbers, markLostAccents, restoreAccents } from '../../domain/layout/words/glyphs.js';
import { hasLostAccents, isGarbled } from '../../domain/layout/words/legibility.js';
import { wordsOfLetters } from '../../domain/layout/words/letters.js';
import { pageText } from '../../domain/layout/page-text.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import { isBlank, layoutOfPage, needsOcr } from '../../domain/layout/page.js';
import type { PageLayout, Run } from '../../domain/layout/types.js';
import { readPeriodPhrase } from '../../domain/language/period-phrases.js';
import { pack } from '../packed-json.js';
import type { Limits } from '../workers/limits.js';
import { type DocumentChecks, documentChecks } from './checks/index.js';
import { declarationsOf } from './declarations.js';
import { lettersOf } from './page-letters.js';
import type { PageObject } from './objects.js';
import { withPdfium } from './pdfium.js';
import { contains } from './rects.js';
import { type Sheet, withSheet } from './sheet.js';
import type { Scrutiny } from './visibility/suspects.js';
import { type Visibility, visibilityOf } from './visibility/visibility.js';

const MIN_LETTERS = 12;
const SMALL_PAGE_POINTS = 400;

/** True when one of some texts holds a number that is no date and no page number. */
function holdsFigure(sheet: Sheet, texts: PageObject[], words: Run[], turn: number): boolean {
  const turns = (sheet.rotation - turn + 4) % 4;
  const height = sheet.boxOf(sheet.bounds, turns)[3];
  const boxes = texts.map(({ rect }) => sheet.boxOf(rect, turns));
  const own = words.filter(
    ({ left, right, base, size }) =>
      Math.min(base, height - base) > height * MARGIN_SHARE &&
      boxes.some((box) => contains(box, (left + right) / 2, base - size * 0.3)),
  );
  return /\d/.test(readPeriodPhrase(own.map(({ text }) => text).join(' ')).rest);
}

function layoutOfSheet(sheet: Sheet, checksOf: DocumentChecks, scrutiny: Scrutiny, opinion?: Run[]): PageLayout {
  const read = (visibility: Visibility) => {
    // A scanner's text is not drawn, so there is no drawing to check.
    const checks = visibility.isScannersLayer ? undefined : checksOf(sheet);
    const { turn, letters } = lettersOf(sheet, visibility, checks);
    for (const run of opinion ?? []) restoreAccents(letters, run);
    if (opinion) markLostAccents(letters);
    const words = wordsOfLetters(letters);
    return { visibility, turn, words: checks?.checkWords(words) ?? words };
  };
  const first = read(visibilityOf(sheet, scrutiny));
  const { onPictures } = first.visibility;
  // A photograph takes longer to draw than several pages take to read, so it is drawn only for the sake of a figure.
  const needsPictures = onPictures.length > 0 && holdsFigure(sheet, onPictures, first.words, first.turn);
  const { visibility, turn, words } = needsPictures ? read(visibilityOf(sheet, 'pictures')) : first;
  const text = words.map((word) => word.text).join(' ');
  const frame = sheet.frame(turn);
  if (isGarbled(text)) return layoutOfPage(frame, [], 'none');
  const source = text.length < MIN_LETTERS ? 'none' : visibility.isScannersLayer ? 'ocr' : 'pdf';
  return { ...layoutOfPage(frame, words, source), ...(hidesNumbers(words) && { hidesNumbers: true }) };
}

const isSmall = ({ width, height, zoom = 1 }: PageLayout): boolean =>
  Math.min(width, height) * zoom < SMALL_PAGE_POINTS;

/** PDFium ignores a page's own unit of length, so pdf.js is asked. */
async function withUserUnits(pages: PageLayout[], bytes: Uint8Array, limits: Limits): Promise<PageLayout[]> {
  const { withPdf } = await import('./document.js');
  return withPdf(new Uint8Array(bytes), limits, async (document) => {
    const units = await Promise.all(pages.map(async ({ number }) => (await document.getPage(number)).userUnit));
    return pages.map((page, index) => ({ ...page, zoom: (page.zoom ?? 1) * units[index]! }));
  });
}

function readPages(
  bytes: Uint8Array,
  limits: Limits,
  scrutiny: Scrutiny,
  opinions: Run[][] = [],
): Promise<PageLayout[]> {
  return withPdfium(bytes, (pdfium, document) => {
    const count = pdfium.api.FPDF_GetPageCount(document);
    if (count > limits.pages) {
      throw new KvartalError(
        'too_many_pages',
        `The PDF has ${count} pages; the limit is ${limits.pages} (KVARTAL_MAX_PAGES).`,
      );
    }
    const checksOf = documentChecks(pdfium);
    const readPage = (number: number) =>
      withSheet(
        pdfium,
        document,
        number,
        (sheet) => layoutOfSheet(sheet, checksOf, scrutiny, opinions[number - 1]),
        limits.glyphs,
      );
    return Array.from({ length: count }, (_, index) => readPage(index + 1));
  });
}

/** Every page of a PDF as tables and blocks. Pages without usable text are marked for OCR. */
export async function pagesOfPdf(bytes: Uint8Array, limits: Limits): Promise<PageLayout[]> {
  if (!hasWordLists()) useWordLists((await import('../language.js')).loadWordLists());
  const { hasUserUnit, shiftsColours } = declarationsOf(bytes);
  const scrutiny = shiftsColours ? 'everything' : 'quick';
  let pages = await readPages(bytes, limits, scrutiny);
  if (hasLostAccents(pages.flatMap((page) => pageText({ ...page }).split('\n')))) {
    const { secondOpinions } = await import('./second-opinion.js');
    pages = await readPages(bytes, limits, scrutiny, await secondOpinions(bytes, limits));
  }
  return hasUserUnit || pages.some(isSmall) ? withUserUnits(pages, bytes, limits) : pages;
}

/** A PDF's whole layout, ready to be stored; or its bare pages, when some may need OCR first. */
export async function layoutOfPdf(
  bytes: Uint8Array,
  limits: Limits,
): Promise<{ packed: Uint8Array } | { pages: PageLayout[] }> {
  const pages = await pagesOfPdf(bytes, limits);
  return pages.some(needsOcr) || pages.every(isBlank) ? { pages } : { packed: pack(layoutOfDocument(pages)) };
}
