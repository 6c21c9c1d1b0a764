import type { Brief } from './brief.js';
import type { LinkOf } from './formats.js';
import { placeOf } from './phrases.js';

/** A report's address, if it can be handed on: one with a query or a password may hold a secret. */
export function publicUrl(url: string | null): string | undefined {
  if (!url || !URL.canParse(url)) return undefined;
  const { protocol, search, username, origin, pathname } = new URL(url);
  return /^https?:$/.test(protocol) && !search && !username ? origin + pathname : undefined;
}

/** A citation leads to the page of the public PDF, which any reader can open. Else it leads to kvartal at `origin`, if that is given. */
export const linksFor =
  ({ report }: Pick<Brief, 'report'>, origin?: string): LinkOf =>
  (line) => {
    const place = placeOf(line, report.id);
    if (!place) return undefined;
    const { report_id, page, box } = place;
    if (report.url && report_id === report.id) return `${report.url}#page=${page}`;
    const marked = box ? `&box=${box.map(Math.round).join()}` : '';
    return origin && `${origin}/#page?id=${report_id}&page=${page}${marked}`;
  };
