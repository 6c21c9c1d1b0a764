import { linksOf } from '../../adapters/html-links.js';
import { distinctiveName, namesOf } from '../../domain/companies.js';
import { isQuarterly, isTitledFor, titleLanguage } from '../../domain/discovery/editions.js';
import { type Attachment, isPdfLink, rankAttachments } from '../../domain/discovery/links.js';
import { classifyRelease, hasReportTag } from '../../domain/discovery/releases.js';
import { RateLimited } from '../../domain/errors.js';
import { oncePer } from '../../domain/lists.js';
import { dayInSweden, lastQuarterEnd } from '../../domain/periods.js';
import {
  attachmentOf,
  type Entity,
  entityIdOnPage,
  feedPage,
  listingPage,
  listingUrl,
  type Release,
  searchCompanies,
  unknownShape,
} from './mfn-pages.js';
import { type Listed, type Method, noting, type Search } from './search.js';

interface Reading {
  releases: Release[];
  isWhole: boolean;
}

const MAX_PAGES = 30;

// A backfill looks through the same releases for every quarter.
const editionOf = oncePer((release: Release) => ({
  ...classifyRelease(release),
  language: release.language ?? titleLanguage(release.title),
  publishedOn: dayOf(release),
  isTagged: hasReportTag(release.tags),
}));

/** Looks the company up by ISIN, then by name, and remembers its slug and entity id. */
async function resolveCompany(search: Search): Promise<boolean> {
  const { services, company } = search;
  const isOwn = (found: Entity) =>
    [found.slug, ...(found.slugs ?? [])].includes(company.mfn_slug ?? '') ||
    found.isins?.some((isin) => company.isins.includes(isin)) ||
    namesOf(company).some((name) => distinctiveName(name) === distinctiveName(found.name));
  for (const query of [...company.isins.slice(0, 1), company.name]) {
    const found = (await searchCompanies(search, query)).find(isOwn);
    if (!found) continue;
    search.formerSlugs = [...(found.slugs ?? []), ...(company.mfn_slug ? [company.mfn_slug] : [])];
    const isNew = found.slug !== company.mfn_slug || found.entity_id !== company.mfn_entity_id;
    search.company = { ...company, mfn_slug: found.slug, mfn_entity_id: found.entity_id };
    await (await services.db())`update raw.companies set mfn_slug = ${found.slug}, mfn_entity_id = ${found.entity_id} where id = ${company.id}`;
    return isNew;
  }
  return false;
}

async function entityFromPage(search: Search): Promise<void> {
  const id = await entityIdOnPage(search);
  if (!id) return;
  search.company = { ...search.company, mfn_entity_id: id };
  await (await search.services.db())`update raw.companies set mfn_entity_id = ${id} where id = ${search.company.id}`;
}

/** True once the target's time is passed or, for the latest, the day of a report, since its other editions may follow it. */
function isFarEnough({ target }: Search, releases: Release[]): boolean {
  const editions = releases.map(editionOf);
  const report = editions.find(isQuarterly);
  if (!target && report && !report.publishedOn) return true;
  const day = target ?? report?.publishedOn;
  return day !== undefined && editions.some(({ publishedOn }) => publishedOn && publishedOn < day);
}

async function releasesFrom(search: Search, readPage: typeof feedPage, authors: unknown[]): Promise<Reading> {
  const releases = new Map<string, Release>();
  for (let page = 0, offset = 0; page < MAX_PAGES; page++) {
    const found = await readPage(search, offset);
    const own = found.filter(({ author }) => !author || authors.includes(author));
    if (own.length === 0) return { releases: [...releases.values()], isWhole: true };
    const before = releases.size;
    for (const release of own) releases.set(release.url, release);
    offset += found.length;
    if (releases.size === before || isFarEnough(search, [...releases.values()])) break;
  }
  return { releases: [...releases.values()], isWhole: false };
}

async function attachmentsOf(search: Search, release: Release): Promise<Attachment[]> {
  if (release.attachments) return release.attachments;
  const { listed = [] } = release;
  const page = await search.web
    .page(release.url)
    .catch((error: unknown) =>
      listed.length && !(error instanceof RateLimited) ? undefined : Promise.reject(error as Error),
    );
  // Attachments that are relayed from Cision can lie outside the article.
  const links = page ? [...linksOf(page.body, page.url, 'article'), ...linksOf(page.body, page.url)] : [];
  const all = [...links.filter(isPdfLink).map(attachmentOf), ...listed];
  return all.filter(({ url }, index) => all.findIndex((other) => other.url === url) === index);
}

async function listedReleases(search: Search, hasReleases: boolean): Promise<Reading> {
  const reading = await releasesFrom(search, listingPage, [search.company.mfn_slug, ...(search.formerSlugs ?? [])]);
  if (reading.releases.length || !hasReleases) return reading;
  // The feed has releases, so either the slug has changed or the listing is not understood.
  if (await resolveCompany(search))
    return releasesFrom(search, listingPage, [search.company.mfn_slug, ...search.formerSlugs!]);
  if ((await listingPage(search, 0)).length) return reading;
  throw unknownShape(search, 'listing', listingUrl(search)!);
}

/** The feed's releases. A feed may be stale or start late, so the listing's are added when it lacks the wanted report. */
async function knownReleases(search: Search): Promise<Release[]> {
  const { mfn_entity_id: id, mfn_slug } = search.company;
  const feed = id
    ? await releasesFrom(search, feedPage, [id]).catch(noting(search, 'mfn.se feed', undefined))
    : undefined;
  const fromFeed = feed?.releases ?? [];
  const wanted = search.target ?? lastQuarterEnd(new Date());
  if (fromFeed.some((release) => release.attachments?.length && isTitledFor(editionOf(release), wanted)))
    return fromFeed;
  const listing = mfn_slug
    ? await listedReleases(search, fromFeed.length > 0).catch(noting(search, 'mfn.se listing', undefined))
    : undefined;
  const readings = [feed, listing].filter((reading) => reading !== undefined);
  search.isListedToEnd = readings.some(({ releases }) => releases.length) && readings.every(({ isWhole }) => isWhole);
  const known = new Set(fromFeed.map(({ url }) => url));
  return [...fromFeed, ...(listing?.releases ?? []).filter(({ url }) => !known.has(url))];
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
  if (releases.length === 0 && search.outages.length === 0)
    search.notes.push(`mfn.se has no releases for ${search.company.name}.`);
  return releases.map((release) => {
    const kind = editionOf(release);
    const why = `attached to "${release.title}"${release.published ? ` of ${release.published.slice(0, 10)}` : ''}`;
    const leads = async () =>
      rankAttachments(await attachmentsOf(search, release)).map(({ url }) => ({
        url,
        why,
        isCorrection: kind.isCorrection,
        publishedOn: kind.publishedOn,
      }));
    return { ...kind, title: release.title, leads };
  });
}

/** A feed gives a moment in UTC, and a listing a day. */
function dayOf({ published }: { published?: string }): string | undefined {
  const moment = new Date(published ?? '');
  return Number.isNaN(moment.getTime()) ? undefined : dayInSweden(moment);
}

/** mfn.se's official feed, and its HTML listing and release pages. */
export const mfn: Method = { name: 'mfn', list, startUrl: listingUrl };
