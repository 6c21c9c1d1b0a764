import { UsageError } from '../errors.js';
import { groupBy } from '../lists.js';
import { printable } from '../text.js';
import type { Part } from './parts.js';

export const STRATEGIES = ['recursive', 'paragraph', 'sentence', 'fixed', 'none'] as const;

/** Sizes are in characters. */
export interface Chunking {
  strategy: (typeof STRATEGIES)[number];
  size: number;
  overlap: number;
}

export type Chunk = Omit<Part, 'tableHead'>;

export const DEFAULT_CHUNKING: Chunking = { strategy: 'recursive', size: 500, overlap: 50 };

const [PARAGRAPH, LINE, SENTENCE, WORD] = [/(?<=\n\n)/, /(?<=\n)/, /(?<=[.!?]\s)(?=\s*[^\s\p{Ll}])/u, /(?<=\s)/];

export function checkChunking({ size, overlap }: Chunking): void {
  if (size < 20 || overlap < 0 || overlap * 2 > size)
    throw new UsageError('The chunk size must be at least 20, and the overlap at most half of it.');
}

function windows(text: string, size: number, overlap: number): string[] {
  const pieces: string[] = [];
  // A cut never falls inside a surrogate pair.
  const whole = (at: number) => (/[\udc00-\udfff]/.test(text[at] ?? '') ? at - 1 : at);
  for (let start = 0; start < text.length;) {
    const end = whole(start + size);
    pieces.push(text.slice(start, end));
    start = end >= text.length ? end : whole(end - overlap);
  }
  return pieces;
}

/** Cuts at the coarsest boundary that makes the pieces fit. Joined, they are the text again. */
function piecesOf(text: string, size: number, [boundary, ...finer]: RegExp[]): string[] {
  if (text.length <= size) return [text];
  return boundary ? text.split(boundary).flatMap((piece) => piecesOf(piece, size, finer)) : windows(text, size, 0);
}

/** Packs pieces into chunks. Each begins with the last words of the one before, where they fit. */
function pack(pieces: string[], size: number, overlap: number): string[] {
  const chunks = [''];
  for (const piece of pieces) {
    const last = chunks.at(-1)!;
    if (last.length + piece.length <= size) chunks[chunks.length - 1] += piece;
    else {
      const room = Math.min(overlap, size - piece.length);
      chunks.push((room > 0 ? last.slice(-room).replace(/^\S*\s?/, '') : '') + piece);
    }
  }
  return chunks;
}

/** Splits prose. No chunk is longer than the size, unless the strategy is none. */
export function splitText(text: string, { strategy, size, overlap }: Chunking): string[] {
  const splits = {
    none: () => [text],
    fixed: () => windows(text, size, overlap),
    sentence: () =>
      pack(
        text.split(SENTENCE).flatMap((sentence) => piecesOf(sentence, size, [WORD])),
        size,
        0,
      ),
    paragraph: () =>
      text.split(PARAGRAPH).flatMap((paragraph) => pack(piecesOf(paragraph, size, [SENTENCE, WORD]), size, overlap)),
    recursive: () => pack(piecesOf(text, size, [PARAGRAPH, LINE, SENTENCE, WORD]), size, overlap),
  };
  return splits[strategy]()
    .map((chunk) => chunk.trim())
    .filter(Boolean);
}

function chunksOfPart({ tableHead, text, ...place }: Part, chunking: Chunking): Chunk[] {
  const { size } = chunking;
  const head = tableHead?.slice(0, size * 2);
  const rows = () =>
    pack(piecesOf(text, size, [LINE, WORD]), Math.max(size - head!.length, size / 2), 0).filter((own) => own.trim());
  const texts = head ? rows().map((own) => `${head}\n${own.trim()}`) : splitText(text, chunking);
  return texts.map((own) => ({ ...place, text: own }));
}

/** A document's chunks. None crosses a page, slide or sheet, and each chunk of a table repeats its head. */
export function chunksOf(parts: Part[], chunking: Chunking): Chunk[] {
  const clean = (text: string) => printable(text.replace(/\r\n?|[\v\f]/g, '\n')).normalize('NFC');
  const tidy = parts
    .map((part) => ({ ...part, text: clean(part.text), tableHead: part.tableHead && clean(part.tableHead) }))
    .filter(({ text }) => text.trim());
  if (chunking.strategy !== 'none') return tidy.flatMap((part) => chunksOfPart(part, chunking));
  return [...groupBy(tidy, ({ page, section }) => `${page} ${section}`).values()].map((own) => ({
    page: own[0]!.page,
    section: own[0]!.section,
    text: own.map(({ tableHead, text }) => (tableHead ? `${tableHead}\n${text}` : text)).join('\n\n'),
  }));
}
