import type { CheerioAPI } from 'cheerio';
import type { Element } from 'domhandler';
import { gridOf, type Part, tablePart, unreadPart } from '../../domain/library/parts.js';
import type { Archive } from './archive.js';
import { loadXml, partsOfHtml } from './markup.js';
import { checkMarkupNesting } from './nesting.js';
import {
  beside,
  linkedParts,
  marginText,
  paragraphsIn,
  paragraphText,
  relationsOf,
  textAt,
  xmlAt,
} from './office-parts.js';

function slideTable($: CheerioAPI, table: Element): string[][] {
  const cellOf = (cell: Element) => ({
    text: $(cell)
      .find('p')
      .toArray()
      .map((paragraph) => paragraphText($, paragraph))
      .join(' '),
    columns: Number(cell.attribs.gridSpan) || 1,
    rows: Number(cell.attribs.rowSpan) || 1,
  });
  const isCovered = ({ attribs }: Element) =>
    [attribs.hMerge, attribs.vMerge].some((flag) => flag === '1' || flag === 'true');
  return gridOf(
    $(table)
      .children('tr')
      .toArray()
      .map((row) =>
        $(row)
          .children('tc')
          .toArray()
          .filter((cell) => !isCovered(cell))
          .map(cellOf),
      ),
  );
}

/** The slides of a PowerPoint file in their shown order, with tables, charts, diagrams, comments and speaker's notes. */
export function partsOfPptx(archive: Archive): Part[] {
  const slides = relationsOf(archive, 'ppt/presentation.xml');
  return xmlAt(
    archive,
    'ppt/presentation.xml',
  )('sldIdLst > sldId')
    .toArray()
    .filter(({ attribs }) => attribs['r:id'])
    .flatMap(({ attribs }, index) => {
      const place = { page: index + 1, section: `Slide ${index + 1}` };
      const file = slides.find(({ id }) => id === attribs['r:id'])?.file ?? '';
      if (!archive.has(file)) return unreadPart(`slide ${index + 1}, which is missing from the file`);
      const $ = xmlAt(archive, file);
      const tables = $('tbl')
        .remove()
        .toArray()
        .map((table) => tablePart(slideTable($, table), place));
      const paragraphs = paragraphsIn($);
      return [
        { ...place, heading: paragraphs[0], text: paragraphs.join('\n') },
        ...tables,
        ...linkedParts(archive, file, place),
      ];
    });
}

/** A Word file. `readInner` reads the documents that are embedded in its text, such as HTML. */
export async function partsOfDocx(
  bytes: Buffer,
  archive: Archive,
  main: string,
  readInner: (filename: string, bytes: Buffer) => Promise<Part[]>,
): Promise<Part[]> {
  for (const name of archive.keys()) if (/\.(xml|rels)$/.test(name)) checkMarkupNesting(textAt(archive, name), true);
  const { default: mammoth } = await import('mammoth');
  const { value } = await mammoth.convertToHtml(
    { buffer: bytes },
    { convertImage: mammoth.images.imgElement(() => Promise.resolve({ src: '' })) },
  );
  const parts = partsOfHtml(value);
  // Mammoth reads a text box only through the copy that is kept for older programs, and no equation.
  const read = parts
    .map(({ text, tableHead }) => `${tableHead} ${text}`)
    .join(' ')
    .replace(/\s+/g, '');
  const source = textAt(archive, main);
  const boxes = /txbxContent|oMath/.test(source)
    ? paragraphsIn(xmlAt(archive, main), 'txbxContent p, p:has(oMath)')
    : [];
  parts.push({ text: boxes.filter((text) => !read.includes(text.replace(/\s+/g, ''))).join('\n\n') });
  for (const { kind, file } of relationsOf(archive, main))
    if (kind === 'aFChunk' && archive.has(file)) parts.push(...(await readInner(file, archive.get(file)!)));
  return [...parts, ...linkedParts(archive, main)];
}

/** What an Excel file holds besides its cells: charts, text boxes, comments, headers and footers. */
export function besideCells(archive: Archive): Part[] {
  const sheets = relationsOf(archive, 'xl/workbook.xml');
  return xmlAt(
    archive,
    'xl/workbook.xml',
  )('sheet')
    .toArray()
    .flatMap(({ attribs }) => {
      const [file, place] = [sheets.find(({ id }) => id === attribs['r:id'])?.file ?? '', { section: attribs.name }];
      const margins = loadXml(/<headerFooter[^]*<\/headerFooter>/.exec(textAt(archive, file))?.[0] ?? '')(
        'headerFooter > *',
      ).toArray();
      const texts = margins.flatMap((margin) => marginText(loadXml('')(margin).text()));
      return [{ ...place, text: texts.join('\n') }, ...linkedParts(archive, file, place)];
    });
}

/** The chapters of an EPUB in reading order. */
export function partsOfEpub(archive: Archive): Part[] {
  const packageFile = xmlAt(archive, 'META-INF/container.xml')('rootfile').attr('full-path') ?? '';
  const $ = xmlAt(archive, packageFile);
  const files = new Map(
    $('item')
      .toArray()
      .map(({ attribs }) => [attribs.id, beside(packageFile, decodeURIComponent(attribs.href!))]),
  );
  const encrypted = textAt(archive, 'META-INF/encryption.xml');
  return $('itemref')
    .toArray()
    .flatMap(({ attribs }, index) => {
      const file = files.get(attribs.idref) ?? '';
      return encrypted.includes(`"${file}"`)
        ? unreadPart(`chapter ${index + 1}, which is encrypted`)
        : partsOfHtml(textAt(archive, file), `Chapter ${index + 1}`);
    });
}
