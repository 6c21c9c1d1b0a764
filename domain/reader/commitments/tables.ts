// The commitments of tables.
import type { CommitmentKind, ReadCommitment } from '../../commitments/types.js';
import { MONTH_LISTS } from '../../language/period-rules.js';
import { says } from '../../language/word-lists.js';
import { union } from '../../layout/geometry.js';
import type { Box, PageLayout } from '../../layout/types.js';
import { maxBy } from '../../lists.js';
import { quoteOfCells } from '../quotes.js';
import { amountsIn } from './amounts.js';
import { termsInCell } from './cells.js';
import type { Grid } from './grids.js';
import { unknownWordsIn } from './names.js';
import { isOthers } from './prose.js';
import { limitsIn } from './targets.js';
import type { CommitmentContext, Terms } from './types.js';
import { foldable, isFormer, kindAround, kindsIn, saysAny, withoutAll } from './words.js';

/** The nearest heading over a place, set larger than the text there. */
export function headingOver([, top, right]: Box, size: number, { blocks }: PageLayout): string {
  const above = blocks.filter(
    (block) => block.isHeading && block.size > size * 1.05 && block.box[3] <= top + 1 && block.box[0] < right,
  );
  return maxBy(above, ({ box }) => box[3] + box[0] / 100)?.text ?? '';
}

function kindOfColumn(header: string, around: string[], context: CommitmentContext): CommitmentKind | undefined {
  if (isFormer(header) || says(header, 'header_outcome') || says(header, 'commitment_fulfilled')) return undefined;
  const [named, other] = kindsIn(header);
  if (named) return other ? undefined : named;
  if (unknownWordsIn(withoutAll(header, ['commitment_covenant_column', 'commitment_limit_column']), context).length)
    return undefined;
  const kind = kindAround(around);
  if (says(header, 'commitment_covenant_column')) return kind === 'target' && around.length ? 'target' : 'covenant';
  return says(header, 'commitment_limit_column') && kind !== 'unclear' ? kind : undefined;
}

/** The commitments of a table that has a column for them. One line may give several. */
export function commitmentsInGrid(
  { corner, headers, rows }: Grid,
  page: PageLayout,
  context: CommitmentContext,
): ReadCommitment[] {
  const heading = headingOver(union(headers.map(({ box }) => box)), headers[0]!.size, page);
  if (isOthers([heading], context) || isOthers([corner], context)) return [];
  const texts = headers.map(({ text }) => text);
  // Beside a column of the company's own targets, "Requirement" is the lenders'.
  const around = texts.some((text) => says(text, 'commitment_target')) ? [] : [corner, heading];
  const guided = texts.filter((text) => says(text, 'commitment_guidance'));
  const isEarlier = (text: string) =>
    guided.length > 0 &&
    (isFormer(text) ||
      (guided.length > 1 &&
        guided.includes(text) &&
        saysAny(text, [...MONTH_LISTS]) &&
        !says(text, 'commitment_current')));
  const kinds = texts.map((text) => (isEarlier(text) ? undefined : kindOfColumn(text, around, context)));
  return rows.flatMap(({ label, cells }) => {
    const earlier = cells[texts.findIndex(isEarlier)]?.text;
    const printed = [label, ...cells.filter((cell) => cell !== undefined).sort((a, b) => a.box[0] - b.box[0])];
    return cells.flatMap((cell, at) => {
      const kind = kinds[at];
      if (!cell || !kind) return [];
      const heads = [texts[at]!, corner, heading];
      return termsInCell({ kind, label: label.text, text: cell.text, heads, earlier }, context).map((terms) => ({
        ...terms,
        ...quoteOfCells(printed, page),
      }));
    });
  });
}

/** "Soliditet, % (mål: minst 35)", or "Soliditet om minst 35 %" under the corner "Mål". */
function termsInLabel(label: string, corner: string, context: CommitmentContext): Terms[] {
  const [, name = '', text = ''] = /^([^()]+)\(([^()]*\d[^()]*)\)/.exec(label) ?? [];
  const kind = kindAround([text, corner]);
  if (kind !== 'target' && kind !== 'covenant') return [];
  if (kindsIn(text).length) return termsInCell({ kind, label: name.trim(), text, heads: [] }, context);
  const isOneLimit = !isFormer(corner) && amountsIn(foldable(label), context).length === 1;
  return isOneLimit ? limitsIn(foldable(label), { kind }, context) : [];
}

/** The commitments that stand in the labels of rows of outcomes. `isRead` tells the rows that had a column for them. */
export function commitmentsInLabels(
  page: PageLayout,
  isRead: (box: Box) => boolean,
  context: CommitmentContext,
): ReadCommitment[] {
  return page.tables.flatMap(({ rows, headings, corner, box }) =>
    rows.flatMap(({ label, cells }) => {
      const found = /\d/.test(label) ? termsInLabel(label, corner, context) : [];
      const printed = cells.filter((cell) => cell !== null);
      if (!found.length || !printed.length || isRead(printed[0]!.box) || isOthers(headings, context)) return [];
      const [, top, right, bottom] = union(printed.map((cell) => cell.box));
      const place = quoteOfCells([{ text: label, box: [box[0], top, right, bottom] }, ...printed], page);
      return found.map((terms) => ({ ...terms, ...place }));
    }),
  );
}
