import { says } from '../../language/word-lists.js';
import type { DocumentLayout } from '../../layout/types.js';
import type { DocumentKind } from '../../report-types.js';

const TITLE_LINES = 4;

/** Slides and preliminary releases say so in their titles. */
export function documentKind({ pages }: DocumentLayout): DocumentKind {
  const titles = (pages[0]?.blocks ?? [])
    .filter(({ text }) => text.length < 160)
    .toSorted((a, b) => b.size - a.size)
    .slice(0, TITLE_LINES)
    // A report's summary may be as large as its title, but is set in sentences.
    .filter(({ text }) => !text.endsWith('.'))
    .map(({ text }) => text);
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
