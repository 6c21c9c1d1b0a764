// PDFium discards a whole character map that has one bad entry, as maps written by macOS often do. pdf.js keeps the rest.
import type { Run } from '../../domain/layout/types.js';
import type { Limits } from '../workers/limits.js';
import { withPdf } from './document.js';

/** The text that pdf.js reads on each page, where it goes beyond ASCII. */
export function secondOpinions(bytes: Uint8Array, limits: Limits): Promise<Run[][]> {
  return withPdf(new Uint8Array(bytes), limits, async (document) => {
    const pages: Run[][] = [];
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const viewport = page.getViewport({ scale: 1 });
      const runs = (await page.getTextContent()).items.flatMap((item) => {
        if (!('str' in item) || /^[ -~]*$/.test(item.str)) return [];
        const [x, y] = (item.transform as number[]).slice(4) as [number, number];
        const [left, base] = viewport.convertToViewportPoint(x, y) as [number, number];
        return { text: item.str, left, right: left + item.width, base, size: item.height, font: item.fontName };
      });
      pages.push(runs);
    }
    return pages;
  });
}
