// A page's text in pieces that can be quoted: each is whole, and stands on that page alone.
import type { Quoted } from '../../commitments/types.js';
import { says } from '../../language/word-lists.js';
import type { Block, PageFrame, PageLayout } from '../../layout/types.js';
import { oncePer } from '../../lists.js';
import { joinLines } from '../../text.js';
import { sentencesOf } from '../prose/paragraphs.js';
import { quoteIn } from '../quotes.js';

/** A paragraph, a bullet or a heading, without its bullet or footnote mark. */
export interface Passage {
  text: string;
  page: PageFrame;
  headings: string[];
  isHeading: boolean;
  isBullet: boolean;
  isFootnote: boolean;
  /** Its blocks, each with the offset in `text` at which it ends. */
  pieces: { block: Block; end: number }[];
}

/** A stretch of a passage's text. */
export interface Stretch {
  text: string;
  start: number;
}

/** The longest that a quote may be. */
export const MAX_LETTERS = 350;

const BULLET = /^(?:[•·▪■●◦►▶›»→✓\uE000-\uF8FF]\s*|[–—*-] |o (?=\p{Lu}))/u;
const FOOTNOTE = /^(?:\d\)|\*+) ?(?=\p{Lu})/u;
const STOP = /[.!?][”"’)]?$/;
const MAX_SIZE_RATIO = 1.25;

export const endsInStop = (text: string): boolean => STOP.test(text);

function goesOn(open: Passage, block: Block): boolean {
  const last = open.pieces.at(-1)!.block;
  if (endsInStop(open.text) || BULLET.test(block.text) || block.isHeading) return false;
  if (Math.max(last.size / block.size, block.size / last.size) > MAX_SIZE_RATIO) return false;
  if (/^\p{Ll}/u.test(block.text)) return true;
  return !open.isHeading && (Boolean(block.continues) || says(open.text.slice(-12), 'excerpt_unfinished'));
}

/** The passages of a page, in reading order. */
export const passagesOf = oncePer((page: PageLayout): Passage[] => {
  const passages: Passage[] = [];
  for (const block of page.blocks.filter(({ isRunning }) => !isRunning)) {
    const open = passages.at(-1);
    if (open && goesOn(open, block)) {
      open.text = joinLines(open.text, block.text);
      open.isHeading = false;
      open.pieces.push({ block, end: open.text.length });
      continue;
    }
    const text = block.text.replace(BULLET, '').replace(FOOTNOTE, '');
    const isBullet = BULLET.test(block.text);
    passages.push({
      text,
      page,
      headings: block.headings,
      isHeading: block.isHeading && !isBullet,
      isBullet,
      isFootnote: FOOTNOTE.test(block.text),
      pieces: [{ block, end: text.length }],
    });
  }
  return passages;
});

/** A passage's sentences. A full stop after an initial ends none. */
export function sentencesIn({ text }: Passage): Stretch[] {
  const sentences: Stretch[] = [];
  for (const { text: own, offset } of sentencesOf(text)) {
    const last = sentences.at(-1);
    const isJoined =
      last && (/(?:\p{Lu}\p{Ll}+ \p{Lu}|\b(?:St|Mr|Ms|Dr))\.$/u.test(last.text) || last.text.endsWith(')'));
    if (isJoined && text[offset - 2] === last.text.at(-1)) last.text = text.slice(last.start, offset + own.length);
    else sentences.push({ text: own.replace(/ [•■▪●►›»]$/, ''), start: offset });
  }
  return sentences;
}

/** The text from one sentence to another, with the blocks that it stands in as its box. */
export function quoteOf(passage: Passage, first: Stretch, last = first): Quoted {
  const end = last.start + last.text.length;
  const pieces = passage.pieces.filter(
    (piece, at) => piece.end > first.start && (passage.pieces[at - 1]?.end ?? 0) < end,
  );
  const blocks = pieces.map(({ block }) => block);
  return quoteIn(passage.text.slice(first.start, end), blocks, passage.page);
}
