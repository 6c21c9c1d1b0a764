import { load } from 'cheerio/slim';
import type { AnyNode, Element } from 'domhandler';
import { type Part, tablePart } from '../../domain/library/parts.js';

const SKIPPED = new Set(['script', 'style', 'head', 'noscript', 'template', 'svg']);
const BLOCKS = new Set(
  'p div li br tr section article header footer blockquote pre dt dd table h1 h2 h3 h4 h5 h6'.split(' '),
);

/** HTML as prose under its headings, and tables. */
export function partsOfHtml(html: string, section?: string): Part[] {
  const $ = load(html);
  const parts: Part[] = [];
  let [heading, prose] = ['', ''];
  const flush = () => {
    parts.push({ section, heading, text: prose.replace(/ *\n\s*/g, '\n\n').trim() });
    prose = '';
  };
  const textOf = (element: Element) =>
    $(element).find('br, p, div').after(' ').end().text().replace(/\s+/g, ' ').trim();
  const visit = (node: AnyNode): void => {
    if (node.nodeType === 3) prose += node.data.replace(/\s+/g, ' ');
    if (!('children' in node) || ('name' in node && SKIPPED.has(node.name))) return;
    const name = 'name' in node ? node.name : '';
    // A table that holds other tables, or has one row, only lays out the page.
    if (name === 'table' && $(node).find('table').length === 0 && $(node).find('tr').length > 1) {
      flush();
      const rows = $(node)
        .find('tr')
        .toArray()
        .map((row) => $(row).children('th, td').toArray().map(textOf));
      return void parts.push(tablePart([[$(node).find('caption').text()], ...rows], { section, heading }));
    }
    if (/^h[1-6]$/.test(name)) {
      flush();
      heading = textOf(node as Element);
    }
    if (BLOCKS.has(name)) prose += '\n';
    node.children.forEach(visit);
    prose += BLOCKS.has(name) ? '\n' : name === 'td' || name === 'th' ? ' ' : '';
  };
  visit($.root()[0]!);
  flush();
  return parts;
}

export const loadXml = (xml: string) => load(xml, { xml: true });

/** XML as "element: text" lines. */
export function partsOfXml(xml: string): Part[] {
  const $ = loadXml(xml);
  const lines = $('*')
    .toArray()
    .flatMap((node) => {
      const { name, attribs, children } = node as Element;
      const own = children
        .filter((child) => !('attribs' in child))
        .map((child) => $(child).text())
        .join(' ');
      const values = [...Object.entries(attribs).flatMap(([key, value]) => (key.startsWith('xmlns') ? [] : value)), own]
        .join(' ')
        .replace(/\s+/g, ' ')
        .trim();
      return values ? `${name}: ${values}` : [];
    });
  return [{ text: lines.join('\n') }];
}
