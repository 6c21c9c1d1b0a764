// mfn.se on loopback, in the shapes of its feed, company search, listing and release pages.
import { lastQuarterEnd } from '../../domain/periods.js';
import { serve } from './servers.ts';

/** The year and quarter that ended last, or `back` quarters before that. */
export function recentQuarter(back = 0) {
  const [year, month] = lastQuarterEnd(new Date()).split('-').map(Number);
  const count = year * 4 + month / 3 - 1 - back;
  return { year: Math.floor(count / 4), quarter: (count % 4) + 1 };
}

/** A release of a quarter's report, the day after the quarter's end. */
export function release({ year = 2025, quarter = 3, ...more }, ...files) {
  const title =
    quarter === 4
      ? `Bokslutskommuniké ${year}`
      : `Delårsrapport januari-${['mars', 'juni', 'september'][quarter - 1]} ${year}`;
  return {
    title,
    published: new Date(Date.UTC(year, quarter * 3, 1, 6)).toISOString(),
    tags: [':regulatory', 'sub:report', 'sub:report:interim'],
    files,
    ...more,
  };
}

/** `companies` maps a slug to `{ name, isins, releases }`, newest first. `pages` are served as they are, and come first. */
export async function mfnSite(companies, pages = {}, { pageSize = 100 } = {}) {
  const entity = (slug) => ({
    entity_id: `id-${slug}`,
    slug,
    name: companies[slug].name,
    isins: companies[slug].isins,
  });
  const server = await serve((request) => {
    const { path, url, headers } = request;
    if (path in pages) return typeof pages[path] === 'function' ? pages[path](request) : pages[path];
    const offset = Number(url.searchParams.get('offset'));
    const paged = (slug) =>
      (companies[slug]?.releases ?? [])
        .map((own, index) => ({ ...own, href: `/cis/a/${slug}/release-${index}` }))
        .slice(offset, offset + pageSize);
    const [, first, second, third, fourth] = path.split('/');
    if (path === '/search/companies') {
      const query = url.searchParams.get('query');
      return Object.keys(companies)
        .map(entity)
        .filter(({ name, isins }) => name.includes(query) || isins?.includes(query));
    }
    if (second === 'feed') {
      const slug = third.slice(3);
      const items = paged(slug).map(({ href, title, published, tags, files }) => ({
        url: server.url + href,
        author: entity(slug),
        properties: { lang: 'sv', tags },
        content: {
          title,
          publish_date: published,
          attachments: files.map((file) => ({
            file_title: 'PDF',
            content_type: 'application/pdf',
            url: server.url + file,
            tags: null,
          })),
        },
      }));
      return { items };
    }
    if (first === 'all') {
      const rows = paged(third).map(
        ({ href, title, published }) =>
          `<div><span>${published.slice(0, 10)}</span> <a href="${href}">${title}</a></div>`,
      );
      const etag = `"${rows.length}"`;
      return headers['if-none-match'] === etag
        ? { status: 304 }
        : { status: 200, headers: { etag }, body: `<html><body>${rows.join('')}</body></html>` };
    }
    const opened = first === 'cis' && companies[third]?.releases[fourth.slice('release-'.length)];
    return opened
      ? `<article><h1>${opened.title}</h1>${opened.files.map((file) => `<a href="${file}">PDF</a>`).join(' ')}</article>`
      : undefined;
  });
  const downloads = () => server.paths().filter((path) => path.endsWith('.pdf'));
  return { ...server, downloads, env: { KVARTAL_MFN_URL: server.url, KVARTAL_MFN_FEED_URL: server.url } };
}
