import { createRequire } from 'node:module';
import type MsgReader from '@kenjiuno/msgreader';
import iconv from 'iconv-lite';
import { type Part, unreadPart } from '../../domain/library/parts.js';
import { decodeText } from '../decode-text.js';
import { partsOfHtml } from './markup.js';

/** Reads an attachment, or says that it could not. */
export type ReadInner = (filename: string, bytes: Uint8Array) => Promise<Part[]>;

interface Mail {
  headers: Record<string, string | undefined>;
  text?: string;
  html?: string;
  attachments: { filename: string; bytes: Uint8Array }[];
}

const MBOX_LINE = /^From \S+ .*\d\d:\d\d.*\r?\n/;
// The code page of Windows' text in each language that does not use 1252, by the low bits of its locale id.
const LANGUAGES_BY_PAGE = {
  1250: [5, 14, 21, 24, 26, 27, 36],
  1251: [2, 25, 34, 35],
  1253: [8],
  1254: [31],
  1255: [13],
  1256: [1],
  1257: [37, 38, 39],
  874: [30],
  932: [17],
  949: [18],
};

/** True when a text opens with a mail's headers, however many there are. */
export function isMail(text: string): boolean {
  const head = text
    .slice(0, 1_000_000)
    .trimStart()
    .replace(MBOX_LINE, '')
    .split(/\r?\n\r?\n/, 1)[0]!;
  return (
    /^[\w-]+:/.test(head) &&
    /^(?:From|Return-Path|Received|Content-Type):/im.test(head) &&
    /^(?:MIME-Version|Message-ID|Date|Subject):/im.test(head)
  );
}

async function partsOfMail({ headers, text, html, attachments }: Mail, readInner: ReadInner): Promise<Part[]> {
  const lines = Object.entries(headers).flatMap(([name, value]) => (value?.trim() ? `${name}: ${value}` : []));
  // The plain version of a message loses its tables' columns, and joins raised digits to their numbers.
  const isHtmlBetter = html && (!text?.trim() || /<(sup|td)\b/i.test(html));
  const parts: Part[] = [
    { heading: headers.Subject, text: `${lines.join('\n')}\n\n${isHtmlBetter ? '' : (text ?? '')}` },
    ...(isHtmlBetter ? partsOfHtml(html) : []),
  ];
  for (const { filename, bytes } of attachments.filter((own) => !/\.(png|jpe?g|gif|p7s)$/i.test(own.filename)))
    for (const part of await readInner(filename, bytes))
      parts.push({ ...part, section: [filename, part.section].filter(Boolean).join(', ') });
  return parts;
}

/** A MIME message, or each message of an mbox file. `text` is the file decoded, which is all there is to go by if it was saved as UTF-16. */
export async function partsOfEml(bytes: Buffer, text: string, readInner: ReadInner): Promise<Part[]> {
  const { default: parser } = await import('postal-mime');
  const isUtf16 = bytes.subarray(0, 200).includes(0);
  const isTransferred = /^Content-Transfer-Encoding: *(base64|quoted)/im.test(text);
  const source = isUtf16
    ? Buffer.from(isTransferred ? text : text.replace(/charset="?[\w-]+"?/gi, 'charset=utf-8'))
    : bytes;
  const raw = source.toString('latin1').replace(/^(?:\xef\xbb\xbf)?\s*/, '');
  const parts: Part[] = [];
  for (const message of MBOX_LINE.test(raw) ? raw.split(new RegExp(MBOX_LINE, 'm')).slice(1) : [raw]) {
    const mail = await parser.parse(Buffer.from(message, 'latin1'));
    const headers = {
      Subject: mail.subject,
      From: [mail.from?.name, mail.from?.address].join(' '),
      To: mail.to?.map(({ address }) => address).join(', '),
      Date: mail.date,
    };
    const attachments = mail.attachments
      .filter(({ mimeType }) => !mimeType.startsWith('image/'))
      .map(({ filename, content }) => ({
        filename: filename ?? 'attachment',
        bytes: new Uint8Array(content as ArrayBuffer),
      }));
    parts.push(...(await partsOfMail({ headers, text: mail.text, html: mail.html, attachments }, readInner)));
  }
  return parts;
}

function encodingOf(page: number | undefined): string | undefined {
  const name =
    page && page > 28590 && page < 28606 ? `iso-8859-${page - 28590}` : page === 20866 ? 'koi8-r' : `cp${page}`;
  return iconv.encodingExists(name) ? name : undefined;
}

/** An Outlook message. Its 8-bit text is in the code page that it declares, or else in that of its language. */
export async function partsOfMsg(bytes: Buffer, readInner: ReadInner): Promise<Part[]> {
  const library = createRequire(import.meta.url)('@kenjiuno/msgreader') as typeof MsgReader;
  const open = (ansiEncoding: string) =>
    Object.assign(new library.default(new Uint8Array(bytes).buffer), { parserConfig: { ansiEncoding } });
  const { messageCodepage, internetCodepage, messageLocaleId = 0 } = open('cp1252').getFileData();
  const byLanguage = Object.entries(LANGUAGES_BY_PAGE).find(([, ids]) => ids.includes(messageLocaleId & 0x3ff))?.[0];
  const reader = open(
    [messageCodepage, Number(byLanguage), internetCodepage].map(encodingOf).find(Boolean) ?? 'cp1252',
  );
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
  const html = mail.bodyHtml ?? (mail.html && (await decodeText(mail.html, encodingOf(internetCodepage))));
  const parts = await partsOfMail({ headers, text: mail.body, html, attachments }, readInner);
  return mail.compressedRtf && !mail.body && !html
    ? [...parts, unreadPart('the body, which is kept only as compressed RTF')]
    : parts;
}
