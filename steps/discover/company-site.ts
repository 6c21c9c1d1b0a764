import { linksOf } from '../../adapters/html-links.js';
import { isQuarterly, PREFERRED_LANGUAGE, titleLanguage } from '../../domain/discovery/editions.js';
import { archiveScore, isPdfLink, isWithinSite, type Link, pathWords } from '../../domain/discovery/links.js';
import { type Classification, classifyLink } from '../../domain/discovery/releases.js';
import { codeOf } from '../../domain/errors.js';
import { maxBy } from '../../domain/lists.js';
import { isPeriod } from '../read/identify.js';
import { type Listed, type Method, noting, type Search } from './search.js';

const MAX_DEPTH = 4;

/** What a link leads to, by its own text first and then by what stands around it. */
function classify({ url, text, context, heading }: Link): Classification {
  if (/presentation|webb?cast|transcript/i.test(`${text} ${pathWords(url)}`))
    return { type: 'none', isCorrection: false };
  const readings = [
    text,
    `${text} ${heading}`,
    context,
    `${context} ${heading}`,
    pathWords(url).replace(/(?<=\d{4}|[a-z]{5}|q\d)-/gi, ' '),
  ].map(classifyLink);
  return readings.find(({ type, periodEnd }) => type !== 'none' && periodEnd) ?? readings[0]!;
}

/** Follows the most promising links within the site, up to a fixed number of pages, until the wanted report is linked. */
async function list(search: Search): Promise<Listed[]> {
  const { company, services, target } = search;
  if (!company.ir_url)
    return (
      search.notes.push(`No website is known for ${company.name}; set one with \`kvartal companies add --ir-url\`.`),
      []
    );
  const site = new URL(company.ir_url);
  const sites = [site];
  const wanted = search.language ?? PREFERRED_LANGUAGE;
  const isOwn = (url: URL) => sites.some((own) => isWithinSite(url, own));
  // The address may be out of date, so the home page comes next.
  const queue = new Map(
    [site.href, `${site.origin}/`].map((url, index) => [url, { score: index ? 0.5 : 99, depth: 0 }]),
  );
  const [seen, found] = [new Set<string>(), new Map<string, Listed>()];

  while (queue.size && seen.size < services.settings.KVARTAL_CRAWL_PAGES) {
    const [url, { depth }] = maxBy(queue, ([, { score }]) => score)!;
    queue.delete(url);
    seen.add(url);
    // Only the company's own address may lead to another domain: that is how a site says that it has moved.
    const page = await search.web.page(url, depth === 0 ? undefined : isOwn).catch((error: unknown) =>
      // A closed page on a site that is open is no outage.
      depth > 0 && codeOf(error) === 'http_403' ? undefined : noting(search, 'company site', undefined)(error),
    );
    if (page && !isOwn(new URL(page.url))) {
      sites.push(new URL(page.url));
      search.company = { ...search.company, ir_url: page.url };
      search.notes.push(`company site: ${url} has moved to ${page.url}.`);
    }
    for (const link of page ? linksOf(page.body, page.url) : []) {
      const kind = classify(link);
      const isReport = isQuarterly(kind);
      if (isPdfLink(link)) {
        const lead = { url: link.url, why: `linked as "${link.text}" from ${url}`, isCorrection: kind.isCorrection };
        const language = titleLanguage(link.text) ?? titleLanguage(pathWords(link.url));
        if (isReport && !found.has(link.url))
          found.set(link.url, { ...kind, language, title: link.text, leads: () => Promise.resolve([lead]) });
      } else if (isOwn(new URL(link.url)) && depth < MAX_DEPTH && !seen.has(link.url) && !queue.has(link.url)) {
        const isWanted = target
          ? (isReport && kind.periodEnd && isPeriod(kind.periodEnd, target)) || link.text === target.slice(0, 4)
          : isReport;
        const score = archiveScore(link) + (isWanted ? 10 : 0);
        if (score > 0) queue.set(link.url, { score: score - depth * 0.1, depth: depth + 1 });
      }
    }
    const ends = [...found.values()]
      .filter(({ language = wanted }) => language === wanted)
      .flatMap(({ periodEnd }) => periodEnd ?? []);
    if (target ? ends.some((end) => isPeriod(end, target)) : ends.length >= 2) break;
  }
  return [...found.values()];
}

/** A bounded crawl of the company's own site. Its PDFs may lie anywhere. */
export const companySite: Method = { name: 'site', list, startUrl: ({ company }) => company.ir_url };
