// What to write into a workbook for one period, and what to leave.
import { maxBy, sum } from '../lists.js';
import { agree, decimalsOf } from './fit.js';
import { type Link, linkRow, type Offer } from './link.js';
import { type ModelRow, typedIn } from './model-rows.js';
import { printingsFor, type Source } from './sources.js';
import type { Cited, Difference, Left, Update } from './types.js';
import { type CellEdit, cellName } from './workbook.js';

export interface Plan extends Pick<Update, 'written' | 'carried' | 'left' | 'differences'> {
  edits: CellEdit[];
  /** What stood in the written cells, in base units and with the reports' sign. */
  estimates: { offer: Offer; label: string; value: number }[];
}

type Found = Extract<Link, { offer: Offer }>;

/** Text such as "n.a." only holds a place. Longer text is someone's note. */
const LONGEST_PLACEHOLDER = 4;

const isFound = (link: Link): link is Found => 'offer' in link;
const exactly = (value: number): number => Number(value.toPrecision(12));
const placeOf = ({ sheet, row, label }: ModelRow, column: number) => ({ cell: cellName(sheet, row, column), label });

function citedOf({ printing }: Offer): Cited {
  const { fact_id, label, origin, report_id, page, box } = printing.fact;
  return { fact_id, label, origin, report_id, page, box };
}

/** A row that is always typed as a sum, such as =412+38, may be the sum of two printed rows. */
function linkTerms(row: ModelRow, sources: Source[]): Found[] | undefined {
  const count = row.history.at(-1)?.terms?.length ?? 0;
  if (count < 2 || row.history.some(({ terms }) => terms?.length !== count)) return undefined;
  const links = Array.from({ length: count }, (_, at) =>
    linkRow({ ...row, history: row.history.map((own) => ({ ...own, value: own.terms![at]! })) }, sources),
  );
  return links.every(isFound) ? links : undefined;
}

function differencesIn(row: ModelRow, { agreeing }: Found): Difference[] {
  const step = 10 ** -decimalsOf(row.history);
  const byCell = new Map<number, Difference>();
  for (const { source, way, factor, matched, missed } of agreeing) {
    const note = (because: Difference['because'], column: number, typed: number, value: number) =>
      byCell.set(column, { ...placeOf(row, column), because, typed, reported: exactly(value / factor) });
    for (const { typed, printing } of missed) note('typo', typed.column, typed.value, printing.value);
    for (const typed of matched) {
      const latest = maxBy(printingsFor(source, way, typed), ({ printedFor }) => printedFor)!;
      if (!agree(typed.value, latest.value / factor, step, latest.step / Math.abs(factor)))
        note('restated', typed.column, typed.value, latest.value);
    }
  }
  return [...byCell.values()];
}

function leftOf(row: ModelRow, { because, candidates }: Exclude<Link, Found>): Left {
  return {
    ...placeOf(row, row.due.column),
    because,
    candidates: candidates.map(({ source: { key, label, table }, value = null }) => ({ key, label, table, value })),
  };
}

function write(plan: Plan, row: ModelRow, links: Found[]): void {
  const [{ sheet, cell, due, label }, offers] = [row, links.map(({ offer }) => offer)];
  const [offer, ...further] = offers as [Offer, ...Offer[]];
  const value = exactly(sum(offers.map((own) => own.value)));
  if (further.length === 0) plan.differences.push(...differencesIn(row, links[0]!));
  // The outcome is already there, as when a workbook is updated twice.
  if (typedIn(cell)?.value === value)
    return void plan.left.push(leftOf(row, { because: 'already_there', candidates: [] }));

  const estimate = typedIn(cell)?.value ?? (typeof cell?.value === 'number' ? cell.value : null);
  const formula = offers
    .map((own) => own.value)
    .join('+')
    .replaceAll('+-', '-');
  const content = further.length ? { formula } : { value };
  plan.edits.push({ sheet, row: row.row, column: due.column, content, styleFrom: row.like });
  plan.written.push({
    ...{ ...placeOf(row, due.column), value, estimate, is_percent: Boolean(cell?.format?.includes('%')) },
    ...{ key: offer.source.key, basis: offer.printing.basis, source: citedOf(offer), added: further.map(citedOf) },
  });
  if (estimate !== null && further.length === 0)
    plan.estimates.push({ offer, label, value: exactly(estimate * offer.factor) });
}

/** `chosen` holds people's choices by the rows' keys. */
export function planUpdate(rows: ModelRow[], sources: Source[], chosen: Map<string, string | null>): Plan {
  const plan: Plan = { written: [], carried: [], left: [], differences: [], edits: [], estimates: [] };
  for (const row of rows) {
    const { sheet, cell, due, formula } = row;
    const choice = chosen.get(row.key);
    const leave = (link: Exclude<Link, Found>) => plan.left.push(leftOf(row, link));
    if (
      cell?.isFixed ||
      (typeof cell?.value === 'string' && !cell.formula && cell.value.trim().length > LONGEST_PLACEHOLDER)
    ) {
      leave({ because: 'cannot_be_written', candidates: [] });
    } else if (formula) {
      plan.edits.push({ sheet, row: row.row, column: due.column, content: { formula }, styleFrom: row.like });
      plan.carried.push({ ...placeOf(row, due.column), formula });
    } else {
      const link = linkRow(row, sources, choice ?? undefined);
      const terms = isFound(link) || link.because !== 'no_match' ? undefined : linkTerms(row, sources);
      if (choice === null)
        leave({ because: 'left_by_choice', candidates: isFound(link) ? [link.offer] : link.candidates });
      else if (isFound(link)) write(plan, row, [link]);
      else if (terms) write(plan, row, terms);
      else leave(link);
    }
  }
  // A row has two cells due where the quarter stands beside the year so far.
  return { ...plan, differences: [...new Map(plan.differences.map((own) => [own.cell, own])).values()] };
}
