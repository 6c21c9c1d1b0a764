import type { BreakdownKind } from '../../figures/query.js';
import { phrasesOf, says } from '../../language/word-lists.js';
import type { DocumentLayout, PageLayout } from '../../layout/types.js';
import { sum } from '../../lists.js';

const MAX_TITLE_LETTERS = 80;
// A table has more numbers than a contents line or a picture of a chart.
const MIN_NUMBERS = 6;

const numbersOn = ({ tables, blocks }: PageLayout): number =>
  sum(tables.flatMap(({ rows }) => rows.map(({ cells }) => cells.filter(Boolean).length))) +
  sum(blocks.map(({ figures }) => figures.length));

function titlesOn({ tables, ladders = [], blocks }: PageLayout): string[] {
  const heads = [...tables, ...ladders].flatMap(({ corner, title }) => [corner, ...title.split('\n')]);
  const headings = blocks.filter(({ isHeading }) => isHeading).map(({ text }) => text);
  return [...heads, ...headings].filter((text) => text.length < MAX_TITLE_LETTERS);
}

const listOf = (kind: BreakdownKind): string => (kind === 'segment' ? 'operating_segments' : `breakdown_${kind}`);

export const usualTitleOf = (kind: BreakdownKind): string =>
  phrasesOf('usual_breakdown_titles').find((title) => says(title, listOf(kind))) ?? '';

/** The pages that have numbers and the title of a kind of breakdown, those with the most numbers first. */
export function pagesMentioning(kind: BreakdownKind, { pages }: DocumentLayout): number[] {
  return pages
    .filter((page) => titlesOn(page).some((title) => says(title, listOf(kind))) && numbersOn(page) >= MIN_NUMBERS)
    .sort((a, b) => numbersOn(b) - numbersOn(a))
    .map(({ number }) => number);
}
