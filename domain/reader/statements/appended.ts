// A report may end with the statements of another company, such as a guarantor's. They add up and say "group" like its own.
import { distinctiveName } from '../../companies.js';
import type { PageLayout } from '../../layout/types.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { legalNames } from '../identity/printed-names.js';

const headingsOf = ({ blocks, tables }: PageLayout): string[] => [
  ...blocks.filter(({ isHeading, isRunning }) => isHeading && !isRunning).map(({ text }) => text),
  ...tables.flatMap(({ title }) => title.split('\n')),
];

const namesOwn = (text: string, { ownName }: ReportContext): boolean =>
  wordsOf(text).some((word) => ownName.has(stem(word)));

const isHeadedByOther = (page: PageLayout, context: ReportContext): boolean =>
  headingsOf(page)
    .flatMap((heading) => legalNames(heading, true))
    .some(({ name }) => !namesOwn(distinctiveName(name), context));

/**
 * The numbers of the pages that are another company's. `rivals` are the pages with a statement that contradicts an earlier one.
 * The other's name heads such a page, or a cover before it, which holds until a heading names the report's own company again.
 */
export function appendedPages(pages: PageLayout[], rivals: PageLayout[], context: ReportContext): Set<number> {
  if (context.ownName.size === 0) return new Set();
  const appended = rivals.flatMap((page) => {
    const at = pages.indexOf(page);
    const cover = pages[at - 1];
    if (cover?.tables.length !== 0 || !isHeadedByOther(cover, context))
      return isHeadedByOther(page, context) ? page : [];
    const rest = pages.slice(at);
    const end = rest.findIndex((later) => headingsOf(later).some((heading) => namesOwn(heading, context)));
    return end === 0 ? [] : [cover, ...(end < 0 ? rest : rest.slice(0, end))];
  });
  return new Set(appended.map(({ number }) => number));
}
