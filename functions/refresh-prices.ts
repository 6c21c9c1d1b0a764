import { importListedPrices, type ListedImport } from '../steps/companies/price-urls.js';
import type { Workflow } from './step-tools.js';

/** Imports each of KVARTAL_PRICE_URLS in a step of its own. One that fails is tried again by the next refresh. */
export async function refreshPrices({ services, step }: Workflow): Promise<ListedImport[]> {
  const results = [];
  for (const listed of services.settings.KVARTAL_PRICE_URLS)
    results.push(await step.run(`import ${listed.name}`, () => importListedPrices(services, listed)));
  return results;
}
