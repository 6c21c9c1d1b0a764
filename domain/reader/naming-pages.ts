// The pages that name a metric, for a person who must look for its figure.
import { toShown, union } from '../layout/geometry.js';
import type { Box, DocumentLayout } from '../layout/types.js';
import { stem, wordsOf } from '../text.js';
import type { ReportContext } from './context.js';
import { glossaryPages } from './labels/glossary.js';

export interface NamingPage {
  page: number;
  /** The first row or paragraph that names it. */
  box: Box;
}

const MOST_PAGES = 8;

/** Pages with such a row come first, then those with a paragraph that has numbers, and the glossary last. */
export function pagesNaming(metric: string, layout: DocumentLayout, { lexicon }: ReportContext): NamingPage[] {
  const rules = lexicon.rules.find((own) => own.metric.key === metric);
  if (!rules) return [];
  const patterns = [...rules.plain, ...rules.fallback, ...rules.unconfirmed, ...rules.balanceSheet, ...rules.sentence];
  function names(text: string): boolean {
    // A label's reading leaves out what stands in brackets.
    const words = [...lexicon.read(text).words, ...wordsOf(text).map(stem)];
    return patterns.some((pattern) => pattern.every((part) => words.some((word) => part.has(word))));
  }
  const glossary = glossaryPages(layout);
  const found = layout.pages.flatMap((page) => {
    const rows = page.tables.flatMap((table) => [
      ...table.rows.flatMap(({ label, cells }) => {
        const boxes = cells.flatMap((cell) => (cell ? [cell.box] : []));
        return boxes.length && names(label) ? { box: union(boxes), rank: 0 } : [];
      }),
      ...(table.columns.some(({ header }) => names(header)) ? [{ box: table.box, rank: 1 }] : []),
    ]);
    const blocks = page.blocks
      .filter(({ isRunning, text }) => !isRunning && text.split(/[.,] /).some(names))
      .map(({ box, figures }) => ({ box, rank: figures.length ? 1 : 2 }));
    const [best] = [...rows, ...blocks].sort((a, b) => a.rank - b.rank);
    if (!best) return [];
    return { page: page.number, box: toShown(best.box, page), rank: glossary.includes(page) ? 3 : best.rank };
  });
  return found
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_PAGES)
    .map(({ page, box }) => ({ page, box }));
}
