// The company's own current long-term credit ratings.
import type { ReadRating } from '../../commitments/types.js';
import { pageText } from '../../layout/page-text.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { passagesOf } from '../excerpts/passages.js';
import { newsIn, ratingsInPassage } from './in-prose.js';
import { ratingsInTables } from './in-tables.js';
import { namesAgency } from './marks.js';
import { settle } from './settle.js';

/** One row an agency. */
export function readRatings(layout: DocumentLayout, context: ReportContext): ReadRating[] {
  const pages = layout.pages.filter((page) => !context.appendedPages?.has(page.number) && namesAgency(pageText(page)));
  const passages = pages.flatMap(passagesOf).filter(({ text, headings }) => namesAgency(`${headings[0]} ${text}`));
  const news = passages.flatMap((passage) => newsIn(passage, context));
  const sightings = [
    ...passages.flatMap((passage) => ratingsInPassage(passage, context)),
    ...pages.flatMap((page) => ratingsInTables(page, context)),
  ];
  return [...groupBy(sightings, ({ agency }) => agency)].flatMap(
    ([agency, own]) =>
      settle(
        own,
        news.filter((one) => one.agency === agency),
      ) ?? [],
  );
}
