import { groupBy, maxBy, sum } from '../lists.js';
import { blocksOf } from './blocks.js';
import { cellsOf } from './cells.js';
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
  const { tables, loose } = tablesOf(cellsOf(words));
  return { ...frame, textSource, bodySize, tables, blocks: blocksOf(loose, bodySize) };
}
