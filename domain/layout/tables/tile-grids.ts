import { readPeriodPhrase } from '../../language/period-phrases.js';
import { between, overlap } from '../geometry.js';
import type { TableCell } from '../types.js';
import type { Grid } from './grids.js';

const MIN_SIZE_RATIO = 1.45;
// In ems of the number, from baseline to baseline.
const CAPTION_REACH = 1.8;
const MIN_CAPTIONED_SHARE = 0.66;

/** True for large numbers that line up, but have each a small caption over or under it. A table's share their headers. */
export function isOfTiles({ rows }: Grid, cells: TableCell[]): boolean {
  const numbers = rows.flatMap((row) => row.cells);
  const hasCaption = (number: TableCell) =>
    between(cells, number.base - number.size * CAPTION_REACH, number.base + number.size * CAPTION_REACH).some(
      (cell) =>
        cell.kind === 'text' &&
        cell.size * MIN_SIZE_RATIO < number.size &&
        overlap(cell, number) > 0 &&
        /\p{L}{4}/u.test(readPeriodPhrase(cell.text).rest),
    );
  return hasCaption(numbers.at(-1)!) && numbers.filter(hasCaption).length >= numbers.length * MIN_CAPTIONED_SHARE;
}
