import { KvartalError } from '../../domain/errors.js';
import { type Part, tablePart } from '../../domain/library/parts.js';
import { decodeText } from '../decode-text.js';
import type { Limits } from '../workers/limits.js';
import { partsOfHtml, partsOfXml } from './markup.js';
import { partsOfCsv, partsOfJson, partsOfText } from './plain.js';
import { partsOfPpt } from './ppt.js';
import { partsOfEpub, partsOfPptx, zipNames } from './zipped.js';

export interface DocumentFile {
  bytes: Uint8Array;
  filename: string;
}

export interface ReadDocument {
  format: string;
  parts: Part[];
}

interface Mail {
  headers: Record<string, string | undefined>;
  text?: string;
  html?: string;
  attachments: DocumentFile[];
}

const BINARY_EXTENSION = /\.(pdf|docx?|pptx?|xlsx|msg|epub)$/i;
const unsupported = (what: string): KvartalError => new KvartalError('unsupported', `The file is ${what}.`);

async function partsOfWorkbook(bytes: Buffer): Promise<Part[]> {
  const { read, utils } = await import('@e965/xlsx');
  const book = read(bytes, { dense: true, cellFormula: false, dateNF: 'yyyy-mm-dd' });
  return book.SheetNames.map((section) =>
    tablePart(
      utils.sheet_to_json<string[]>(book.Sheets[section]!, { header: 1, raw: false, defval: '', blankrows: false }),
      { section },
    ),
  );
}

/** A message and those of its attachments that can be read. */
async function partsOfMail({ headers, text, html, attachments }: Mail, limits: Limits, depth: number): Promise<Part[]> {
  const lines = Object.entries(headers).flatMap(([name, value]) => (value ? `${name}: ${value}` : []));
  const parts = [
    { heading: headers.Subject, text: `${lines.join('\n')}\n\n${text ?? ''}` },
    ...(text?.trim() ? [] : partsOfHtml(html ?? '')),
  ];
  for (const file of depth === 0 ? attachments : []) {
    const attached = await readDocument(file, limits, depth + 1).catch(() => undefined);
    parts.push(
      ...(attached?.parts ?? []).map((part) => ({
        ...part,
        section: [file.filename, part.section].filter(Boolean).join(', '),
      })),
    );
  }
  return parts;
}

async function readEml(bytes: Buffer): Promise<Mail> {
  const { subject, from, to, date, text, html, attachments } = await (await import('postal-mime')).default.parse(bytes);
  const headers = {
    Subject: subject,
    From: [from?.name, from?.address].join(' '),
    To: to?.map(({ address }) => address).join(', '),
    Date: date,
  };
  return {
    headers,
    text,
    html,
    attachments: attachments.map(({ filename, content }) => ({
      filename: filename ?? 'attachment',
      bytes: new Uint8Array(content as ArrayBuffer),
    })),
  };
}

async function readMsg(bytes: Buffer): Promise<Mail> {
  const { default: library } = await import('@kenjiuno/msgreader');
  const reader = new library.default(new Uint8Array(bytes).buffer);
  reader.parserConfig = { ansiEncoding: 'cp1252' };
  const mail = reader.getFileData();
  const headers = {
    Subject: mail.subject,
    From: mail.senderName,
    To: mail.recipients?.map(({ name }) => name).join(', '),
    Date: mail.messageDeliveryTime,
  };
  const attachments = (mail.attachments ?? [])
    .map((own) => reader.getAttachment(own))
    .map(({ fileName, content }) => ({ filename: fileName, bytes: content }));
  return { headers, text: mail.body, html: mail.bodyHtml ?? (mail.html && (await decodeText(mail.html))), attachments };
}

