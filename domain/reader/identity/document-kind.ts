import { says } from '../../language/word-lists.js';
import type { Block, DocumentLayout } from '../../layout/types.js';
import { sum } from '../../lists.js';
import { type DocumentKind, reportTypeIn } from '../../report-types.js';

const TITLE_LINES = 4;
/** A first page with more text than this is no mere cover, and has headings below its title. */
const MAX_COVER_LETTERS = 400;

function titlesOf(blocks: Block[]): string[] {
  const largest = blocks
    .filter(({ text }) => text.length < 160)
    .toSorted((a, b) => b.size - a.size)
    .slice(0, TITLE_LINES)
    // A report's summary may be as large as its title, but is set in sentences.
    .filter(({ text }) => !text.endsWith('.'));
  const title = largest.find(({ text }) => reportTypeIn(text));
  const isCover = sum(blocks.map(({ text }) => text.length)) <= MAX_COVER_LETTERS;
  const isHeading = (block: Block) =>
    title && !isCover && block.size < title.size && blocks.indexOf(block) > blocks.indexOf(title) + 1;
  return largest.filter((block) => !isHeading(block)).map(({ text }) => text);
}

/** Slides and preliminary releases say so in their titles. */
export function documentKind({ pages }: DocumentLayout): DocumentKind {
  const titles = titlesOf(pages[0]?.blocks ?? []);
  if (titles.some((text) => says(text, 'preliminary_title'))) return 'preliminary';
  const isSlides = titles.some((text) => says(text, 'presentation_title') && !says(text, 'invitation'));
  return isSlides ? 'presentation' : 'report';
}

/** True when an income statement sets a part of the business apart. */
export function hasDiscontinuedRow({ pages }: DocumentLayout): boolean {
  return pages
    .flatMap((page) => page.tables)
    .some(
      ({ rows }) =>
        rows.some(({ label }) => says(label, 'before_tax')) &&
        rows.some(({ label, heading }) => says(label, 'discontinued_row') || says(heading, 'discontinued_row')),
    );
}
