import { randomUUID } from 'node:crypto';
import type { Services } from '../adapters/services.js';
import { targetsOf } from '../domain/backfill/range.js';
import { quarterLabel } from '../domain/periods.js';
import { previewDiscovery, searchFor } from '../steps/discover/discover.js';
import { companiesFor, type FetchOptions } from './fetch-options.js';
import { print, printJson, tell } from './output.js';

export async function discover(services: Services, names: string[], options: FetchOptions): Promise<void> {
  const runId = randomUUID();
  for (const company of await companiesFor(services, names, options)) {
    for (const target of targetsOf(options)) {
      const search = searchFor(services, runId, company, target);
      const leads = await previewDiscovery(search);
      for (const lead of leads) {
        if (options.json) printJson({ company: company.name, ...lead });
        else
          print(
            `${company.name} ${lead.period} by ${lead.method}: ${lead.url}\n  ${lead.skipped ? `would be skipped: ${lead.skipped}` : lead.why}`,
          );
      }
      if (leads.length === 0)
        tell(`${company.name} ${target ? quarterLabel(target) : 'latest'}: the rules find nothing to fetch.`);
      for (const note of search.notes) tell(`  ${note}`);
    }
  }
}