async function readZipped(bytes: Buffer, limits: Limits): Promise<ReadDocument> {
  const names = zipNames(bytes, limits.expandedBytes);
  if (names.includes('ppt/presentation.xml')) return { format: 'pptx', parts: partsOfPptx(bytes) };
  if (names.includes('xl/workbook.xml')) return { format: 'xlsx', parts: await partsOfWorkbook(bytes) };
  if (names.includes('META-INF/container.xml')) return { format: 'epub', parts: partsOfEpub(bytes) };
  if (!names.some((name) => /^word\/document\d?\.xml$/.test(name)))
    throw unsupported('a zip archive of no known format. Unpack it, or save it as docx, pptx or xlsx');
  const { default: mammoth } = await import('mammoth');
  const { value } = await mammoth.convertToHtml(
    { buffer: bytes },
    { convertImage: mammoth.images.imgElement(() => Promise.resolve({ src: '' })) },
  );
  return { format: 'docx', parts: partsOfHtml(value) };
}

async function readCompound(bytes: Buffer, limits: Limits, depth: number): Promise<ReadDocument> {
  const { CFB } = (await import('@e965/xlsx')) as {
    CFB: {
      read(bytes: Buffer, options: object): { FileIndex: { name: string; content: Uint8Array }[]; FullPaths: string[] };
    };
  };
  const { FileIndex, FullPaths } = CFB.read(bytes, { type: 'buffer' });
  const stream = (name: RegExp) =>
    FileIndex.find((entry, index) => name.test(entry.name) && FullPaths[index]!.split('/').length === 2);
  const slides = stream(/^PowerPoint Document$/);
  if (slides) return { format: 'ppt', parts: partsOfPpt(Buffer.from(slides.content)) };
  if (stream(/^(Workbook|Book)$/)) return { format: 'xls', parts: await partsOfWorkbook(bytes) };
  if (stream(/^__substg1/)) return { format: 'msg', parts: await partsOfMail(await readMsg(bytes), limits, depth) };
  if (!stream(/^WordDocument$/))
    throw unsupported(stream(/^EncryptedPackage$/) ? 'encrypted with a password' : 'an Office file of no known format');
  const document = await new (await import('word-extractor')).default().extract(bytes);
  return {
    format: 'doc',
    parts: [
      {
        text: [document.getBody(), document.getTextboxes(), document.getFootnotes()]
          .join('\n')
          .replaceAll('\n', '\n\n'),
      },
    ],
  };
}

async function readText(bytes: Buffer, filename: string, limits: Limits, depth: number): Promise<ReadDocument> {
  const opening = bytes.toString('latin1', 0, 2000);
  const text = await decodeText(bytes, /(?:charset|encoding)=["']?([\w-]+)/i.exec(opening)?.[1]);
  const start = text.slice(0, 4000).trimStart();
  if ((start.match(/(?!\s)\p{Cc}/gu)?.length ?? 0) > 1 + start.length / 100)
    throw unsupported('damaged, or of a type that cannot be read');
  const isMail =
    /^[\w-]+:.*\r?\n/.test(start) &&
    /^From:/im.test(start) &&
    /^(?:MIME-Version|Message-ID|Date|Subject):/im.test(start);
  if (isMail) return { format: 'eml', parts: await partsOfMail(await readEml(bytes), limits, depth) };
  if (start.startsWith('<') && /<(?:!doctype html|html|body|p|div|table|h1)\b/i.test(start))
    return { format: 'html', parts: partsOfHtml(text) };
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
  if (magic.startsWith('PK\x03\x04')) return readZipped(bytes, limits);
  if (magic.startsWith('\xd0\xcf\x11\xe0')) return readCompound(bytes, limits, depth);
  if (magic === '{\\rtf')
    return { format: 'rtf', parts: [{ text: await (await import('./rtf.js')).textOfRtf(bytes) }] };
  if (magic !== '%PDF-') return readText(bytes, filename, limits, depth);
  const inner = depth < 2 ? await (await import('../pdf/portfolio.js')).pdfsInPortfolio(bytes, limits) : [];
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
