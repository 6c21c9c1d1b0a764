// The Office formats from before 2007, which share one container.
import { KvartalError } from '../../domain/errors.js';
import { type Part, unreadPart } from '../../domain/library/parts.js';
import { partsOfDoc } from './doc.js';
import { partsOfMsg, type ReadInner } from './mail.js';
import { partsOfPpt } from './ppt.js';

interface Container {
  FileIndex: { name: string; content: Uint8Array }[];
  FullPaths: string[];
}

const [WORD_97, WORD_IS_ENCRYPTED, SLIDES_ARE_ENCRYPTED] = [0xc0, 0x100, 0xf3d1c4df];
const PASSWORD = 'encrypted with a password';

export const unsupported = (what: string): KvartalError => new KvartalError('unsupported', `The file is ${what}.`);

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
  const book = stream(/^(Workbook|Book)$/i);
  if (book)
    return { format: 'xls', parts: [...(await import('./workbooks.js')).partsOfWorkbook(bytes, book), ...objects] };
  if (stream(/^__substg1/)) return { format: 'msg', parts: await partsOfMsg(bytes, readInner) };
  if (!text) throw unsupported('an Office file of no known format');
  if (text.readUInt16LE(10) & WORD_IS_ENCRYPTED) throw unsupported(PASSWORD);
  if (text.readUInt16LE(2) < WORD_97)
    throw unsupported('from Word 95 or earlier, which cannot be read. Save it as docx');
  return { format: 'doc', parts: [...(await partsOfDoc(bytes)), ...objects] };
}
