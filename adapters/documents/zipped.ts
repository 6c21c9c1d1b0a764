import path from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { KvartalError } from '../../domain/errors.js';
import { type Part, tablePart } from '../../domain/library/parts.js';
import { MEGABYTE } from '../files.js';
import { loadXml, partsOfHtml } from './markup.js';

/** The names in a zip archive. One that would expand past the limit is refused before anything is inflated. */
export function zipNames(bytes: Uint8Array, limitBytes: number): string[] {
  const names: string[] = [];
  let total = 0;
  unzipSync(bytes, { filter: ({ name, originalSize }) => (names.push(name), (total += originalSize), false) });
  if (total <= limitBytes) return names;
  throw new KvartalError(
    'too_large',
    `The archive would expand past the limit of ${limitBytes / MEGABYTE} MB (KVARTAL_MAX_EXPANDED_MB).`,
  );
}

function textEntries(bytes: Uint8Array): (name: string) => string {
  const files = unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels|opf|x?html?)$/i.test(name) });
  return (name) => strFromU8(files[name] ?? new Uint8Array());
}

const beside = (file: string, target: string): string =>
  target.startsWith('/') ? target.slice(1) : path.posix.join(path.posix.dirname(file), target);

/** The slides of a PowerPoint file in their shown order, with tables and speaker's notes. */
export function partsOfPptx(bytes: Uint8Array): Part[] {
  const entry = textEntries(bytes);
  const relations = (file: string) =>
    loadXml(entry(beside(file, `_rels/${path.posix.basename(file)}.rels`)))('Relationship')
      .toArray()
      .map(({ attribs }) => ({ id: attribs.Id, type: attribs.Type!, file: beside(file, attribs.Target!) }));
  const slides = relations('ppt/presentation.xml');
  return loadXml(entry('ppt/presentation.xml'))('p\\:sldId')
    .toArray()
    .flatMap(({ attribs }, index) => {
      const { file } = slides.find(({ id }) => id === attribs['r:id'])!;
      const notes = relations(file).find(({ type }) => type.endsWith('/notesSlide'));
      const $ = loadXml(
        `<all>${[entry(file), entry(notes?.file ?? '')]
          .join('')
          .replace(/<\?xml.*?\?>/g, '')
          .replace(/<a:br\b/g, '<a:t> </a:t>$&')}</all>`,
      );
      const place = { page: index + 1, section: `Slide ${index + 1}` };
      const tables = $('a\\:tbl')
        .remove()
        .toArray()
        .map((table) =>
          tablePart(
            $(table)
              .find('a\\:tr')
              .toArray()
              .map((row) =>
                $(row)
                  .find('a\\:tc')
                  .toArray()
                  .map((cell) => $(cell).find('a\\:t').text()),
              ),
            place,
          ),
        );
      const paragraphs = $('a\\:p')
        .toArray()
        .map((paragraph) => $(paragraph).find('a\\:r > a\\:t, > a\\:t').text())
        .filter(Boolean);
      return [{ ...place, heading: paragraphs[0], text: paragraphs.join('\n') }, ...tables];
    });
}

/** The chapters of an EPUB in reading order. */
export function partsOfEpub(bytes: Uint8Array): Part[] {
  const entry = textEntries(bytes);
  const packageFile = loadXml(entry('META-INF/container.xml'))('rootfile').attr('full-path') ?? '';
  const $ = loadXml(entry(packageFile));
  const files = new Map(
    $('item')
      .toArray()
      .map(({ attribs }) => [attribs.id, beside(packageFile, decodeURIComponent(attribs.href!))]),
  );
  return $('itemref')
    .toArray()
    .flatMap(({ attribs }, index) => partsOfHtml(entry(files.get(attribs.idref) ?? ''), `Chapter ${index + 1}`));
}
