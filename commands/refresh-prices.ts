import type { Services } from '../adapters/services.js';
import { refreshPrices } from '../functions/refresh-prices.js';
import { directWorkflow } from '../functions/run-directly.js';
import { tell } from './output.js';

/** Imports KVARTAL_PRICE_URLS, and tells what came of each. Returns false if any failed. */
export async function importPriceUrls(services: Services): Promise<boolean> {
  const results = await refreshPrices(directWorkflow(services));
  for (const { text } of results) tell(text);
  return results.every(({ isImported }) => isImported);
}
