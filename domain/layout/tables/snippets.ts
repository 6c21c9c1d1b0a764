import { says } from '../../language/word-lists.js';
import { boxOf } from '../geometry.js';
import type { PageLayout, Run, TableCell } from '../types.js';

const MAX_HEADER_LETTERS = 45;
const MAX_JOINED_HEADERS = 4;
/** In ems. */
const MIN_HEADER_GAP = 0.45;
const HEADERS = ['commitment_target', 'commitment_covenant', 'commitment_guidance', 'commitment_covenant_column'];

const mayHeadPromises = ({ kind, text }: TableCell): boolean =>
  kind === 'text' && text.length <= MAX_HEADER_LETTERS && HEADERS.some((list) => says(text, list));

/** Headers of narrow columns stand so close that they come as one cell, though further apart than words. */
function partsOf(cell: TableCell): Run[] {
  const { words, size, text } = cell;
  const isApart = (word: Run, at: number) => at === 0 || word.left - words[at - 1]!.right > size * MIN_HEADER_GAP;
  return words.length <= MAX_JOINED_HEADERS && !/\d/.test(text) && words.every(isApart) ? words : [cell];
}

/** A page's cells as they stand, if one of them may head targets, covenants or guidance. */
export const snippetsOf = (cells: TableCell[]): Pick<PageLayout, 'snippets'> =>
  cells.some(mayHeadPromises)
    ? { snippets: cells.flatMap(partsOf).map((part) => ({ text: part.text, box: boxOf(part), size: part.size })) }
    : {};
