// Cuts a first take to what an A4 page holds, as domain/brief/sheet.ts sets it.
import { sum } from '../lists.js';
import type { Line, Section, SectionKey } from './brief.js';
import { splitCitation } from './phrases.js';

// These leave room for a font that is wider than Arial.
const ROWS_PER_PAGE = 69;
const CHARACTERS_PER_ROW = 120;
const CHARACTERS_PER_CELL = 28;
const HEADING_ROWS = 1.4;

/** These are set as one paragraph, with the title first. */
export const RUN_IN: SectionKey[] = ['moves', 'peers', 'segments', 'credit', 'watch'];

/** The sections that give way, in turn, each down to so many lines. */
const CUTS: [SectionKey, number][] = [
  ['one_off', 3],
  ['during', 5],
  ['after', 4],
  ['outlook', 2],
  ['commitments', 8],
  ['segments', 0],
  ['moves', 1],
  ['outlook', 1],
  ['during', 4],
  ['commitments', 6],
  ['peers', 0],
  ['after', 3],
  ['during', 3],
  ['one_off', 2],
  ['moves', 0],
  ['estimates', 4],
  ['credit', 3],
  ['commitments', 4],
  ['after', 2],
  ['during', 2],
  ['estimates', 2],
  ['credit', 0],
  ['during', 1],
  ['after', 1],
];

const rowsFor = (characters: number): number => Math.ceil(characters / CHARACTERS_PER_ROW);
const lengthOf = (lines: Line[]): number => sum(lines.map(({ text }) => text.length + 2));

function rowsOfLine(line: Line): number {
  const { text, cells, quote } = line;
  const longest = cells && Math.max(...[...cells, splitCitation(line)[1]].map(({ length }) => length));
  return (
    (longest ? 1.08 * Math.ceil(longest / CHARACTERS_PER_CELL) : rowsFor(text.length)) + (quote ? rowsOfLine(quote) : 0)
  );
}

function rowsOf({ key, title, lines }: Section): number {
  if (lines.length === 0) return 0;
  return RUN_IN.includes(key)
    ? rowsFor(title.length + lengthOf(lines)) + 0.4
    : HEADING_ROWS + sum(lines.map(rowsOfLine));
}

/** The sections that have lines left, and how many lines were cut. */
export function onOnePage(opening: Line[], all: Section[]): { sections: Section[]; cut: number } {
  const room = ROWS_PER_PAGE - rowsFor(lengthOf(opening) * 1.15);
  const sections = all.map((section) => ({ ...section, lines: [...section.lines] }));
  let cut = 0;
  for (const [key, least] of CUTS)
    for (const { lines } of sections.filter((section) => section.key === key))
      for (; lines.length > least && sum(sections.map(rowsOf)) > room; cut++) lines.pop();
  return { sections: sections.filter(({ lines }) => lines.length > 0), cut };
}
