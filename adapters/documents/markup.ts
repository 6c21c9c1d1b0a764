import { load } from 'cheerio/slim';
import type { AnyNode, Element } from 'domhandler';
import { gridOf, type Part, shifted, tablePart } from '../../domain/library/parts.js';
import { checkMarkupNesting } from './nesting.js';

const SKIPPED = new Set(['script', 'style', 'head', 'noscript', 'template', 'svg']);
const BLOCKS = new Set(
  'p div li br hr tr section article header footer aside nav main figure figcaption caption address option blockquote pre dt dd table h1 h2 h3 h4 h5 h6'.split(
    ' ',
  ),
);

const isElement = (node: AnyNode): node is Element => 'attribs' in node;

/** The text before a node with the node's own added. `isOwn` may take an element out of the flow. */
function withText(before: string, node: AnyNode, isOwn?: (element: Element, text: string) => boolean): string {
  if (node.nodeType === 3) return before + node.data.replace(/\s+/g, ' ');
  const { name = '', attribs = {} } = isElement(node) ? node : {};
  if (!('children' in node) || SKIPPED.has(name)) return before;
  if (isElement(node) && isOwn?.(node, before)) return '';
  const shift = /^su[pb]$/.exec(name)?.[0] ?? /vertical-align:\s*(su[pb])/i.exec(attribs.style ?? '')?.[1];
  const inner = (start: string) =>
    node.children.reduce((text, child) => withText(text, child, shift ? undefined : isOwn), start);
  if (shift) return before + shifted(before.slice(-3), inner(''), shift === 'sup');
  if (BLOCKS.has(name)) return `${inner(`${before}\n`)}\n`;
  return inner(before) + (name === 'td' || name === 'th' ? ' ' : '');
}

const lineOf = (element: Element): string => withText('', element).replace(/\s+/g, ' ').trim();

/** HTML as prose under its headings, and tables. */
export function partsOfHtml(html: string, section?: string): Part[] {
  checkMarkupNesting(html, false);
  const $ = load(html);
  const parts: Part[] = [];
  let [heading, lead] = ['', ''];
  function flush(prose: string): void {
    parts.push({ section, heading, text: `${lead}\n${prose}`.replace(/ *\n\s*/g, '\n\n').trim() });
    lead = '';
  }
  const spanOf = (given?: string) => Math.max(1, Number.parseInt(given ?? '') || 1);
  const cellOf = (cell: Element) => ({
    text: lineOf(cell),
    columns: spanOf(cell.attribs.colspan),
    rows: spanOf(cell.attribs.rowspan),
  });
  function startsPart(element: Element, prose: string): boolean {
    // A table that holds other tables, or has one row, only lays out the page.
    const rows =
      element.name === 'table' && $(element).find('table').length === 0 ? $(element).find('tr').toArray() : [];
    if (rows.length < 2 && !/^h[1-6]$/.test(element.name)) return false;
    flush(prose);
    if (rows.length === 0) heading = lead = lineOf(element);
    else {
      const grid = gridOf(rows.map((row) => $(row).children('th, td').toArray().map(cellOf)));
      parts.push(tablePart([$(element).find('caption').toArray().map(lineOf), ...grid], { section, heading }));
    }
    return true;
  }
  flush(withText('', $.root()[0]!, startsPart));
  return parts;
}

export function loadXml(xml: string) {
  checkMarkupNesting(xml, true);
  return load(xml, { xml: true });
}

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
