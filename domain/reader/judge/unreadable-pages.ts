// A figure that is left when a page cannot be read is often a part's, or another measure, which that page would have beaten.
import type { Metric } from '../../catalogue.js';
import { says } from '../../language/word-lists.js';
import { hasUnreadableNumber } from '../../layout/words/glyphs.js';
import type { DocumentLayout, PageLayout } from '../../layout/types.js';
import { oncePer } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { TITLES } from '../statements/chains.js';
import type { TableReading } from '../tables/table-reading.js';
import type { Candidate } from '../types.js';
import { mentionTest } from './mentions.js';

/** A metric is named on a page whose numbers are unreadable or were read by OCR: in a statement, or elsewhere. */
type UnreadablePlace = 'statement' | 'page';

export type UnreadablePlaceOf = (candidate: Candidate) => UnreadablePlace | undefined;

const MIN_SHARE_OF_NUMBERS = 0.15;

/** The comments on a statement have its title too, but are mostly words. */
function isOfNumbers({ blocks, tables, textSource }: PageLayout): boolean {
  if (textSource === 'ocr') return tables.length > 0;
  const words = blocks.flatMap(({ text }) => text.split(' '));
  return words.filter(hasUnreadableNumber).length >= words.length * MIN_SHARE_OF_NUMBERS;
}

const hasTitle = ({ blocks }: PageLayout, title: string): boolean =>
  blocks.some(({ isHeading, text }) => isHeading && says(text, title));

/** Tells what may hide a better figure than a candidate, if anything. */
export function unreadablePlaceTest(
  layout: DocumentLayout,
  readings: TableReading[],
  context: ReportContext,
): UnreadablePlaceOf {
  const testOn = (pages: PageLayout[]): ((metric: Metric) => boolean) => {
    if (pages.length === 0) return () => false;
    const own = readings.filter(({ page }) => pages.includes(page));
    return oncePer(mentionTest({ pages }, own, context));
  };
  const unread = layout.pages.filter(({ hidesNumbers, textSource }) => hidesNumbers ?? textSource === 'ocr');
  const isOnPage = testOn(unread);
  const ofNumbers = unread.filter(isOfNumbers);
  const statements = Object.entries(TITLES).map(([kind, title]) => ({
    kind,
    names: testOn(ofNumbers.filter((page) => hasTitle(page, title))),
  }));
  return ({ metric, inStatement, source }) => {
    // A proved statement gives way only to another of its own kind.
    const proved = inStatement ? readings.find((reading) => reading.source === source)?.profile.kind : undefined;
    if (statements.some(({ kind, names }) => kind === (proved ?? kind) && names(metric))) return 'statement';
    return isOnPage(metric) ? 'page' : undefined;
  };
}
