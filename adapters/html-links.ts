import { load } from 'cheerio/slim';
import type { Link } from '../domain/discovery/links.js';

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, 300);

/** The web links of a page, each with the text around it. With `within`, only those in that element if the page has one. */
export function linksOf(html: string, pageUrl: string, within?: string): Link[] {
  const $ = load(html.replace(/></g, '> <'));
  const base = URL.parse($('base').attr('href') ?? '', pageUrl)?.href ?? pageUrl;
  const root = within && $(within).length ? $(within) : $.root();
  const links: Link[] = [];
  let heading = '';
  for (const element of $(root as never)
    .find('h1, h2, h3, h4, summary, a[href]')
    .toArray()) {
    const node = $(element);
    const url = node.is('a') ? URL.parse(node.attr('href')!, base) : undefined;
    if (url === undefined) heading = tidy(node.text());
    if (!url || !/^https?:$/.test(url.protocol)) continue;
    url.hash = '';
    const text = tidy(
      node.attr('title') && node.attr('title')!.length > node.text().trim().length ? node.attr('title')! : node.text(),
    );
    const around = node
      .parents()
      .slice(0, 3)
      .toArray()
      .map((parent) => $(parent))
      .filter((parent) => parent.children().length < 12 && parent.find('a').length <= 4);
    const context = around.map((parent) => tidy(parent.text())).find((own) => own.length > text.length + 4) ?? '';
    links.push({ url: url.href, text, context, heading });
  }
  return links;
}
