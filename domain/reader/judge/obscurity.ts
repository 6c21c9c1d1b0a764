// A figure that is left when a page cannot be read is often a part's, or another measure, which that page would have beaten.
import type { Metric } from '../../catalogue.js';
import { says } from '../../language.js';
import { hasUnreadableNumber } from '../../layout/glyphs.js';
import type { DocumentLayout, PageLayout } from '../../layout/types.js';
import { oncePer } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { TITLES } from '../statements/chains.js';
import type { TableReading } from '../tables/table-reading.js';
import { mentionTest } from './mentions.js';

/** A metric is named on a page whose numbers are unreadable or were read by OCR: in a statement, or elsewhere. */
export type Obscurity = 'statement' | 'page';

const MIN_SHARE_OF_NUMBERS = 0.15;

/** The comments on a statement have its title too, but are mostly words. */
function showsStatement({ blocks, tables, textSource }: PageLayout): boolean {
  const words = blocks.flatMap(({ text }) => text.split(' '));
  const isOfNumbers =
    textSource === 'ocr'
      ? tables.length > 0
      : words.filter(hasUnreadableNumber).length >= words.length * MIN_SHARE_OF_NUMBERS;
  return (
    isOfNumbers &&
    blocks.some(({ isHeading, text }) => isHeading && Object.values(TITLES).some((title) => says(text, title)))
  );
}

/** Tells what keeps a metric's best figure from being known, if anything. */
export function obscurityTest(
  layout: DocumentLayout,
  readings: TableReading[],
  context: ReportContext,
): (metric: Metric) => Obscurity | undefined {
  const testOn = (pages: PageLayout[]) =>
    pages.length
      ? mentionTest(
          { pages },
          readings.filter(({ page }) => pages.includes(page)),
          context,
        )
      : () => false;
  const unread = layout.pages.filter(({ hidesNumbers, textSource }) => hidesNumbers ?? textSource === 'ocr');
  const isInStatement = testOn(unread.filter(showsStatement));
  const isOnPage = testOn(unread);
  return oncePer((metric: Metric) => (isInStatement(metric) ? 'statement' : isOnPage(metric) ? 'page' : undefined));
}
