// Where on its page a quoted passage stands.
import { toShown, union } from '../layout/geometry.js';
import type { Box, PageLayout, Printed, Table } from '../layout/types.js';
import { maxBy } from '../lists.js';
import { wordsOf } from '../text.js';

const RUN = 4;

const runsOf = (words: string[], length: number): string[] =>
  words.slice(length - 1).map((_, at) => words.slice(at, at + length).join(' '));

const rowsOf = ({ box: [left, , right], rows }: Table): Printed[] =>
  rows.flatMap(({ label, cells }) => {
    const printed = cells.flatMap((cell) => cell ?? []);
    if (printed.length === 0) return [];
    const [, top, , bottom] = union(printed.map(({ box }) => box));
    return { text: [label, ...printed.map(({ text }) => text)].join(' '), box: [left, top, right, bottom] };
  });

/** The box around the paragraphs and table rows that a quote is from, on the page as shown. */
export function boxOfQuote(page: PageLayout, quote: string): Box | null {
  const quoted = wordsOf(quote);
  const pieces = [...page.blocks.filter(({ isRunning }) => !isRunning), ...page.tables.flatMap(rowsOf)];
  const sharing = pieces.flatMap(({ text, box }) => {
    const words = wordsOf(text);
    const length = Math.min(RUN, words.length, quoted.length);
    if (length === 0) return [];
    const wanted = new Set(runsOf(quoted, length));
    const shared = runsOf(words, length).filter((run) => wanted.has(run)).length;
    return shared ? { box, words: shared + length - 1, of: Math.min(words.length, quoted.length) } : [];
  });
  const best = maxBy(sharing, ({ words }) => words);
  if (!best) return null;
  // A lone word or number may stand anywhere on the page.
  const others = best.words < quoted.length ? sharing.filter(({ words, of }) => words > 2 && words > of * 0.8) : [];
  return toShown(union([best, ...others].map(({ box }) => box)), page);
}
