// The company's own current long-term credit ratings.
import type { ReadRating } from '../../commitments/types.js';
import { pageText } from '../../layout/page-text.js';
import type { DocumentLayout } from '../../layout/types.js';
import { groupBy } from '../../lists.js';
import type { ReportContext } from '../context.js';
import { passagesOf } from '../excerpts/passages.js';
import { ratingsInPassage, withdrawnIn } from './in-prose.js';
import { ratingsInTable } from './in-tables.js';
import { namesAgency } from './marks.js';
import { settle } from './settle.js';

/** One row an agency. */
export function readRatings(layout: DocumentLayout, context: ReportContext): ReadRating[] {
  const pages = layout.pages.filter((page) => !context.appendedPages?.has(page.number) && namesAgency(pageText(page)));
  const passages = pages.flatMap(passagesOf).filter(({ text, headings }) => namesAgency(`${headings[0]} ${text}`));
  const withdrawn = passages.flatMap(withdrawnIn);
  const sightings = [
    ...passages.flatMap((passage) => ratingsInPassage(passage, context)),
    ...pages.flatMap((page) => page.tables.flatMap((table) => ratingsInTable(table, page, context))),
  ].filter(({ agency }) => !withdrawn.includes(agency));
  return [...groupBy(sightings, ({ agency }) => agency).values()].flatMap((own) => settle(own) ?? []);
}
