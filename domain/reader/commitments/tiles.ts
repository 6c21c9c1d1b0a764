// The commitments of tiles, and of lists that set a limit beside a label with no header over it.
import type { ReadCommitment } from '../../commitments/types.js';
import { says } from '../../language/word-lists.js';
import type { PageLayout, Snippet } from '../../layout/types.js';
import { maxBy } from '../../lists.js';
import { quoteOfCells } from '../quotes.js';
import { amountsIn } from './amounts.js';
import { termsInCell } from './cells.js';
import { across, isOnLine, joined } from './grids.js';
import { sideOf } from './limits.js';
import { unknownWordsIn } from './names.js';
import { isOthers } from './prose.js';
import { headingOver } from './tables.js';
import type { CommitmentContext } from './types.js';
import { foldable, isFormer, kindAround, kindsIn } from './words.js';

const LARGE = 1.3;
const MAX_PRINT_RATIO = 0.87;
const MAX_LINE_LETTERS = 60;
const MAX_FIGURE_LETTERS = 28;
/** In ems of the small print. */
const MAX_GAP = 1.5;

/** A large figure with the small print above and below it, from the top. */
function tileAround(figure: Snippet, all: Snippet[], { bodySize }: PageLayout): Snippet[] {
  const small = all.filter(
    (one) =>
      one.size < Math.min(bodySize * LARGE, figure.size * MAX_PRINT_RATIO) &&
      one.text.length < MAX_LINE_LETTERS &&
      across(one, figure) > 0,
  );
  const large = all.filter(
    (one) => one !== figure && one.size === figure.size && /\d/.test(one.text) && across(one, figure) > 0,
  );
  const gap = (a: Snippet, b: Snippet) => Math.max(a.box[1] - b.box[3], b.box[1] - a.box[3]);
  const tile = [figure];
  for (const one of small.sort((a, b) => gap(a, figure) - gap(b, figure)))
    if (tile.some((own) => gap(own, one) < one.size * MAX_GAP)) tile.push(one);
  // Tiles that touch cannot be told apart.
  const touches = large.some((other) => tile.some((own) => own !== figure && gap(own, other) < own.size * MAX_GAP));
  return touches ? [] : tile.sort((a, b) => a.box[1] - b.box[1]);
}

function inTile(figure: Snippet, all: Snippet[], page: PageLayout, context: CommitmentContext): ReadCommitment[] {
  const tile = tileAround(figure, all, page);
  const print = tile.filter((one) => one !== figure);
  if (!print.length) return [];
  const heading = headingOver(joined(tile).box, Math.max(...print.map(({ size }) => size)), {
    ...page,
    blocks: page.blocks.filter(({ text }) => !amountsIn(foldable(text), context).length),
  });
  if (isOthers([heading], context)) return [];
  const amountsOf = ({ text }: Snippet) =>
    amountsIn(foldable(text), context).filter(({ unit }) => unit.dimension !== 'years' && unit.dimension !== 'months');
  const numbered = print.filter((one) => amountsOf(one).length);
  const label = print
    .filter((one) => !numbered.includes(one))
    .map(({ text }) => text)
    .join(' ');
  const read = (text: string, around: string[]) => {
    const kind = kindAround(around);
    if (!kind || kind === 'unclear') return [];
    return termsInCell({ kind, label, text, heads: ['', heading] }, context).map((terms) => ({
      ...terms,
      ...quoteOfCells(tile, page),
    }));
  };
  const promising = numbered.filter(({ text }) => kindsIn(text).length && !isFormer(text));
  if (promising.length) return promising.flatMap(({ text }) => read(text, [text]));

  const [amount] = amountsIn(foldable(figure.text), context);
  const isBounded = amount && (sideOf(amount) || amount.from !== amount.to);
  const hasOutcome = numbered.some(({ text }) => says(text, 'header_outcome'));
  const isCaptioned =
    kindsIn(label).length > 0 && !says(label, 'header_outcome') && !says(label, 'commitment_fulfilled');
  return isBounded || hasOutcome || isCaptioned ? read(figure.text, [label, heading]) : [];
}

/** "Soliditet   > 35 %" under a heading about targets, or "Soliditet   43 %   Mål: > 35 %". */
function inLine(limit: Snippet, all: Snippet[], page: PageLayout, context: CommitmentContext): ReadCommitment[] {
  const isLimit = ({ text }: Snippet) => {
    const [amount] = /\d/.test(text) && text.length < MAX_LINE_LETTERS ? amountsIn(foldable(text), context) : [];
    return amount && (sideOf(amount) || kindsIn(amount.lead).length) && !unknownWordsIn(amount.lead, context).length;
  };
  if (!/[<>≤≥]|^\p{L}/u.test(limit.text) || limit.text.length > MAX_FIGURE_LETTERS || !isLimit(limit)) return [];
  const line = all.filter((one) => isOnLine(limit, one)).sort((a, b) => a.box[0] - b.box[0]);
  const label = maxBy(
    line.filter((one) => one.box[2] < limit.box[0] && !/\d/.test(one.text)),
    ({ box }) => box[2],
  );
  const isNamed = kindsIn(limit.text).length > 0;
  if (!label || (!isNamed && line.filter(isLimit).length > 1)) return [];
  const heading = headingOver(limit.box, limit.size, page);
  const kind = kindAround([limit.text, label.text, heading]);
  if (!kind || kind === 'unclear' || isOthers([heading], context) || isFormer(heading)) return [];
  const printed = line.slice(line.indexOf(label), line.indexOf(limit) + 1);
  return termsInCell({ kind, label: label.text, text: limit.text, heads: ['', heading] }, context).map((terms) => ({
    ...terms,
    ...quoteOfCells(printed, page),
  }));
}

/** The commitments among the snippets that no table of commitments has taken. */
export function commitmentsInTiles(
  snippets: Snippet[],
  page: PageLayout,
  context: CommitmentContext,
): ReadCommitment[] {
  const isFigure = ({ size, text }: Snippet) =>
    size >= page.bodySize * LARGE && text.length <= MAX_FIGURE_LETTERS && amountsIn(foldable(text), context).length > 0;
  const figures = snippets.filter(isFigure);
  const inTiles = new Set(figures.flatMap((figure) => tileAround(figure, snippets, page)));
  const others = snippets.filter((one) => !inTiles.has(one));
  return [
    ...figures.flatMap((figure) => inTile(figure, snippets, page, context)),
    ...others.flatMap((one) => inLine(one, others, page, context)),
  ];
}
