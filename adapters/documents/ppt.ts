import type { Part } from '../../domain/library/parts.js';

// Record types of [MS-PPT]. No maintained library reads this format's text by slide.
const [SLIDE, SLIDE_PERSIST, TEXT_CHARS, TEXT_BYTES, SLIDE_LIST, DOCUMENT] = [
  0x03ee, 0x03f3, 0x0fa0, 0x0fa8, 0x0ff0, 0x03e8,
];
const HEADER_BYTES = 8;

interface PptRecord {
  type: number;
  instance: number;
  isContainer: boolean;
  body: Buffer;
}

function recordsIn(bytes: Buffer): PptRecord[] {
  const records: PptRecord[] = [];
  for (let at = 0; at + HEADER_BYTES <= bytes.length; at += HEADER_BYTES + bytes.readUInt32LE(at + 4)) {
    const [flags, type] = [bytes.readUInt16LE(at), bytes.readUInt16LE(at + 2)];
    records.push({
      type,
      instance: flags >> 4,
      isContainer: (flags & 0xf) === 0xf,
      body: bytes.subarray(at + HEADER_BYTES, at + HEADER_BYTES + bytes.readUInt32LE(at + 4)),
    });
  }
  return records;
}

function textsIn({ type, body, isContainer }: PptRecord): string[] {
  if (isContainer) return recordsIn(body).flatMap(textsIn);
  return type === TEXT_CHARS || type === TEXT_BYTES ? [body.toString(type === TEXT_CHARS ? 'utf16le' : 'latin1')] : [];
}

/** The slides of a "PowerPoint Document" stream. Text stands in a slide's own shapes, or in the document's outline. */
export function partsOfPpt(stream: Buffer): Part[] {
  const top = recordsIn(stream);
  const document = top.findLast(({ type }) => type === DOCUMENT);
  const list = document && recordsIn(document.body).find(({ type, instance }) => type === SLIDE_LIST && instance === 0);
  const outline: string[][] = [];
  for (const record of list ? recordsIn(list.body) : []) {
    if (record.type === SLIDE_PERSIST) outline.push([]);
    else outline.at(-1)?.push(...textsIn(record));
  }
  return top
    .filter(({ type }) => type === SLIDE)
    .map((slide, index) => ({
      page: index + 1,
      section: `Slide ${index + 1}`,
      text: [...(outline[index] ?? []), ...textsIn(slide)].join('\n'),
    }));
}
