// The figure that an evidence key opens, and the facts that it was worked out from.
import type { Sql } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { type Cell, type EvidenceKey, type Figure, isFigure, noteOn } from '../../domain/figures/cell.js';
import { LATEST, queryFor } from '../../domain/figures/query.js';
import { ENTERPRISE_VALUE, isCreditMeasure, restsOnPrice, SHARE_PRICE } from '../../domain/mart/measures.js';
import type { Fact, Slot } from '../../domain/mart/types.js';
import { quarterLabel } from '../../domain/periods.js';
import { freshMarts } from '../mart/fresh.js';
import { creditInputs } from './credit.js';
import { figuresFor, measureOf } from './figures.js';
import { loadFigures } from './load.js';
import type { PriceInput } from '../../domain/figures/priced.js';
import { figureAt, loadPriceOn } from './prices.js';

export interface Sources {
  cell: Cell | null;
  /** The cell's row of marts.metric_facts, or the cell in that shape. */
  fact: Fact | null;
  inputs: Fact[];
  price: Figure | null;
}

/** The rows of marts.metric_facts at some slots, in their order. */
export async function factsAt(sql: Sql, slots: Slot[]): Promise<Fact[]> {
  const column = (name: keyof Slot) => slots.map((slot) => slot[name]);
  return [
    ...(await sql<Fact[]>`
      select facts.* from marts.metric_facts as facts
      join unnest(${column('company_id')}::text[], ${column('period_end')}::date[], ${column('metric')}::text[], ${column('basis')}::text[])
        with ordinality as slots (company_id, period_end, metric, basis, place) using (company_id, period_end, metric, basis)
      order by place`),
  ];
}

/** A figure that has no row of marts.metric_facts, in the shape of one. */
function asFact(figure: Figure, derived_from: Fact['derived_from'], price: Figure | null): Fact {
  const { company_id, company, period_end, metric, basis, value, currency, origin, flags } = figure;
  const traded = price && (noteOn(price, 'split_adjusted')?.as_printed ?? price.value);
  return {
    ...{ company_id, company, period_end, quarter: quarterLabel(period_end), metric, basis, currency, origin, flags },
    value: noteOn(figure, 'split_adjusted')?.as_printed ?? value,
    split_adjusted_value: value,
    label: price && `Share price ${figure.price_date}`,
    printed: price && `${traded} ${price.currency}`,
    ...{ report_id: null, report: null, page: null, box: null, tier: null, confidence: null, proof: null },
    ...{ definition: null, citation: null, derived_from, derived_yoy_change: null, derived_yoy_change_pct: null },
  };
}

async function cellAt(services: Services, { company_id, period_end, metric, basis, months }: EvidenceKey) {
  const span = { months: basis === 'r12' ? 12 : basis === 'quarter' ? (months ?? 3) : null, to_date: basis === 'ytd' };
  const periods = [{ ...LATEST, ...span, end: period_end }];
  return (await figuresFor(services, queryFor({ measures: [metric], companies: [company_id], periods }))).cells[0]!;
}

/** The printed rows that an enterprise value adds, as amounts. A class of shares stands at its price. */
function addedRows(from: PriceInput[]): Fact['derived_from'] {
  return from.map((input) => {
    const price = from.find(
      ({ share_class, report_id }) => share_class && share_class === input.share_class && !report_id,
    );
    if (!input.report_id || !price) return input;
    return { ...input, label: `${input.label}: ${input.value} × ${price.value}`, value: input.value! * price.value! };
  });
}

async function pricedSources(services: Services, sql: Sql, key: EvidenceKey, day: string): Promise<Sources> {
  const row = await loadPriceOn(sql, services.catalogue.reasons, key.company_id, day);
  if (!row) return { cell: null, fact: null, inputs: [], price: null };
  const figures = await loadFigures(sql, [key.company_id], [SHARE_PRICE], day);
  const at = (metric: string) => figureAt(row, { measure: measureOf(services, metric), figures });
  const [cell, price] = [at(key.metric), at(SHARE_PRICE)!];
  const shownPrice = key.metric === SHARE_PRICE ? null : { ...price, price_date: day };
  if (!cell) {
    const gap = { ...key, company: row.company, months: null, price_date: day, because: row.whyNo(key.metric) };
    return { cell: { ...gap, value: null, missing: 'no_input' }, fact: null, inputs: [], price: shownPrice };
  }
  const from = row.derived_from?.[key.metric] ?? [];
  const facts = from.filter(({ report_id, share_class }) => !report_id && !share_class);
  const inputs = await factsAt(
    sql,
    facts.map((input) => ({ ...input, company_id: key.company_id })),
  );
  const isSum = key.metric === ENTERPRISE_VALUE;
  // A ratio's evidence cannot list amounts as its rows, so it points to the sum that has them.
  if (!isSum && facts.length < from.length)
    inputs.push(Object.assign(asFact(at(ENTERPRISE_VALUE)!, null, price), { price_date: day }));
  return { cell, fact: asFact(cell, isSum ? addedRows(from) : facts, price), inputs, price: shownPrice };
}

export async function sourcesOf(services: Services, key: EvidenceKey): Promise<Sources> {
  const sql = await freshMarts(services);
  const cell = await cellAt(services, key);
  const day = key.price_date ?? cell.price_date;
  if (day && restsOnPrice(measureOf(services, key.metric)) && (key.price_date || key.metric !== SHARE_PRICE))
    return pricedSources(services, sql, key, day);
  if (isFigure(cell) && cell.parts) {
    const from = cell.parts.map(({ metric, basis, period_end }) => ({ metric, basis, period_end }));
    return { cell, fact: asFact(cell, from, null), inputs: await factsAt(sql, cell.parts), price: null };
  }
  const isCredit = isFigure(cell) && isCreditMeasure(measureOf(services, key.metric));
  const [fact = null] = isCredit ? [asFact(cell, await creditInputs(sql, key), null)] : await factsAt(sql, [key]);
  const from = (fact?.derived_from ?? []).filter(({ report_id }) => !report_id);
  const isOfSlot = !isFigure(cell) || (fact !== null && !cell.price_date);
  const inputs = await factsAt(
    sql,
    from.map((input) => ({ ...key, ...input })),
  );
  return { cell: isOfSlot ? cell : null, fact, inputs, price: null };
}
