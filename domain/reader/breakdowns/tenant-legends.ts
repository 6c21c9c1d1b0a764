// Tenants that are listed as text, such as "1. Nordfrakt, 18%". Nothing adds up here, so their ranks must run unbroken.
import { parseNumber } from '../../language/numbers.js';
import { says } from '../../language/word-lists.js';
import type { Block, PageLayout } from '../../layout/types.js';
import { groupBy } from '../../lists.js';
import { matchesIn } from '../../text.js';
import type { ReportContext } from '../context.js';
import type { Division } from './types.js';

const MIN_TENANTS = 5;
const ENTRY = /(?<![\d.,])(\d\d?)\. ([^%]{2,60}?),? (\d\d?(?:[.,]\d)?) ?%/dg;

function entriesOf({ text, figures, box }: Block) {
  return matchesIn(text, ENTRY).map((match) => {
    const [, rank, name, share] = match;
    const [start, end] = [match.indices![3]![0], match.index + match[0].length];
    const figure = figures.find(([offset]) => offset === start)?.[1];
    const cell = { text: text.slice(start, end), box: figure ?? box, number: parseNumber(share!)!, unit: {} };
    return { rank: Number(rank), name: name!, cell };
  });
}

/** The ranked list of tenants under a heading of a page, if it has one. */
export function tenantLegendsOn(page: PageLayout, { period }: ReportContext): Division[] {
  // A numbered entry may itself have been taken for a heading.
  const titleOf = ({ headings }: Block) => headings.find((heading) => !heading.includes('%')) ?? '';
  const isOfTenants = (title: string) =>
    says(title, 'breakdown_tenant') && !says(title, 'tenant_look_alike') && !says(title, 'column_count');
  const blocks = page.blocks.filter((block) => block.text.includes('%') && isOfTenants(titleOf(block)));
  return [...groupBy(blocks, titleOf)].flatMap(([label, own]): Division | [] => {
    const entries = own.flatMap(entriesOf).sort((a, b) => a.rank - b.rank);
    const cells = entries.map(({ cell }) => cell);
    const isRanked = entries.every(
      ({ rank, name, cell }, at) =>
        rank === at + 1 &&
        (at === 0 || cell.number.value <= cells[at - 1]!.number.value || says(name, 'member_remainder')),
    );
    if (entries.length < MIN_TENANTS || !isRanked) return [];
    return {
      ...{ breakdown: 'tenant', sheet: { page }, cells, label, metric: 'share_of_rent', end: period.end },
      members: entries.map(({ name }, at) => ({ name, at })),
      ...{ spans: [{ basis: 'instant' }], scale: 1, currency: null, isSummed: false },
    };
  });
}
