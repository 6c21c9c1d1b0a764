import type { Box } from '../types.js';

export interface Boxed {
  box: Box;
  isHeading?: boolean;
}

const SLACK = 1.5;
const MAX_GAP_IN_SECTION = 4;

// Items that no lane parts are sorted into columns of about this width.
const COLUMN_WIDTH = 20;

/** Items in groups that an empty lane parts, along x (0) or y (1). */
function lanes<T extends Boxed>(items: T[], axis: 0 | 1): T[][] {
  const groups: T[][] = [];
  let edge = -Infinity;
  for (const item of items.toSorted((a, b) => a.box[axis] - b.box[axis])) {
    if (item.box[axis] > edge - SLACK) groups.push([]);
    groups.at(-1)!.push(item);
    edge = Math.max(edge, item.box[axis + 2]!);
  }
  return groups;
}

/** Bands across the page, joined for as long as the same columns run down through them. */
function sections<T extends Boxed>(items: T[], em: number): T[][] {
  const bands = lanes(items, 1);
  const joined: T[][] = [];
  bands.forEach((band, at) => {
    const last = joined.at(-1);
    const gap = last ? Math.min(...band.map(({ box }) => box[1])) - Math.max(...last.map(({ box }) => box[3])) : 0;
    const next = bands[at + 1] ?? [];
    // A heading with nothing beside it, and columns under it, heads them all.
    const headsColumns = (own: T[] | undefined, below: T[]) =>
      own?.length === 1 && own[0]!.isHeading && lanes(below, 0).length > 1;
    const isNewSection = headsColumns(band, next) && last && lanes(last, 0).length > 1;
    const isUnderTitle = last && headsColumns(last, band);
    const staysInColumns = last && lanes([...last, ...band], 0).length >= Math.max(2, lanes(last, 0).length);
    if (staysInColumns && !isNewSection && !isUnderTitle && gap < em * MAX_GAP_IN_SECTION) last.push(...band);
    else joined.push([...band]);
  });
  return joined;
}

/** A page's blocks and tables as a person reads them: down each column, then on to the next. */
export function inReadingOrder<T extends Boxed>(items: T[], em: number): T[] {
  if (items.length < 2) return items;
  for (const groups of [sections(items, em), lanes(items, 0), lanes(items, 1)])
    if (groups.length > 1) return groups.flatMap((group) => inReadingOrder(group, em));
  return items.toSorted((a, b) => Math.round((a.box[0] - b.box[0]) / (em * COLUMN_WIDTH)) || a.box[1] - b.box[1]);
}
