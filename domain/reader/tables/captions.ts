// Which caption a large number has. In a stack of tiles the nearest may be the next tile's, so the stack's ends decide.
import { extentOf, overlap } from '../../layout/geometry.js';
import type { Block, Box, PageLayout } from '../../layout/types.js';
import { minBy } from '../../lists.js';

export const MAX_CAPTION_LENGTH = 70;
/** In ems of the number. */
const REACH = 1.6;

type Direction = 1 | -1;

const gapDown = (a: Box, b: Box): number => Math.max(a[1] - b[3], b[1] - a[3]);
const gapAcross = (a: Box, b: Box): number => -overlap(extentOf(a), extentOf(b));
const middleOf = ({ box }: Block): number => (box[1] + box[3]) / 2;

/** The caption above or below a large number. Between two that could as well be its own, it has none. */
export function captionOf(figure: Block, { blocks, tables }: PageLayout): Block | undefined {
  const isNear = (a: Box, b: Box) => gapAcross(a, b) < 0 && gapDown(a, b) < figure.size * REACH;
  const figures = blocks.filter(({ size, figures }) => figures.length && Math.abs(size - figure.size) < size * 0.1);
  const isBesideFigure = (text: Block) =>
    figures.some(
      ({ box }) => middleOf(text) > box[1] && middleOf(text) < box[3] && gapAcross(box, text.box) < text.size * 2,
    );
  const texts = blocks.filter(
    ({ size, text }) => size < figure.size * 0.9 && text.length < MAX_CAPTION_LENGTH && /\p{L}{3}/u.test(text),
  );
  const distanceTo = ({ box }: Block) => gapDown(box, figure.box);
  const [nearest, next] = texts
    .filter((text) => isNear(text.box, figure.box) && !isBesideFigure(text))
    .sort((a, b) => distanceTo(a) - distanceTo(b));
  if (!nearest) return undefined;
  // Tiles that stand close are sometimes taken for a table, and then their neighbours cannot be told.
  const isInTable = ({ box }: Block) =>
    tables.some((table) => gapAcross(table.box, box) < 0 && gapDown(table.box, box) < 0);
  if (isInTable(figure) || isInTable(nearest)) return undefined;

  const captions = texts.filter(({ size, font }) => size === nearest.size && font === nearest.font);
  const after = (from: Block, direction: Direction) =>
    minBy(
      [...figures, ...captions].filter(
        (block) => (middleOf(block) - middleOf(from)) * direction > 0 && isNear(block.box, from.box),
      ),
      ({ box }) => gapDown(box, from.box),
    );
  const endsInFigure = (from: Block, direction: Direction): boolean => {
    const further = after(from, direction);
    return further ? endsInFigure(further, direction) : figures.includes(from);
  };
  const isStacked = ([1, -1] as const).some((direction) => {
    const caption = after(figure, direction);
    const further = caption && captions.includes(caption) && after(caption, direction);
    return further && figures.includes(further);
  });
  const [startsWithFigure, endsWithFigure] = [endsInFigure(figure, -1), endsInFigure(figure, 1)];
  if (isStacked && (startsWithFigure || endsWithFigure)) {
    const caption = startsWithFigure !== endsWithFigure ? after(figure, startsWithFigure ? 1 : -1) : undefined;
    return caption && captions.includes(caption) ? caption : undefined;
  }
  return !next || distanceTo(next) > Math.max(distanceTo(nearest), 1) * 1.5 ? nearest : undefined;
}
