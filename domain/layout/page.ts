import { maxBy } from '../lists.js';
import { blocksOf } from './paragraphs/blocks.js';
import { cellsOf } from './cells.js';
import { A4_HEIGHT, A4_WIDTH, foldOf } from './geometry.js';
import { withWholeLines } from './paragraphs/justified.js';
import { laddersOf } from './tables/ladders.js';
import { snippetsOf } from './tables/snippets.js';
import { tablesOf } from './tables/tables.js';
import type { PageFrame, PageLayout, Run } from './types.js';
import { wordsOfPage } from './words/words.js';
import { FOLD_SLACK_POINTS } from './tolerances.js';

// A page whose shorter side lies outside these is not measured in points. Between the last two, the size of its text decides.
const MIN_SIDE_POINTS = 250;
const USUAL_SIDE_POINTS = 700;
const MAX_SIDE_POINTS = 1300;
const MAX_BODY_SHARE_OF_SIDE = 0.0135;
const DEFAULT_BODY_HALF_POINTS = 20;
const MIN_CELLS_ACROSS_FOLD = 3;

function bodySizeOf(words: Run[]): number {
  const lettersByHalfPoints = new Map<number, number>();
  for (const { size, text } of words) {
    const halves = Math.round(size * 2);
    lettersByHalfPoints.set(halves, (lettersByHalfPoints.get(halves) ?? 0) + text.length);
  }
  return (maxBy(lettersByHalfPoints, ([, letters]) => letters)?.[0] ?? DEFAULT_BODY_HALF_POINTS) / 2;
}

const SMALLEST_BODY_POINTS = 6.8;

/** Brings a page that is measured in pixels, or in other units, to the size of a sheet of paper. */
function inPoints(page: PageFrame, runs: Run[]): [PageFrame, Run[]] {
  const side = Math.min(page.width, page.height);
  // A spread is large too, but its text is not.
  const isEnlarged =
    side > MAX_SIDE_POINTS || (side > USUAL_SIDE_POINTS && bodySizeOf(runs) > side * MAX_BODY_SHARE_OF_SIDE);
  if (!isEnlarged && side > MIN_SIDE_POINTS) return [page, runs];
  // Two sheets side by side have the shape of one that lies down, but then their text would be tiny.
  const isSpread = page.width > page.height && (bodySizeOf(runs) * A4_WIDTH) / side < SMALLEST_BODY_POINTS;
  const zoom = side / (isSpread ? A4_HEIGHT : A4_WIDTH);
  return [
    { ...page, width: page.width / zoom, height: page.height / zoom, zoom },
    runs.map((run) => ({
      ...run,
      ...{ left: run.left / zoom, right: run.right / zoom, base: run.base / zoom, size: run.size / zoom },
    })),
  ];
}

/** Turns the text runs of a page into tables and blocks. */
export function layoutOfPage(page: PageFrame, drawn: Run[], textSource: PageLayout['textSource']): PageLayout {
  const [frame, runs] = inPoints(page, drawn);
  const words = wordsOfPage(runs);
  const bodySize = bodySizeOf(words);
  const [cells, fold] = [withWholeLines(cellsOf(words)), foldOf(frame)];
  // The halves of a spread are read apart, unless text runs across the fold.
  const isFolded =
    fold !== undefined &&
    cells.filter(({ left, right }) => left < fold + FOLD_SLACK_POINTS && right > fold - FOLD_SLACK_POINTS).length <
      MIN_CELLS_ACROSS_FOLD;
  const halves = (
    isFolded ? [cells.filter(({ left }) => left < fold), cells.filter(({ left }) => left >= fold)] : [cells]
  ).map(tablesOf);
  const blocks = halves.flatMap(({ loose }) => blocksOf(loose, bodySize));
  return {
    ...frame,
    textSource,
    bodySize,
    tables: halves.flatMap(({ tables }) => tables),
    ladders: laddersOf(cells),
    ...snippetsOf(cells),
    blocks,
  };
}

export const needsOcr = (page: PageLayout): boolean => page.textSource === 'none' || Boolean(page.hidesNumbers);

export const isBlank = (page: PageLayout): boolean => page.tables.length + page.blocks.length === 0;
