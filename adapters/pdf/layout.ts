import { KvartalError } from '../../domain/errors.js';
import { hasWordLists, useWordLists } from '../../domain/language.js';
import { hidesNumbers, markLostAccents, restoreAccents, withDrawnSigns } from '../../domain/layout/glyphs.js';
import { hasLostAccents, isGarbled } from '../../domain/layout/legibility.js';
import { wordsOfLetters } from '../../domain/layout/letters.js';
import { pageText } from '../../domain/layout/page-text.js';
import { layoutOfDocument } from '../../domain/layout/outline.js';
import { isBlank, layoutOfPage, needsOcr } from '../../domain/layout/page.js';
import type { PageLayout, Run } from '../../domain/layout/types.js';
import { pack } from '../packed-json.js';
import type { Limits } from '../workers/limits.js';
import { type FontReader, fontReader } from './fonts.js';
import { lettersOf } from './letters.js';
import { objectsOf } from './objects.js';
import { withPdfium } from './pdfium.js';
import { Sheet } from './sheet.js';
import { visibilityOf } from './visibility.js';

const MIN_LETTERS = 12;
const SMALL_PAGE_POINTS = 400;

function layoutOfSheet(sheet: Sheet, number: number, fonts: FontReader, opinion?: Run[]): PageLayout {
  const visibility = visibilityOf(sheet);
  const { turn, letters, bars } = lettersOf(sheet, visibility, fonts);
  for (const run of opinion ?? []) restoreAccents(letters, run);
  if (opinion) markLostAccents(letters);
  const words = withDrawnSigns(wordsOfLetters(letters), bars);
  const text = words.map((word) => word.text).join(' ');
  const frame = sheet.frame(number, turn);
  if (isGarbled(text)) return layoutOfPage(frame, [], 'none');
  const source = text.length < MIN_LETTERS ? 'none' : visibility.isScannersLayer ? 'ocr' : 'pdf';
  return { ...layoutOfPage(frame, words, source), ...(hidesNumbers(words) && { hidesNumbers: true }) };
}

/** PDFium ignores a page's own unit of length. Few files have one, so pdf.js is asked only on suspicion. */
async function withUserUnits(pages: PageLayout[], bytes: Uint8Array, limits: Limits): Promise<PageLayout[]> {
  const isSmall = pages.some(({ width, height, zoom = 1 }) => Math.min(width, height) * zoom < SMALL_PAGE_POINTS);
  if (!isSmall && !Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes('/UserUnit')) return pages;
  const { withPdf } = await import('./document.js');
  return withPdf(new Uint8Array(bytes), limits, async (document) => {
    const units = await Promise.all(pages.map(async ({ number }) => (await document.getPage(number)).userUnit));
    return pages.map((page, index) => ({ ...page, zoom: (page.zoom ?? 1) * units[index]! }));
  });
}

function readPages(bytes: Uint8Array, limits: Limits, opinions: Run[][] = []): Promise<PageLayout[]> {
  return withPdfium(bytes, (pdfium, document) => {
    const { api } = pdfium;
    const count = api.FPDF_GetPageCount(document);
    if (count > limits.pages) {
      throw new KvartalError(
        'too_many_pages',
        `The PDF has ${count} pages; the limit is ${limits.pages} (KVARTAL_MAX_PAGES).`,
      );
    }
    const fonts = fontReader(pdfium);
    return Array.from({ length: count }, (_, index) => {
      const page = api.FPDF_LoadPage(document, index);
      if (!page) throw new KvartalError('damaged', `The PDF is damaged: page ${index + 1} cannot be read.`);
      const layout = layoutOfSheet(new Sheet(pdfium, page, objectsOf(pdfium, page)), index + 1, fonts, opinions[index]);
      api.FPDF_ClosePage(page);
      return layout;
    });
  });
}

/** Every page of a PDF as tables and blocks. Pages without usable text are marked for OCR. */
export async function pagesOfPdf(bytes: Uint8Array, limits: Limits): Promise<PageLayout[]> {
  if (!hasWordLists()) useWordLists((await import('../language.js')).loadWordLists());
  let pages = await readPages(bytes, limits);
  if (hasLostAccents(pages.flatMap((page) => pageText({ ...page }).split('\n')))) {
    const { secondOpinions } = await import('./second-opinion.js');
    pages = await readPages(bytes, limits, await secondOpinions(bytes, limits));
  }
  return withUserUnits(pages, bytes, limits);
}

/** A PDF's whole layout, ready to be stored; or its bare pages, when some may need OCR first. */
export async function layoutOfPdf(
  bytes: Uint8Array,
  limits: Limits,
): Promise<{ packed: Uint8Array } | { pages: PageLayout[] }> {
  const pages = await pagesOfPdf(bytes, limits);
  return pages.some(needsOcr) || pages.every(isBlank) ? { pages } : { packed: pack(layoutOfDocument(pages)) };
}
