import { type Part, unreadPart } from '../../domain/library/parts.js';
import { runsOfStyle } from './ppt-styles.js';
import { withShifts } from './shifted-runs.js';

// Record types of [MS-PPT]. No maintained library reads this format's text by slide.
const [SLIDE, SLIDE_PERSIST, TEXT_CHARS, TEXT_BYTES, SLIDE_LIST, DOCUMENT] = [
  0x03ee, 0x03f3, 0x0fa0, 0x0fa8, 0x0ff0, 0x03e8,
];
const [NOTES, NOTES_ATOM, STRING, HEADERS, COMMENT, TAG_DATA, OBJECT_DATA] = [
  0x03f0, 0x03f1, 0x0fba, 0x0fd9, 0x2ee0, 0x138b, 0x1011,
];
const TEXT_STYLE = 0x0fa1;
const HEADER_BYTES = 8;

interface PptRecord {
  type: number;
  instance: number;
  isContainer: boolean;
  body: Buffer;
  /** The formatting of a record of text, which follows it. */
  style?: Buffer;
}

function recordsIn(bytes: Buffer): PptRecord[] {
  const records: PptRecord[] = [];
  for (let at = 0; at + HEADER_BYTES <= bytes.length; at += HEADER_BYTES + bytes.readUInt32LE(at + 4)) {
    const [flags, type] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    const body = bytes.subarray(at + HEADER_BYTES, at + HEADER_BYTES + bytes.readUInt32LE(at + 4));
    if (type === TEXT_STYLE && records.length) records.at(-1)!.style = body;
    else records.push({ type, instance: flags >> 4, isContainer: (flags & 0xf) === 0xf, body });
  }
  return records;
}

function textsIn({ type, body, isContainer, style }: PptRecord): string[] {
  // The other strings of these are a date and an author's initials.
  if (type === HEADERS || type === COMMENT)
    return recordsIn(body)
      .filter((own) => own.type === STRING && (own.instance === 1 || (type === HEADERS && own.instance === 2)))
      .map((own) => own.body.toString('utf16le'));
  if (isContainer || type === TAG_DATA) return recordsIn(body).flatMap(textsIn);
  if (type !== TEXT_CHARS && type !== TEXT_BYTES) return [];
  const text = body.toString(type === TEXT_CHARS ? 'utf16le' : 'latin1');
  return [style ? withShifts(text, runsOfStyle(style, text.length)) : text];
}

/** The slides of a "PowerPoint Document" stream. Text stands in a slide's own shapes, or in the document's outline. */
export function partsOfPpt(stream: Buffer): Part[] {
  const top = recordsIn(stream);
  const document = top.findLast(({ type }) => type === DOCUMENT);
  const list = document && recordsIn(document.body).find(({ type, instance }) => type === SLIDE_LIST && instance === 0);
  const outline: { id: number; texts: string[] }[] = [];
  for (const record of list ? recordsIn(list.body) : []) {
    if (record.type === SLIDE_PERSIST) outline.push({ id: record.body.readUInt32LE(12), texts: [] });
    else outline.at(-1)?.texts.push(...textsIn(record));
  }
  const slideOf = ({ body }: PptRecord) =>
    recordsIn(body)
      .find(({ type }) => type === NOTES_ATOM)
      ?.body.readUInt32LE(0);
  const notesOn = (id?: number) => top.findLast((record) => record.type === NOTES && slideOf(record) === id);
  // A lone asterisk stands for a field, such as the slide's number.
  const joined = (texts: string[]) =>
    texts
      .filter((text) => text.trim() !== '*')
      .join('\n')
      .replace(/[\r\v]/g, '\n');
  const slides = top
    .filter(({ type }) => type === SLIDE)
    .map((slide, index) => {
      const notes = notesOn(outline[index]?.id);
      return {
        page: index + 1,
        section: `Slide ${index + 1}`,
        text: joined([...(outline[index]?.texts ?? []), ...textsIn(slide), ...(notes ? textsIn(notes) : [])]),
      };
    });
  const margins = (document ? recordsIn(document.body) : []).filter(({ type }) => type === HEADERS).flatMap(textsIn);
  return [
    ...slides,
    { text: joined(margins) },
    ...(top.some(({ type }) => type === OBJECT_DATA) ? [unreadPart('its embedded objects')] : []),
  ];
}
