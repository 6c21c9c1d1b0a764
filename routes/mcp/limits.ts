// What keeps a result within a client's limits: 1 MB in all, and about 25,000 tokens of text, with a warning at 10,000.
import { z } from 'zod';

export const MAX_TEXT_LENGTH = 70_000;
/** Base64 adds a third, and the text goes with it twice. */
export const MAX_PICTURE_BYTES = 550_000;
const COMPACT_LENGTH = 18_000;
/** The room for rows that have every field of a figure. */
export const FULL_ROWS = { rows: 100, length: 45_000 };
const NOTES_LENGTH = 6000;

export const offset = z.number().int().min(0).default(0).describe('The `next_offset` of a result that was cut');

export const pagingResult = {
  total: z.number().describe('How many rows there are in all'),
  next_offset: z.number().optional(),
  cut: z.string().optional().describe('Set when rows are left out, and says how to get them'),
};

interface Room {
  length?: number;
  rows?: number;
}

/** The rows from an offset that fit one result, and how to get the rest. */
export function paged<Row>(all: Row[], from: number, { length = COMPACT_LENGTH, rows: most = Infinity }: Room = {}) {
  const rows: Row[] = [];
  let used = 0;
  for (const row of all.slice(from, from + most)) {
    used += JSON.stringify(row).length;
    if (used > length && rows.length) break;
    rows.push(row);
  }
  const next = from + rows.length;
  if (next >= all.length) return { rows, total: all.length };
  const cut = `These are rows ${from + 1} to ${next} of ${all.length}. Call again with offset ${next} for more, or narrow the query.`;
  return { rows, total: all.length, next_offset: next, cut };
}

export function fittingNotes(notes: string[]): string[] {
  const { rows, cut } = paged(notes, 0, { length: NOTES_LENGTH });
  return cut
    ? [...rows, `${notes.length - rows.length} more notes are left out. Ask for fewer metrics to see them.`]
    : rows;
}
