// The replies of mfn.se, as far as their shapes are known.
import { z } from 'zod';
import { linksOf } from '../../adapters/html-links.js';
import { isQuarterly } from '../../domain/discovery/editions.js';
import { type Attachment, isPdfLink, type Link } from '../../domain/discovery/links.js';
import { type Announcement, classifyRelease } from '../../domain/discovery/releases.js';
import { KvartalError } from '../../domain/errors.js';
import { recentResults } from '../recent-results.js';
import type { Search } from './search.js';

export interface Release extends Announcement {
  url: string;
  /** An entity id in the feed, and a slug in the listing. */
  author?: string;
  language?: string;
  attachments?: Attachment[];
  /** The PDFs that its card in the listing links. */
  listed?: Attachment[];
}

const PAGE_SIZE = 100;
// Without their texts releases are small, so a run keeps those of the whole sector.
const releasesOfRun = recentResults<Release[]>(1000);
const entityIdsOfRun = recentResults<string | undefined>(1000);

const tags = z.array(z.string()).nullish();
const entity = z.object({
  entity_id: z.string(),
  slug: z.string(),
  slugs: z.array(z.string()).nullish(),
  name: z.string(),
  isins: z.array(z.string()).nullish(),
});
const feed = z
  .object({
    version: z.unknown().optional(),
    items: z
      .array(
        z.object({
          url: z.string(),
          author: entity.partial().nullish(),
          properties: z.object({ tags, lang: z.string().nullish() }).nullish(),
          content: z.object({
            title: z.string(),
            publish_date: z.string(),
            attachments: z
              .array(
                z.object({ url: z.url(), file_title: z.string().nullish(), content_type: z.string().nullish(), tags }),
              )
              .nullish(),
          }),
        }),
      )
      .nullish(),
  })
  .refine(({ items, version }) => items !== undefined || /mfn\.se\/feed\/version\/1$/.test(String(version)));

export type Entity = z.infer<typeof entity>;

/** Says once that a reply is not understood, and gives the error for this search. */
export function unknownShape({ services }: Search, what: 'feed' | 'search' | 'listing', url: string): KvartalError {
  services.warn(
    `mfn.se's ${what} answered in a shape that kvartal does not know, so reports may be missed. \`kvartal discover <company> --record <file>\` saves the replies for a bug report.`,
  );
  return new KvartalError('changed', `${url} did not answer in the expected form.`);
}

async function jsonAt<T>(search: Search, what: 'feed' | 'search', url: string, schema: z.ZodType<T>): Promise<T> {
  const { body } = await search.web.page(url);
  try {
    return schema.parse(JSON.parse(body));
  } catch {
    throw unknownShape(search, what, url);
  }
}

export async function searchCompanies(search: Search, query: string): Promise<Entity[]> {
  const url = `${search.services.settings.KVARTAL_MFN_URL}/search/companies?query=${encodeURIComponent(query)}&limit=10`;
  return (await jsonAt(search, 'search', url, z.array(entity).nullable())) ?? [];
}

const paged = (url: string, offset: number): string => `${url}?limit=${PAGE_SIZE}&offset=${offset}`;

export function feedPage(search: Search, offset: number): Promise<Release[]> {
  const { services, runId, company } = search;
  const address = paged(
    `${services.settings.KVARTAL_MFN_FEED_URL}/v1/feed/${encodeURIComponent(company.mfn_entity_id!)}`,
    offset,
  );
  return releasesOfRun(services, `${runId} ${address}`, async () => {
    const { items } = await jsonAt(search, 'feed', address, feed);
    return (items ?? []).map(({ url, author, properties, content }) => ({
      url,
      author: author?.entity_id,
      title: content.title,
      published: content.publish_date,
      tags: properties?.tags,
      language: properties?.lang ?? undefined,
      attachments: (content.attachments ?? [])
        .filter((file) => file.content_type === 'application/pdf' || isPdfLink({ url: file.url, text: '' }))
        .map((file) => ({ url: file.url, title: file.file_title ?? '', tags: file.tags ?? [] })),
    }));
  });
}

export const listingUrl = ({ services, company }: Search): string | null =>
  company.mfn_slug && `${services.settings.KVARTAL_MFN_URL}/all/a/${encodeURIComponent(company.mfn_slug)}`;

export const attachmentOf = ({ url, text }: Link): Attachment => ({ url, title: text, tags: [] });

function releasesAmong(links: Link[]): Release[] {
  const releases: Release[] = [];
  for (const link of links) {
    const { url, text, context } = link;
    const author = /^\/(?:[a-z]{3}\/)?a\/([^/]+)\/[^/]+$/.exec(new URL(url).pathname)?.[1];
    const published = /\d{4}-\d\d-\d\d/.exec(context.replace(text, ''))?.[0];
    if (author && text && !releases.some((other) => other.url === url))
      releases.push({ author, url, title: text, listed: [], published });
    else if (!author && isPdfLink(link)) releases.at(-1)?.listed!.push(attachmentOf(link));
  }
  return releases;
}

export function listingPage(search: Search, offset: number): Promise<Release[]> {
  const address = paged(listingUrl(search)!, offset);
  return releasesOfRun(search.services, `${search.runId} ${address}`, async () => {
    const { body, url } = await search.web.page(address);
    const links = linksOf(body, url);
    const releases = releasesAmong(links);
    if (releases.length) return releases;
    const namesReport = links.some(({ text }) => {
      const kind = classifyRelease({ title: text });
      return isQuarterly(kind) && kind.periodEnd;
    });
    if (namesReport || /class=["'][^"']*\bshort-item\b/.test(body) || !/^\s*(<|$)/.test(body))
      throw unknownShape(search, 'listing', address);
    return [];
  });
}

/** The company's page holds its entity id, also when the search does not know the company. */
export function entityIdOnPage(search: Search): Promise<string | undefined> {
  const address = paged(listingUrl(search)!, 0);
  return entityIdsOfRun(search.services, `${search.runId} ${address}`, async () => {
    const { body } = await search.web.page(address);
    return /\bentityId\s*=\s*["']([\w-]+)["']/.exec(body)?.[1];
  });
}
