// A page's short texts, each with its place. A table without numbers is laid out as blocks that hold a column each, or
// as the header of the numbers below it, so those are cut into lines again.
import { isOnly } from '../../language/word-lists.js';
import type { Block, Box, PageLayout, Printed, Table } from '../../layout/types.js';
import { matchesIn } from '../../text.js';
import { agenciesIn, gradesIn, outlooksIn } from './marks.js';

export interface Cell extends Printed {
  headings: string[];
  /** The type size of a block that stands by itself. */
  size?: number;
}

const MAX_LINE_LETTERS = 70;
const SHORT_TERM = /^(?:[APKSN]-?\d\+?|F\d\+?)$/;

/** A grade, an outlook or a blank: what a rating table holds below its headers and beside its labels. */
export function isValue(text: string): boolean {
  const startsWithMark = [...gradesIn(text), ...outlooksIn(text)].some(({ start }) => start <= 1);
  return (startsWithMark && text.length < 40) || SHORT_TERM.test(text) || /^[-–—]$/.test(text);
}

const cutAt = (text: string, starts: number[]): string[] =>
  [0, ...starts.filter((start) => start > 0)].map((start, at, all) => text.slice(start, all[at + 1]).trim());

/** The ways in which a text may have been lines: a line starts with a capital, and a name is not cut. */
function waysToCut(text: string): string[][] {
  const agencies = agenciesIn(text);
  const isInName = (at: number) =>
    agencies.some(
      ({ start, end }) =>
        at > start && (at < end || isOnly(text.slice(end, at + text.slice(at).search(/[ ,]|$/)), 'rating_agency_tail')),
    );
  const capitals = matchesIn(text, /(?<=[^,:/] )(?:\p{Lu}|[-–—](?= |$))/gu)
    .map(({ index }) => index)
    .filter((at) => !isInName(at) && !/\b\p{Lu}{4} ESG$/u.test(text.slice(0, at + 3)));
  const [ofAgencies, ofGrades] = [agencies, gradesIn(text)].map((marks) => marks.map(({ start }) => start));
  const others = capitals.filter((at) => !ofAgencies!.includes(at));
  return [capitals, ofGrades!, ofAgencies!, others].map((starts) => cutAt(text, starts));
}

function stacked(lines: string[], [left, top, right, bottom]: Box, headings: string[]): Cell[] {
  const pitch = (bottom - top) / lines.length;
  return lines.map((text, at) => ({ text, box: [left, top + at * pitch, right, top + (at + 1) * pitch], headings }));
}

function cellsOfBlock({ text, box, lines, size, headings }: Block): Cell[] {
  if (text.length > lines * MAX_LINE_LETTERS || text.endsWith('.')) return [];
  const cut = lines > 1 ? waysToCut(text).find(({ length }) => length === lines) : undefined;
  if (cut) return stacked(cut, box, headings);
  return text.length > MAX_LINE_LETTERS ? [] : [{ text, box, size, headings }];
}

function cellsOfHead({ box, corner, columns, rows, headings }: Table): Cell[] {
  const bottom = rows[0]?.cells.find(Boolean)?.box[1] ?? box[3];
  const parts = columns.map(({ header }) => {
    const start = gradesIn(header)[0]?.start ?? header.length;
    return { title: header.slice(0, start).trim(), values: header.slice(start) };
  });
  const cutTo = (count: number, text: string) => waysToCut(text).find(({ length }) => length === count);
  const graded = parts.filter(({ values }) => values);
  const labels = graded.length
    ? waysToCut(corner).find(({ length }) => graded.every(({ values }) => cutTo(length, values)))
    : [];
  if (!labels) return [];
  const hasTitles = parts.some(({ title }) => title);
  const column = (title: string, lines: string[], left: number, right: number) =>
    stacked(hasTitles ? [title, ...lines] : lines, [left, box[1], right, bottom], headings);
  return [
    ...column('', labels, box[0], box[0] + 1),
    ...columns.flatMap(({ left, right }, at) => {
      const { title, values } = parts[at]!;
      return column(title, values ? cutTo(labels.length, values)! : labels.map(() => ''), left, right);
    }),
  ].filter(({ text }) => text);
}

/** The rows of a table that have words among their cells. */
function cellsOfRows({ box, rows, headings }: Table): Cell[] {
  return rows.flatMap(({ label, cells }) => {
    const printed = cells.filter((cell) => cell !== null);
    if (!printed.some(({ text }) => /\p{L}/u.test(text) && isValue(text))) return [];
    const [, top, , bottom] = printed[0]!.box;
    const own: Printed[] = [{ text: label, box: [box[0], top, box[0] + 1, bottom] }, ...printed];
    return own.map((cell) => ({ ...cell, headings }));
  });
}

export const cellsOf = ({ blocks, tables }: PageLayout): Cell[] => [
  ...blocks.filter(({ isRunning }) => !isRunning).flatMap(cellsOfBlock),
  ...tables.flatMap((table) => [...cellsOfHead(table), ...cellsOfRows(table)]),
];
