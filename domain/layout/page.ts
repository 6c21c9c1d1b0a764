import { groupBy, maxBy, sum } from '../lists.js';
import { blocksOf } from './blocks.js';
import { cellsOf } from './cells.js';
import { foldOf } from './geometry.js';
import { tablesOf } from './tables.js';
import type { PageFrame, PageLayout, Run } from './types.js';
import { wordsOfPage } from './words.js';

function bodySizeOf(words: Run[]): number {
  const bySize = groupBy(words, (word) => Math.round(word.size * 2) / 2);
  return maxBy(bySize, ([, group]) => sum(group.map((word) => word.text.length)))?.[0] ?? 10;
}

/** Turns the text runs of a page into tables and blocks. */
export function layoutOfPage(frame: PageFrame, runs: Run[], textSource: PageLayout['textSource']): PageLayout {
  const words = wordsOfPage(runs);
  const bodySize = bodySizeOf(words);
  const [cells, fold] = [cellsOf(words), foldOf(frame)];
  // The halves of a spread are read apart, unless text runs across the fold.
  const isFolded =
    fold !== undefined && cells.filter(({ left, right }) => left < fold + 8 && right > fold - 8).length < 3;
  const halves = (
    isFolded ? [cells.filter(({ left }) => left < fold), cells.filter(({ left }) => left >= fold)] : [cells]
  ).map(tablesOf);
  const blocks = halves.flatMap(({ loose }) => blocksOf(loose, bodySize));
  return { ...frame, textSource, bodySize, tables: halves.flatMap(({ tables }) => tables), blocks };
}
