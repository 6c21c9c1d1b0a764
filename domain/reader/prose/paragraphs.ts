import { isOnlyUnit } from '../../language/units.js';
import { says } from '../../language/word-lists.js';
import type { Block, DocumentLayout, PageLayout } from '../../layout/types.js';
import { joinLines, matchesIn } from '../../text.js';

/** Running text, whole although columns and pages cut it. */
export interface Paragraph {
  text: string;
  headings: string[];
  pieces: { block: Block; page: PageLayout; offset: number }[];
}

// After a stop, before a bullet, or where a bullet with no stop ends in its comparison.
const BOUNDARY = /(?<=[.!?][”"]?) (?=[\p{Lu}•“”"]|\d)| [•■▪●►›»] |(?<=\d%?\)) (?=\p{Lu}\p{Ll})/gu;

/** The paragraphs of a document, in reading order. */
export function paragraphsOf({ pages }: DocumentLayout): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const page of pages) {
    for (const block of page.blocks.filter(({ isRunning }) => !isRunning)) {
      const isItsType = ({ pieces }: Paragraph) => {
        const last = pieces.at(-1)!.block;
        return (
          !last.isHeading && Math.abs(last.size - block.size) < block.size * 0.06 && /\p{L}{3}|\)/u.test(last.text)
        );
      };
      const open = block.continues ? paragraphs.findLast(isItsType) : undefined;
      const paragraph = open ?? { text: '', headings: block.headings, pieces: [] };
      paragraph.text = joinLines(paragraph.text, block.text);
      paragraph.pieces.push({ block, page, offset: paragraph.text.length - block.text.length });
      if (!open) paragraphs.push(paragraph);
    }
  }
  return paragraphs;
}

const isBullet = ({ text }: Paragraph): boolean => /^(?:[•■▪●►›»]|[–-] )/u.test(text);

/** The paragraph that opens the list which a paragraph is a bullet of. */
export function leadInOf(index: number, paragraphs: Paragraph[]): string | undefined {
  let at = index;
  while (at >= 0 && isBullet(paragraphs[at]!)) at--;
  const opening = at < index ? paragraphs[at] : undefined;
  return opening?.text.endsWith(':') ? opening.text : undefined;
}

/** A text's sentences, each with its offset. */
export function sentencesOf(text: string): { text: string; offset: number }[] {
  const ends = matchesIn(text, BOUNDARY).filter(({ index }) => {
    const before = text.slice(Math.max(0, index - 10), index);
    const isInBrackets =
      text.lastIndexOf('(', index) > text.lastIndexOf(')', index) && /^[^(]{0,30}\)/.test(text.slice(index));
    const isUnitNext = text[index - 1] === ')' && isOnlyUnit(/^ \p{L}*/u.exec(text.slice(index))![0]);
    return !isInBrackets && !isUnitNext && !(before.endsWith('.') && says(before.split(' ').at(-1)!, 'abbreviation'));
  });
  const starts = [0, ...ends.map((found) => found.index + found[0].length)];
  return starts.map((offset, index) => ({ text: text.slice(offset, starts[index + 1]).trimEnd(), offset }));
}
