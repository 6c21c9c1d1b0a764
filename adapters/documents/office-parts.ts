// What Word, PowerPoint and Excel files have in common: linked parts that hold charts, diagrams, comments and other text.
import path from 'node:path';
import type { CheerioAPI } from 'cheerio';
import type { Element } from 'domhandler';
import { type Part, shifted, tablePart, unreadPart } from '../../domain/library/parts.js';
import { unique } from '../../domain/lists.js';
import type { Archive } from './archive.js';
import { loadXml } from './markup.js';

export interface Relation {
  id: string;
  /** The last word of its type, such as "chart". */
  kind: string;
  file: string;
}

type Place = Omit<Part, 'text'>;

const TEXT_KINDS = [
  'diagramData',
  'comments',
  'threadedComment',
  'header',
  'footer',
  'notesSlide',
  'drawing',
  'chartUserShapes',
];

export const textAt = (archive: Archive, file: string): string => archive.get(file)?.toString() ?? '';

export const beside = (file: string, target: string): string =>
  target.startsWith('/') ? target.slice(1) : path.posix.join(path.posix.dirname(file), target);

/** A part's XML, with its elements under their local names and without the copies that are kept for older programs. */
export function xmlAt(archive: Archive, file: string): CheerioAPI {
  const $ = loadXml(textAt(archive, file).replace(/<(\/?)\w+:/g, '<$1'));
  $('Fallback').remove();
  return $;
}

export const relationsOf = (archive: Archive, file: string): Relation[] =>
  xmlAt(
    archive,
    beside(file, `_rels/${path.posix.basename(file)}.rels`),
  )('Relationship:not([TargetMode=External])')
    .toArray()
    .map(({ attribs: { Id = '', Type = '', Target = '' } }) => ({
      id: Id,
      kind: Type.split('/').at(-1)!,
      file: beside(file, Target),
    }));

/** The text of a paragraph's runs. A slide's own number is left out. */
export function paragraphText($: CheerioAPI, paragraph: Element): string {
  return $(paragraph)
    .find('t, br, r > tab')
    .toArray()
    .filter(
      (node) =>
        $(node).parent('fld[type=slidenum]').length === 0 && ($(node).closest('p')[0] ?? paragraph) === paragraph,
    )
    .reduce((text, node) => {
      if (node.name !== 't') return `${text} `;
      const style = $(node).siblings('rPr');
      const { val, 'w:val': named = val } = style.find('vertAlign').attr() ?? {};
      const shift =
        Number(style.attr('baseline') ?? 0) || (named === 'superscript' ? 1 : named === 'subscript' ? -1 : 0);
      return text + (shift ? shifted(text, $(node).text(), shift > 0) : $(node).text());
    }, '')
    .trim();
}

export const paragraphsIn = ($: CheerioAPI, selector = 'p'): string[] =>
  $<Element, string>(selector)
    .toArray()
    .map((paragraph) => paragraphText($, paragraph))
    .filter(Boolean);

/** A chart as a table of the values that it keeps: a row a series, a column a category. */
function partsOfChart($: CheerioAPI, place: Place): Part[] {
  const pointsIn = (series: Element, selector: string) => {
    const values: string[] = [];
    for (const point of $(series).children(selector).find('pt').toArray()) {
      const at = Math.min(Number(point.attribs.idx) || 0, $(point).siblings().length + 1000);
      values[at] = [$(point).text().trim(), values[at]].filter(Boolean).join(' ');
    }
    return Array.from(values, (value = '') =>
      /^-?\d*\.\d{12,}/.test(value) ? String(Number(Number(value).toPrecision(12))) : value,
    );
  };
  let categories = '';
  const rows = $('ser')
    .toArray()
    .flatMap((series) => {
      const own = pointsIn(series, 'cat, xVal');
      const head = own.join() === categories ? [] : [['', ...own]];
      categories = own.join();
      return [...head, [$(series).children('tx').find('v').text(), ...pointsIn(series, 'val, yVal')]];
    });
  const title = paragraphsIn($).join(', ');
  return [
    tablePart([[title], ...rows], place),
    ...(rows.some((row) => row.length > 1) ? [] : [unreadPart('a chart that keeps no values')]),
  ];
}

/** All that a part links to and that holds text. What cannot be read is named. */
export function linkedParts(archive: Archive, file: string, place: Place = {}, depth = 0): Part[] {
  return relationsOf(archive, file).flatMap(({ kind, file: linked }) => {
    if (kind === 'chart') return partsOfChart(xmlAt(archive, linked), place);
    if (['oleObject', 'package', 'chartEx'].includes(kind))
      return unreadPart(`the embedded object ${path.posix.basename(linked)}`);
    if (!TEXT_KINDS.includes(kind) || depth > 1) return [];
    const $ = xmlAt(archive, linked);
    const comments = $('text')
      .toArray()
      .map((comment) => paragraphText($, comment) || $(comment).text());
    return [
      { ...place, text: unique([...paragraphsIn($), ...comments]).join('\n\n') },
      ...linkedParts(archive, linked, place, depth + 1),
    ];
  });
}

/** The words of a sheet's header or footer, without its page number and codes, if it has any. */
export function marginText(source: string): string[] {
  const text = source
    .replace(/(?<![&\p{L}])\p{L}+ &P(?: \p{L}+ &N)?/gu, ' ')
    .replace(/&(?:"[^"]*"|K\w{6}|\d+|[A-Z])/g, ' ')
    .trim();
  return /\p{L}{3}/u.test(text) ? [text] : [];
}
