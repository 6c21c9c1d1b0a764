import { z } from 'zod';
import { linksOf } from '../../adapters/html-links.js';
import { distinctiveName, namesOf } from '../../domain/companies.js';
import { type Attachment, isPdfLink, type Link, rankAttachments } from '../../domain/discovery/links.js';
import { type Announcement, classifyRelease } from '../../domain/discovery/releases.js';
import { dayInSweden } from '../../domain/periods.js';
import { KvartalError } from '../../domain/errors.js';
import { type Listed, type Method, noting, type Search } from './search.js';

interface Release extends Announcement {
  url: string;
  attachments?: Attachment[];
  /** The PDFs that its card in the listing links. */
  listed?: Attachment[];
}

const PAGE_SIZE = 100;
const MAX_PAGES = 30;

const tags = z.array(z.string()).nullish();
const entity = z.object({
  entity_id: z.string(),
  slug: z.string(),
  slugs: z.array(z.string()).nullish(),
  name: z.string(),
  isins: z.array(z.string()).nullish(),
});
const feed = z.object({
  items: z
    .array(
      z.object({
        url: z.string(),
        author: entity.partial().nullish(),
        properties: z.object({ tags }).nullish(),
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
});

async function jsonAt<T>(search: Search, url: string, schema: z.ZodType<T>): Promise<T> {
  const { body } = await search.web.page(url);
  try {
    return schema.parse(JSON.parse(body));
  } catch {
    throw new KvartalError('changed', `${url} did not answer in the expected form.`);
  }
}

/** Looks the company up by ISIN, then by name, and remembers its slug and entity id. */
async function resolveCompany(search: Search): Promise<boolean> {
  const { services, company } = search;
  const isOwn = (found: z.infer<typeof entity>) =>
    [found.slug, ...(found.slugs ?? [])].includes(company.mfn_slug ?? '') ||
    found.isins?.some((isin) => company.isins.includes(isin)) ||
    namesOf(company).some((name) => distinctiveName(name) === distinctiveName(found.name));
  for (const query of [...company.isins.slice(0, 1), company.name]) {
    const url = `${services.settings.KVARTAL_MFN_URL}/search/companies?query=${encodeURIComponent(query)}&limit=10`;
    const found = (await jsonAt(search, url, z.array(entity).nullable()))?.find(isOwn);
    if (!found) continue;
    search.formerSlugs = [...(found.slugs ?? []), ...(company.mfn_slug ? [company.mfn_slug] : [])];
    const isNew = found.slug !== company.mfn_slug || found.entity_id !== company.mfn_entity_id;
    search.company = { ...company, mfn_slug: found.slug, mfn_entity_id: found.entity_id };
    await (await services.db())`update raw.companies set mfn_slug = ${found.slug}, mfn_entity_id = ${found.entity_id} where id = ${company.id}`;
    return isNew;
  }
  return false;
}

async function feedPage(search: Search, offset: number): Promise<(Release | undefined)[]> {
  const { mfn_entity_id: id } = search.company;
  const { items } = await jsonAt(
    search,
    `${search.services.settings.KVARTAL_MFN_FEED_URL}/v1/feed/${encodeURIComponent(id!)}?limit=${PAGE_SIZE}&offset=${offset}`,
    feed,
  );
  return (items ?? []).map(({ url, author, properties, content }) => {
    const pdfs = (content.attachments ?? []).filter(
      (file) => file.content_type === 'application/pdf' || isPdfLink({ url: file.url, text: '' }),
    );
    const attachments = pdfs.map((file) => ({ url: file.url, title: file.file_title ?? '', tags: file.tags ?? [] }));
    return (author?.entity_id ?? id) === id
      ? { url, title: content.title, published: content.publish_date, tags: properties?.tags, attachments }
      : undefined;
  });
}

const listingUrl = ({ services, company }: Search): string | null =>
  company.mfn_slug && `${services.settings.KVARTAL_MFN_URL}/all/a/${encodeURIComponent(company.mfn_slug)}`;

const attachmentOf = ({ url, text }: Link): Attachment => ({ url, title: text, tags: [] });

async function listingPage(search: Search, offset: number): Promise<(Release | undefined)[]> {
  const page = await search.web.page(`${listingUrl(search)}?limit=${PAGE_SIZE}&offset=${offset}`);
  const releases: (Release & { author: string })[] = [];
  for (const link of linksOf(page.body, page.url)) {
    const { url, text, context } = link;
    const author = /^\/(?:[a-z]{3}\/)?a\/([^/]+)\/[^/]+$/.exec(new URL(url).pathname)?.[1];
    if (author && text && !releases.some((other) => other.url === url))
      releases.push({
        author,
        url,
        title: text,
        listed: [],
        published: /\d{4}-\d\d-\d\d/.exec(context.replace(text, ''))?.[0],
      });
    else if (!author && isPdfLink(link)) releases.at(-1)?.listed!.push(attachmentOf(link));
  }
  const slugs = [search.company.mfn_slug, ...(search.formerSlugs ?? [])];
  return releases.map((release) => (slugs.includes(release.author) ? release : undefined));
}

/** The company's page holds its entity id, also when the search does not know the company. */
async function entityFromPage(search: Search): Promise<void> {
  const { body } = await search.web.page(`${listingUrl(search)}?limit=${PAGE_SIZE}&offset=0`);
  const id = /\bentityId\s*=\s*["']([\w-]+)["']/.exec(body)?.[1];
  if (!id) return;
  search.company = { ...search.company, mfn_entity_id: id };
  await (await search.services.db())`update raw.companies set mfn_entity_id = ${id} where id = ${search.company.id}`;
}

/** Pages back until the target's time is passed or, for the latest, until a report is seen. */
async function releasesFrom(search: Search, readPage: typeof feedPage): Promise<Release[]> {
  const releases: Release[] = [];
  for (let page = 0, offset = 0; page < MAX_PAGES; page++) {
    const found = await readPage(search, offset);
    const fresh = found.filter((release) => release && !releases.some(({ url }) => url === release.url)) as Release[];
    releases.push(...fresh);
    offset += found.length;
    const isFarEnough = (release: Release) =>
      search.target
        ? (release.published ?? '9') < search.target
        : ['interim', 'year_end'].includes(classifyRelease(release).type);
    if (fresh.length === 0 || fresh.some(isFarEnough)) break;
  }
  return releases;
}

async function attachmentsOf(search: Search, release: Release): Promise<Attachment[]> {
  if (release.attachments) return release.attachments;
  const { listed = [] } = release;
  const page = await search.web
    .page(release.url)
    .catch((error: unknown) => (listed.length ? undefined : Promise.reject(error as Error)));
  // Attachments that are relayed from Cision can lie outside the article.
  const links = page ? [...linksOf(page.body, page.url, 'article'), ...linksOf(page.body, page.url)] : [];
  const all = [...links.filter(isPdfLink).map(attachmentOf), ...listed];
  return all.filter(({ url }, index) => all.findIndex((other) => other.url === url) === index);
}

async function knownReleases(search: Search): Promise<Release[]> {
  const { mfn_entity_id, mfn_slug } = search.company;
  const fromFeed = mfn_entity_id ? await releasesFrom(search, feedPage).catch(noting(search, 'mfn.se feed', [])) : [];
  return fromFeed.length || !mfn_slug ? fromFeed : releasesFrom(search, listingPage);
}

async function list(search: Search): Promise<Listed[]> {
  // The feed has tags, and follows a company through a change of slug, but it needs the entity id.
  if (search.company.mfn_slug && !search.company.mfn_entity_id) {
    await resolveCompany(search).catch(noting(search, 'company search', false));
    if (!search.company.mfn_entity_id) await entityFromPage(search);
  }
  let releases = await knownReleases(search);
  // An unknown slug answers 200 with no releases.
  if (releases.length === 0 && (await resolveCompany(search))) releases = await knownReleases(search);
  if (releases.length === 0) search.notes.push(`mfn.se has no releases for ${search.company.name}.`);
  return releases.map((release) => {
    const kind = classifyRelease(release);
    const why = `attached to "${release.title}"${release.published ? ` of ${release.published.slice(0, 10)}` : ''}`;
    const leads = async () =>
      rankAttachments(await attachmentsOf(search, release)).map(({ url }) => ({
        url,
        why,
        isCorrection: kind.isCorrection,
        publishedOn: dayOf(release),
      }));
    return { ...kind, title: release.title, leads };
  });
}

/** A feed gives a moment in UTC, and a listing a day. */
function dayOf({ published }: { published?: string }): string | undefined {
  const moment = new Date(published ?? '');
  return Number.isNaN(moment.getTime()) ? undefined : dayInSweden(moment);
}

/** mfn.se's official feed, or else its HTML listing and release pages. */
export const mfn: Method = { name: 'mfn', list, startUrl: listingUrl };
