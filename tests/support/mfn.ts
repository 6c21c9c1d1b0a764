// mfn.se on loopback, in the shapes of its feed, company search, listing and release pages.
import { lastQuarterEnd } from '../../domain/periods.js';
import { serve } from './servers.ts';

/** The year and quarter that ended last, or `back` quarters before that. */
export function recentQuarter(back = 0) {
  const [year, month] = lastQuarterEnd(new Date()).split('-').map(Number);
  const count = year * 4 + month / 3 - 1 - back;
  return { year: Math.floor(count / 4), quarter: (count % 4) + 1 };
}

const TITLES = {
  sv: [...['mars', 'juni', 'september'].map((month) => `Delårsrapport januari-${month}`), 'Bokslutskommuniké'],
  en: [...['March', 'June', 'September'].map((month) => `Interim report January-${month}`), 'Year-end report'],
};

/** A release of a quarter's report, the day after the quarter's end. */
export function release({ year = 2025, quarter = 3, ...more }, ...files) {
  return {
    title: `${TITLES[more.lang ?? 'sv'][quarter - 1]} ${year}`,
    published: new Date(Date.UTC(year, quarter * 3, 1, 6)).toISOString(),
    tags: [':regulatory', 'sub:report', 'sub:report:interim'],
    files,
    ...more,
  };
}

/**
 * `companies` maps a slug to `{ name, isins, releases }`, newest first. A release's `lang` is `sv` unless it says otherwise.
 * `pages` are served as they are, and come first. Before all, `intercept` may answer a request.
 */
export async function mfnSite(companies, pages = {}, { pageSize = 100, intercept = undefined } = {}) {
  const entity = (slug) => ({
    entity_id: `id-${slug}`,
    slug,
    name: companies[slug].name,
    isins: companies[slug].isins,
  });
  const server = await serve(async (request) => {
    const intercepted = await intercept?.(request);
    if (intercepted !== undefined) return intercepted;
    const { path, url, headers } = request;
    if (path in pages) return typeof pages[path] === 'function' ? pages[path](request) : pages[path];
    const offset = Number(url.searchParams.get('offset'));
    const paged = (slug, lang = null) =>
      (companies[slug]?.releases ?? [])
        .map((own, index) => ({ lang: 'sv', ...own, href: `/cis/a/${slug}/release-${index}` }))
        .filter((own) => !lang || own.lang === lang)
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
      const items = paged(slug, url.searchParams.get('lang')).map(({ href, title, published, tags, files, lang }) => ({
        url: server.url + href,
        author: entity(slug),
        properties: { lang, tags },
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
