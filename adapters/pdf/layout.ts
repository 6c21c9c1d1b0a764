import { KvartalError } from '../../domain/errors.js';
import { layoutOfPage } from '../../domain/layout/page.js';
import { isGarbled } from '../../domain/layout/legibility.js';
import type { PageLayout } from '../../domain/layout/types.js';
import type { Limits } from '../workers/tasks.js';
import { runsOfPage, withPdf } from './document.js';

const MIN_LETTERS = 12;

/** Every page of a PDF as tables and blocks. Pages without usable text are marked for OCR. */
export function pagesOfPdf(bytes: Uint8Array, limits: Limits): Promise<PageLayout[]> {
  return withPdf(bytes, { ...limits, isTextOnly: true }, async (document) => {
    if (document.numPages > limits.pages) {
      throw new KvartalError(
        'too_many_pages',
        `The PDF has ${document.numPages} pages; the limit is ${limits.pages} (KVARTAL_MAX_PAGES).`,
      );
    }
    const pages: PageLayout[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const { frame, runs } = await runsOfPage(page);
      page.cleanup();
      const text = runs.map((run) => run.text).join(' ');
      const garbled = isGarbled(text);
      pages.push(layoutOfPage(frame, garbled ? [] : runs, garbled || text.length < MIN_LETTERS ? 'none' : 'pdf'));
    }
    return pages;
  });
}
