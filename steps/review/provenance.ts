// What stands behind a figure besides the reports: an imported price's file, and the rate that it is converted at.
import type { Services } from '../../adapters/services.js';
import { currencyCode, inCurrency } from '../../domain/figures/currency.js';
import type { Evidence } from '../../domain/figures/evidence.js';
import { importedFrom } from '../companies/imports.js';
import { converterTo } from '../figures/currency.js';

/** With a `currency`, the evidence's cell is converted as the table that it was opened from shows it. */
export async function withProvenance(services: Services, evidence: Evidence, currency?: string): Promise<Evidence> {
  const [sql, { fact, cell, price }, to] = [await services.db(), evidence, currencyCode(currency)];
  const day = fact?.price_date;
  const isImported = day && !(price && price.value !== null && price.source);
  return {
    ...evidence,
    cell: cell && to && fact?.currency ? inCurrency(cell, await converterTo(sql, to, [fact.currency])) : cell,
    // What a report prints for its period's end is no rival of a day's price.
    candidates: day ? [] : evidence.candidates,
    imported: isImported ? ((await importedFrom(sql, evidence.company_id, day)) ?? { file: null, line: null }) : null,
  };
}
