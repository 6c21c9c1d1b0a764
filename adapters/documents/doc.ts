// Word 97–2003. The library finds the text; what is deleted, raised or lowered is read here, from the structures of [MS-DOC].
import { createRequire } from 'node:module';
import { type Part, shifted } from '../../domain/library/parts.js';

/** A stretch of the text, as the library keeps it. */
interface Piece {
  text: string;
  startFilePos: number;
  endFilePos: number;
  bpc: number;
}

const STORIES = ['getBody', 'getTextboxes', 'getFootnotes', 'getEndnotes', 'getAnnotations', 'getHeaders'] as const;

interface Extractor {
  _pieces: Piece[];
  writeCharacterProperties(stream: Buffer, table: Buffer): void;
  extract(reader: object): Promise<Record<(typeof STORIES)[number], (options: object) => string>>;
}

const [FORMATTING_PAGES_AT, PAGE_BYTES] = [0xfa, 512];
const [IS_DELETED, SCRIPT] = [0x0800, 0x2a48];
const OPTIONAL_HYPHEN = '\x1f';
const OPERAND_BYTES = [1, 1, 2, 4, 2, 2, 0, 3];
// The library finds each part of the document by its offset, so marks must keep the text's length. They move ASCII to private codes.
const [RAISED, LOWERED] = [0xf500, 0xf600];
const MARKED = /[\uf520-\uf57e]+|[\uf620-\uf67e]+/g;

/** The properties in a list of them, each with the first byte of its value. */
function propertiesIn(list: Buffer): Map<number, number> {
  const properties = new Map<number, number>();
  for (let at = 0; at + 2 < list.length;) {
    const [code, value] = [list.readUInt16LE(at), list[at + 2]!];
    properties.set(code, value);
    at += 2 + (OPERAND_BYTES[code >> 13]! || value + 1);
  }
  return properties;
}

/** The stretches of the file that have character formatting of their own. */
function* formattedRuns(stream: Buffer, table: Buffer) {
  const start = stream.readUInt32LE(FORMATTING_PAGES_AT);
  const pages = (stream.readUInt32LE(FORMATTING_PAGES_AT + 4) - 4) / 8;
  for (let index = 0; index < pages; index++) {
    const offset = table.readUInt32LE(start + (pages + 1 + index) * 4) * PAGE_BYTES;
    const page = stream.subarray(offset, offset + PAGE_BYTES);
    for (let run = 0, count = page[PAGE_BYTES - 1] ?? 0; run < count; run++) {
      const at = page[(count + 1) * 4 + run]! * 2;
      const [from, to] = [page.readUInt32LE(run * 4), page.readUInt32LE(run * 4 + 4)];
      if (at) yield { from, to, properties: propertiesIn(page.subarray(at + 1, at + 1 + page[at]!)) };
    }
  }
}

/** Stands in for the library's own pass, which takes some kinds of formatting for deletions and drops their text. */
function markRuns(pieces: Piece[], stream: Buffer, table: Buffer): void {
  // The library would write an optional hyphen as "undefined".
  const letters = pieces.map(({ text }) => text.replaceAll(OPTIONAL_HYPHEN, '\0').split(''));
  for (const { from, to, properties } of formattedRuns(stream, table)) {
    const [isDeleted, moveTo] = [
      (properties.get(IS_DELETED) ?? 0) & 1,
      [0, RAISED, LOWERED][properties.get(SCRIPT) ?? 0],
    ];
    if (!isDeleted && !moveTo) continue;
    const marked = (letter: string) =>
      isDeleted ? '\0' : letter.replace(/[ -~]/, () => String.fromCharCode(moveTo! + letter.charCodeAt(0)));
    pieces.forEach(({ startFilePos, endFilePos, bpc }, index) => {
      const own = letters[index]!;
      for (let at = Math.max(from, startFilePos); at < Math.min(to, endFilePos); at += bpc)
        own[(at - startFilePos) / bpc] = marked(own[(at - startFilePos) / bpc] ?? '');
    });
  }
  pieces.forEach((piece, index) => (piece.text = letters[index]!.join('')));
}

const unmarked = (text: string): string =>
  text.replace(MARKED, (marks, at: number) => {
    const own = marks.replace(/./g, (mark) => String.fromCharCode(mark.charCodeAt(0) & 0xff));
    return shifted(text.slice(Math.max(0, at - 4), at), own, marks.charCodeAt(0) < LOWERED);
  });

/** The body, text boxes, notes, comments, headers and footers of a Word file. */
export async function partsOfDoc(bytes: Buffer): Promise<Part[]> {
  const load = createRequire(import.meta.url);
  const extractor = new (load('word-extractor/lib/word-ole-extractor') as new () => Extractor)();
  extractor.writeCharacterProperties = (stream, table) => markRuns(extractor._pieces, stream, table);
  const document = await extractor.extract(
    new (load('word-extractor/lib/buffer-reader') as new (bytes: Buffer) => object)(bytes),
  );
  const texts = STORIES.map((story) => document[story]({ filterUnicode: false }));
  return [{ text: unmarked(texts.join('\n')).replaceAll('\x1e', '-').replaceAll('\n', '\n\n') }];
}
