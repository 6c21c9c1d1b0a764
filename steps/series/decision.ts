import { randomUUID } from 'node:crypto';
import type { Services } from '../../adapters/services.js';
import { UsageError } from '../../domain/errors.js';
import { type FactKey, slotOf } from '../../domain/figures/fact-id.js';
import { measureOfSeries } from '../../domain/figures/printed-rows.js';
import { parseTypedValue, typedAs } from '../../domain/input/typed-values.js';
import type { Correction } from '../../domain/mart/types.js';
import { printedFigure } from './evidence.js';

interface RowDecision extends Pick<Correction, 'action'> {
  value?: string;
  reason?: string;
}

/** The row of raw.decisions for a printed row's figure. It holds on to the cell, since a series' id may change. */
export async function seriesDecision(services: Services, asked: FactKey, decision: RowDecision) {
  const { action, value: text = '', reason = '' } = decision;
  if (action !== 'set' && action !== 'not_reported')
    throw new UsageError("A printed row's figure takes a value, or is marked as not reported.");
  const { key, fact } = await printedFigure(services, asked);
  // A number of no known unit may have decimals, as a multiple may, and no row's sign is turned.
  const unit = fact.unit === 'other' ? 'multiple' : fact.unit;
  const rules = { ...typedAs({ ...measureOfSeries(fact), unit }, services.catalogue.metrics, false), traits: [] };
  const typed = action === 'set' ? parseTypedValue(text, rules) : undefined;
  if (typed?.currency && fact.currency && typed.currency !== fact.currency)
    throw new UsageError(`The row is in ${fact.currency}. Give its value in that currency.`);
  const id = randomUUID();
  const row = {
    ...{ id, decision_id: id, ...slotOf(key), series_id: key.metric, ...key.cell!, action, reason },
    ...{ months: fact.months, label: fact.label, currency: fact.currency },
    ...{ value: typed?.value ?? null, printed: typed ? text : null },
  };
  return { key, rows: [row] };
}
