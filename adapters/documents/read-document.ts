import { messageOf } from '../../domain/errors.js';
import { type Part, unreadPart } from '../../domain/library/parts.js';
import { decodeText } from '../decode-text.js';
import type { Limits } from '../workers/limits.js';
import { unzip } from './archive.js';
import { readCompound, unsupported } from './compound.js';
import { isMail, partsOfEml, type ReadInner } from './mail.js';
import { partsOfHtml, partsOfXml } from './markup.js';
import { partsOfCsv, partsOfJson, partsOfText } from './plain.js';
import { besideCells, partsOfDocx, partsOfEpub, partsOfPptx } from './zipped.js';

export interface DocumentFile {
  bytes: Uint8Array;
  filename: string;
}

export interface ReadDocument {
  format: string;
  parts: Part[];
}

const BINARY_EXTENSION = /\.(pdf|docx?|pptx?|xlsx|msg|epub)$/i;
const HTML_TAG = /^<(?:!doctype html|html|head|body|meta|link|script|style|title|p|div|span|table|h[1-6])[\s>]/i;
const MAX_DEPTH = 2;

async function readZipped(bytes: Buffer, limits: Limits, readInner: ReadInner): Promise<ReadDocument> {
  const archive = await unzip(bytes, limits);
  if (archive.has('ppt/presentation.xml')) return { format: 'pptx', parts: partsOfPptx(archive) };
  if (archive.has('xl/workbook.xml'))
    return {
      format: 'xlsx',
      parts: [...(await import('./workbooks.js')).partsOfWorkbook(bytes), ...besideCells(archive)],
    };
  if (archive.has('META-INF/container.xml')) return { format: 'epub', parts: partsOfEpub(archive) };
  const main = [...archive.keys()].find((name) => /^word\/document\d?\.xml$/.test(name));
  if (!main) throw unsupported('a zip archive of no known format. Unpack it, or save it as docx, pptx or xlsx');
  return { format: 'docx', parts: await partsOfDocx(bytes, archive, main, readInner) };
}

/** By its first element, however long the comments before it, or by its name. */
function isHtml(text: string, filename: string): boolean {
  const first = text.replace(/^(?:\s|<!--[^]*?-->|<\?[^>]*>)*/, '').slice(0, 4000);
  return (
    HTML_TAG.test(first) ||
    (/\.x?html?$/i.test(filename) && /<\/\w+>|<br/i.test(text)) ||
    (first.startsWith('<') && /<(?:html|body|p|div|table|h1)\b/i.test(first))
  );
}

async function readText(bytes: Buffer, filename: string, readInner: ReadInner): Promise<ReadDocument> {
  const opening = bytes.toString('latin1', 0, 200_000);
  const declared =
    /<meta[^>]+charset=["']?([\w-]+)/i.exec(opening) ??
    /(?:charset|encoding)=["']?([\w-]+)/i.exec(opening.slice(0, 2000));
  const text = await decodeText(bytes, declared?.[1]);
  const start = text.trimStart().slice(0, 4000);
  if ((start.match(/(?!\s)\p{Cc}/gu)?.length ?? 0) > 1 + start.length / 100)
    throw unsupported(
      /^(\xdb\xa5|\x9b\xa5|\x31\xbe)/.test(opening)
        ? 'from Word 95 or earlier, which cannot be read. Save it as docx'
        : 'damaged, or of a type that cannot be read',
    );
  if (isMail(text)) return { format: 'eml', parts: await partsOfEml(bytes, text, readInner) };
  if (isHtml(text, filename) && !/\.md$/i.test(filename)) return { format: 'html', parts: partsOfHtml(text) };
  if (/^<(?:\?xml|[a-z][^>]*>[^]*<\/)/i.test(start) && !/\.md$/i.test(filename))
    return { format: 'xml', parts: partsOfXml(text) };
  if (/\.jsonl?$/i.test(filename) || /^(?:\{\s*"|\[\s*\{\s*")/.test(start))
    return { format: 'json', parts: partsOfJson(text) };
  if (/\.[ct]sv$/i.test(filename)) return { format: 'csv', parts: partsOfCsv(text) };
  if (BINARY_EXTENSION.test(filename) && !/\.doc$/i.test(filename))
    throw unsupported('damaged: its content is not what its name says');
  return { format: /\.(?:md|markdown)$/i.test(filename) ? 'md' : 'txt', parts: partsOfText(text) };
}

/** Reads a document by its content. Its name matters only for kinds of plain text that look alike. */
export async function readDocument(
  { bytes: raw, filename }: DocumentFile,
  limits: Limits,
  depth = 0,
): Promise<ReadDocument> {
  const bytes = Buffer.from(raw.buffer, raw.byteOffset, raw.length);
  const magic = bytes.toString('latin1', 0, 5);
  const readInner: ReadInner = async (name, own) => {
    if (depth >= MAX_DEPTH) return [unreadPart(`${name}, which is nested too deep`)];
    return readDocument({ bytes: own, filename: name }, limits, depth + 1).then(
      ({ parts }) => parts,
      (error: unknown) => [unreadPart(`${name} (${messageOf(error)})`)],
    );
  };
  if (magic.startsWith('PK\x03\x04')) return readZipped(bytes, limits, readInner);
  if (magic.startsWith('\xd0\xcf\x11\xe0')) return readCompound(bytes, readInner);
  if (magic === '{\\rtf')
    return { format: 'rtf', parts: [{ text: await (await import('./rtf.js')).textOfRtf(bytes) }] };
  if (magic !== '%PDF-') return readText(bytes, filename, readInner);
  const inner = depth < MAX_DEPTH ? await (await import('../pdf/portfolio.js')).pdfsInPortfolio(bytes, limits) : [];
  if (inner.length) {
    const parts: Part[] = [];
    for (const { name, bytes: own } of inner) {
      const document = await readDocument({ bytes: own, filename: name }, limits, depth + 1);
      parts.push(...document.parts.map((part) => ({ ...part, section: name })));
    }
    return { format: 'pdf', parts };
  }
  const [{ pagesOfPdf }, { layoutOfDocument }, { partsOfLayout }] = await Promise.all([
    import('../pdf/layout.js'),
    import('../../domain/layout/outline.js'),
    import('../../domain/library/parts.js'),
  ]);
  return { format: 'pdf', parts: partsOfLayout(layoutOfDocument(await pagesOfPdf(bytes, limits))) };
}
