import { fold } from '../text.js';

export interface Link {
  url: string;
  text: string;
  /** The text of the row or list item that it stands in, and the heading above that. */
  context: string;
  heading: string;
}

/** A file attached to a release. */
export interface Attachment {
  url: string;
  title: string;
  tags: string[];
}

const ARCHIVE_WORDS: [RegExp, number][] = [
  [
    /delarsrapport|kvartalsrapport|finansiella[ -]rapporter|interim[ -]report|financial[ -]report|quarterly|rapportarkiv|report[ -]archive/,
    5,
  ],
  [/rapporter|reports/, 4],
  [/investerare|investor|\bir\b|finansiell|financial/, 2],
  [/arkiv|archive|nasta|next|aldre|older/, 1],
];

/** The words of a URL's path. */
export function pathWords(url: string): string {
  const { pathname } = new URL(url);
  try {
    return decodeURIComponent(pathname).replace(/[/_+]|\.pdf$/gi, ' ');
  } catch {
    return pathname;
  }
}

export const isPdfLink = ({ url, text }: Pick<Link, 'url' | 'text'>): boolean =>
  /\.pdf($|[?#])/i.test(url) || /\bpdf\b/i.test(text);

/** How likely a link is to lead towards a report archive. 0 means that it is not worth following. */
export function archiveScore({ url, text }: Link): number {
  const words = fold(`${text} ${pathWords(url)}`);
  if (
    /\.(?:jpe?g|png|zip|xlsx?|docx?|mp[34])$/i.test(url) ||
    /hallbarhet|sustainab|bolagsstyrning|governance/.test(words)
  )
    return 0;
  return ARCHIVE_WORDS.reduce((score, [pattern, points]) => score + (pattern.test(words) ? points : 0), 0);
}

/** True when a URL lies on a site or one of its subdomains. */
export function isWithinSite(url: URL, site: URL): boolean {
  if (!/[a-z]\.[a-z]+$/.test(site.hostname)) return url.host === site.host;
  const domain = site.hostname
    .split('.')
    .slice(/\.(co|com|org)\.[a-z]{2}$/.test(site.hostname) ? -3 : -2)
    .join('.');
  return url.hostname === domain || url.hostname.endsWith(`.${domain}`);
}

/** The year that makes a URL stale: the latest it names, when that is more than one behind the target. */
export function staleYear(url: string, targetEnd: string): number | undefined {
  // Ids are full of digits, so a year counts only in a part of the path that is not one.
  const parts = new URL(url).pathname
    .split('/')
    .filter((part) => /^20\d\d$/.test(part) || !/^[\da-f-]{5,}(\.pdf)?$/i.test(part));
  const years = (
    parts
      .join('/')
      .replaceAll('%20', ' ')
      .match(/(?<!\d)20[0-4]\d(?!\d)/g) ?? []
  ).map(Number);
  const latest = Math.max(...years);
  return years.length && latest < Number(targetEnd.slice(0, 4)) - 1 ? latest : undefined;
}

/** The PDFs of a release, most likely the report first. */
export function rankAttachments(attachments: Attachment[]): Attachment[] {
  const score = ({ url, title, tags }: Attachment) => {
    const words = fold(`${title} ${pathWords(url)}`);
    return (
      (tags.includes('archive:report:pdf') ? 8 : 0) +
      (/rapport|report|kommunike|\bq[1-4]\b/.test(words) ? 3 : 0) +
      (url.includes('/Main/') || tags.includes(':primary') ? 1 : 0) -
      (tags.includes(':generated') || /press ?(?:release|meddelande)|\bpm\b|presentation/.test(words) ? 6 : 0)
    );
  };
  return attachments.toSorted((a, b) => score(b) - score(a));
}
