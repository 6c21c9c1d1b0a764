// The Office formats from before 2007, which share one container.
import { createRequire } from 'node:module';
import type { Document } from 'word-extractor';
import { KvartalError } from '../../domain/errors.js';
import { type Part, unreadPart } from '../../domain/library/parts.js';
import { partsOfMsg, type ReadInner } from './mail.js';
import { partsOfPpt } from './ppt.js';

interface Container {
  FileIndex: { name: string; content: Uint8Array }[];
  FullPaths: string[];
}

const [WORD_97, WORD_IS_ENCRYPTED, SLIDES_ARE_ENCRYPTED] = [0xc0, 0x100, 0xf3d1c4df];
const DELETION_MARKS = ['000801', '000881'];
const PASSWORD = 'encrypted with a password';

export const unsupported = (what: string): KvartalError => new KvartalError('unsupported', `The file is ${what}.`);

/** The library takes some kinds of formatting for tracked deletions, and drops their text. So it looks for those only where there are any. */
function wordDocumentOf(bytes: Buffer, hasDeletions: boolean): Promise<Document> {
  const load = createRequire(import.meta.url);
  const Extractor = load('word-extractor/lib/word-ole-extractor') as new () => {
    extract(reader: object): Promise<Document>;
  };
  const Reader = load('word-extractor/lib/buffer-reader') as new (bytes: Buffer) => object;
  return Object.assign(new Extractor(), hasDeletions ? {} : { writeCharacterProperties: () => undefined }).extract(
    new Reader(bytes),
  );
}

async function partsOfDoc(bytes: Buffer, stream: Buffer): Promise<Part[]> {
  if (stream.readUInt16LE(10) & WORD_IS_ENCRYPTED) throw unsupported(PASSWORD);
  if (stream.readUInt16LE(2) < WORD_97)
    throw unsupported('from Word 95 or earlier, which cannot be read. Save it as docx');
  const document = await wordDocumentOf(
    bytes,
    DELETION_MARKS.some((mark) => stream.includes(mark, 0, 'hex')),
  );
  const texts = [
    document.getBody(),
    document.getTextboxes(),
    document.getFootnotes(),
    document.getEndnotes(),
    document.getAnnotations(),
    document.getHeaders(),
  ];
  return [{ text: texts.join('\n').replaceAll('\x1f', '').replaceAll('\x1e', '-').replaceAll('\n', '\n\n') }];
}

export async function readCompound(bytes: Buffer, readInner: ReadInner): Promise<{ format: string; parts: Part[] }> {
  const { CFB } = (await import('@e965/xlsx')) as { CFB: { read(bytes: Buffer, options: object): Container } };
  const { FileIndex, FullPaths } = CFB.read(bytes, { type: 'buffer' });
  const stream = (name: RegExp) => {
    const found = FileIndex.find((entry, index) => name.test(entry.name) && FullPaths[index]!.split('/').length === 2);
    return found && Buffer.from(found.content ?? []);
  };
  const objects = FullPaths.some((path) => /\/(ObjectPool\/|MBD\w+\/)./.test(path))
    ? [unreadPart('its embedded objects')]
    : [];
  const [slides, user, text] = [stream(/^PowerPoint Document$/), stream(/^Current User$/), stream(/^WordDocument$/)];
  if (stream(/^EncryptedPackage$/) ?? (user && user.length >= 16 && user.readUInt32LE(12) === SLIDES_ARE_ENCRYPTED))
    throw unsupported(PASSWORD);
  if (slides) return { format: 'ppt', parts: partsOfPpt(slides) };
  if (stream(/^(Workbook|Book)$/i))
    return { format: 'xls', parts: [...(await import('./workbooks.js')).partsOfWorkbook(bytes, true), ...objects] };
  if (stream(/^__substg1/)) return { format: 'msg', parts: await partsOfMsg(bytes, readInner) };
  if (!text) throw unsupported('an Office file of no known format');
  return { format: 'doc', parts: [...(await partsOfDoc(bytes, text)), ...objects] };
}
