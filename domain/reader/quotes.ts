// A report's words with their place, for commitments, ratings and the note.
import type { Quoted } from '../commitments/types.js';
import { toShown, union } from '../layout/geometry.js';
import type { PageFrame, Printed } from '../layout/types.js';

/** The box holds all the parts that the quote stands in, on the page as it is shown. */
export const quoteIn = (quote: string, parts: Pick<Printed, 'box'>[], page: PageFrame): Quoted => ({
  quote,
  page: page.number,
  box: toShown(union(parts.map(({ box }) => box)), page),
});

export const quoteOfCells = (cells: Printed[], page: PageFrame): Quoted =>
  quoteIn(cells.map(({ text }) => text).join(' | '), cells, page);
