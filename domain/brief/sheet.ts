// A worded brief as one sheet, for a mail and for print. Mail programs keep only the styles that stand on each element.
import type { Line, Section, WordedBrief } from './brief.js';
import type { LinkOf } from './formats.js';
import { RUN_IN } from './one-page.js';
import { splitCitation } from './phrases.js';
import { sayIn } from './words.js';

/** A string is always text. */
export type SheetNode = string | { tag: string; attributes: Record<string, string>; children: SheetNode[] };

const SOFT = 'color:#555';
const CELL = 'padding:0 6pt 0 0;vertical-align:top;font-size:8pt';
const RULE = 'border-top:0.5pt solid #ddd';
const STYLES = {
  sheet: 'font:8pt/1.28 Arial,Helvetica,sans-serif;color:#111;max-width:190mm',
  title: 'font-size:14pt;margin:0',
  opening: 'font-size:9pt;margin:5pt 0',
  heading: 'font-size:8.5pt;margin:4pt 0 0',
  list: 'margin:0;padding:0 0 0 11pt',
  paragraph: 'margin:4pt 0 0',
  table: 'border-collapse:collapse;width:100%;margin-top:4pt',
};
/** The columns of figures are set to the right. */
const FIRST_FIGURE = 2;
/** A cell this short stays on one line. */
const UNBROKEN = 20;

const node = (tag: string, style: string, children: SheetNode[], more = {}): SheetNode => ({
  tag,
  attributes: { ...(style && { style }), ...more },
  children,
});

export function sheetOf(brief: WordedBrief, linkOf: LinkOf): SheetNode {
  const say = sayIn(brief.language);

  function cite(line: Line, text: string): SheetNode {
    const href = linkOf(line);
    return href ? node('a', 'color:#1f5bb5;text-decoration:none', [text], { href }) : node('span', SOFT, [text]);
  }

  function written(line: Line): SheetNode[] {
    const [text, citation, end] = splitCitation(line);
    // A number's groups stay on one line.
    const said = text.replace(/(?<=\d) (?=\d{3}\b)/g, '\u00a0');
    return citation ? [`${said} `, cite(line, citation), end] : [said];
  }

  function table({ title, lines }: Section): SheetNode {
    const heads = [title, say('span'), say('value'), say('year'), say('quarter')];
    const used = heads.map((_, at) => at).filter((at) => lines.some(({ cells }) => cells![at]));
    const styleAt = (at: number) => `${CELL};text-align:${at >= FIRST_FIGURE ? 'right' : 'left'}`;
    const cell = (text: string, at: number) =>
      node('td', `${styleAt(at)};${RULE}${text.length <= UNBROKEN ? ';white-space:nowrap' : ''}`, [text]);
    const last = `${CELL};padding:0 0 0 6pt;text-align:left`;
    const rows = lines.flatMap((line) => {
      const cells = used.map((at) => cell(line.cells![at]!, at));
      const row = node('tr', '', [
        ...cells,
        node('td', `${last};${RULE}`, [cite(line, splitCitation(line)[1].slice(1, -1))]),
      ]);
      const style = `${CELL};padding-left:11pt;font-style:italic`;
      const quote = line.quote && node('td', style, written(line.quote), { colspan: String(used.length + 1) });
      return quote ? [row, node('tr', '', [quote])] : [row];
    });
    const head = node('tr', '', [
      ...used.map((at) => node('th', styleAt(at), [heads[at]!])),
      node('th', last, [say('cite')]),
    ]);
    return node('table', STYLES.table, [node('thead', '', [head]), node('tbody', '', rows)]);
  }

  function partsOf(section: Section): SheetNode[] {
    const { key, title, lines } = section;
    if (lines.every(({ cells }) => cells)) return [table(section)];
    if (RUN_IN.includes(key)) {
      const sentences = lines.flatMap((line) => [...written(line), line.text.endsWith('.') ? ' ' : '. ']);
      return [node('p', STYLES.paragraph, [node('b', '', [`${title}. `]), ...sentences])];
    }
    const items = lines.map((line) => node('li', '', written(line)));
    return [node('h2', STYLES.heading, [title]), node('ul', STYLES.list, items)];
  }

  return node('div', STYLES.sheet, [
    node('h1', STYLES.title, [brief.title]),
    node('p', `margin:0;${SOFT}`, [brief.subtitle]),
    node(
      'p',
      STYLES.opening,
      brief.opening.flatMap((line) => [...written(line), ' ']),
    ),
    ...brief.sections.flatMap(partsOf),
    ...(brief.footer ? [node('p', `${STYLES.paragraph};${SOFT}`, [brief.footer])] : []),
  ]);
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function htmlOf(own: SheetNode): string {
  if (typeof own === 'string') return escaped(own);
  const attributes = Object.entries(own.attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return `<${own.tag}${attributes.join('')}>${own.children.map(htmlOf).join('')}</${own.tag}>`;
}

export const briefHtml = (brief: WordedBrief, linkOf: LinkOf): string =>
  [
    `<!doctype html><html lang="${brief.language}"><head><meta charset="utf-8"><title>${escaped(brief.title)}</title>`,
    '<style>@page{size:A4;margin:10mm}@media print{body{margin:0}}</style></head>',
    `<body>${htmlOf(sheetOf(brief, linkOf))}</body></html>`,
  ].join('\n');
