// The figure that a key opens, and the facts that it was worked out from.
import type { BreakdownTable } from '../../domain/figures/breakdown.js';
import { type Cell, type Figure, isFigure } from '../../domain/figures/cell.js';
import { type FactKey, factIdOf } from '../../domain/figures/fact-id.js';
import { factOfSum, inputKeysOf, withClassesPriced } from '../../domain/figures/inputs.js';
import { LATEST, type Query, queryFor } from '../../domain/figures/query.js';
import { cellOf, finished, type StoredFact } from '../../domain/figures/stored.js';
import { unique } from '../../domain/lists.js';
import { isCreditMeasure, isValuation, SHARE_PRICE } from '../../domain/mart/measures.js';
import type { Fact, Input } from '../../domain/mart/types.js';
import type { Mart } from '../mart/open.js';
import { breakdownsIn } from './breakdowns.js';
import { explainedFiguresIn, measureOf } from './figures.js';
import { factsAt, loadFacts } from './load.js';

/** Where a key's figure is shown. */
interface Shown {
  cell: Cell | null;
  /** The share price that a valuation rests on. */
  price: Figure | null;
  /** The table that a member stands in. */
  table: BreakdownTable | null;
}

export interface Sources extends Shown {
  fact: Fact | null;
  inputs: Fact[];
}

const NOWHERE: Shown = { cell: null, price: null, table: null };

function queryAt({ company_id, period_end, metric, basis, months }: FactKey): Query {
  const span = { months: basis === 'r12' ? 12 : basis === 'quarter' ? (months ?? 3) : null, to_date: basis === 'ytd' };
  return queryFor({ measures: [metric], companies: [company_id], periods: [{ ...LATEST, ...span, end: period_end }] });
}

async function memberAt(mart: Mart, key: FactKey): Promise<Shown> {
  const { tables } = await breakdownsIn(mart, { ...queryAt(key), breakdown: { kind: key.breakdown!, member: null } });
  const isOwn = ({ member_key, split }: FactKey) => member_key === key.member_key && split === (key.split ?? split);
  const table = tables.find(({ members }) => members.some(isOwn)) ?? null;
  return { ...NOWHERE, table, cell: table?.members.find(isOwn) ?? null };
}

async function pricedAt(mart: Mart, key: FactKey, day: string): Promise<Shown> {
  const own = { ...key, price_date: day };
  const imported = { ...own, metric: SHARE_PRICE };
  const printed = { ...imported, price_date: undefined, period_end: day };
  const facts = await factsAt<StoredFact>(mart, [own, imported, printed]);
  const cellAt = (at: FactKey) => {
    const fact = facts.get(factIdOf(at));
    const cell = fact && finished(cellOf(fact, mart.catalogue.reasons));
    return cell && !isFigure(cell) ? { ...cell, period_end: key.period_end } : (cell ?? null);
  };
  const price = cellAt(imported) ?? cellAt(printed);
  if (!price || !isFigure(price)) return NOWHERE;
  return key.metric === SHARE_PRICE
    ? { ...NOWHERE, cell: price }
    : { ...NOWHERE, cell: cellAt(own), price: { ...price, price_date: day } };
}

async function shownAt(mart: Mart, key: FactKey): Promise<Shown> {
  if (key.breakdown) return memberAt(mart, key);
  const measure = measureOf(mart, key.metric);
  if (key.price_date && (isValuation(measure) || key.metric === SHARE_PRICE))
    return pricedAt(mart, key, key.price_date);
  const cell = (await explainedFiguresIn(mart, [{ query: queryAt(key) }]))[0]!.cells[0]!;
  if (cell.price_date && isValuation(measure)) return pricedAt(mart, key, cell.price_date);
  // The key's own slot is what can be corrected, so an imported price or another span does not stand in for it.
  const standsIn = isFigure(cell) && (cell.price_date ?? cell.notes.some(({ code }) => code === 'other_span'));
  return standsIn ? NOWHERE : { ...NOWHERE, cell };
}

/** The facts of some figures, in their order. */
export async function factsOf(mart: Mart, figures: Figure[]): Promise<(Fact | undefined)[]> {
  const stored = await factsAt(mart, figures);
  return figures.map((figure) => (figure.parts ? factOfSum(figure) : stored.get(figure.fact_id)));
}

/** For each fact, the facts that it was worked out from. */
export async function inputsOf(mart: Mart, facts: Fact[]): Promise<Fact[][]> {
  const keys = facts.map(inputKeysOf);
  const found = await factsAt(mart, keys.flat());
  return keys.map((own) => own.flatMap((key) => found.get(factIdOf(key)) ?? []));
}

/** The printed rows behind a credit measure are members of a ladder. They get their ids, by which they are corrected. */
async function withMemberIds(mart: Mart, fact: Fact): Promise<Fact> {
  const rows = (fact.derived_from ?? []).filter(({ report_id }) => report_id);
  if (rows.length === 0 || !isCreditMeasure(measureOf(mart, fact.metric))) return fact;
  const need = {
    company_id: fact.company_id,
    metrics: unique(rows.map(({ metric }) => metric)),
    days: [fact.period_end],
  };
  const members = await loadFacts<Fact>(mart, 'member', [need]);
  const idOf = (row: Input) =>
    members.find(({ page, box }) => page === row.page && box?.join() === row.box?.join())?.fact_id;
  return {
    ...fact,
    derived_from: fact.derived_from!.map((row) => (rows.includes(row) ? { ...row, fact_id: idOf(row) } : row)),
  };
}

export async function sourcesOf(mart: Mart, key: FactKey): Promise<Sources> {
  const shown = await shownAt(mart, key);
  const [fact] = shown.cell && isFigure(shown.cell) ? await factsOf(mart, [shown.cell]) : [];
  if (!fact) return { ...shown, fact: null, inputs: [] };
  const [inputs] = await inputsOf(mart, [fact]);
  return { ...shown, fact: await withMemberIds(mart, withClassesPriced(fact)), inputs: inputs! };
}
