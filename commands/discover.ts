import { randomUUID } from 'node:crypto';
import type { Services } from '../adapters/services.js';
import { targetsOf } from '../domain/backfill/range.js';
import type { Company } from '../domain/companies.js';
import { quarterLabel } from '../domain/periods.js';
import { previewDiscovery, searchFor } from '../steps/discover/discover.js';
import { recording } from '../steps/discover/record.js';
import { companiesFor, type FetchOptions } from './fetch-options.js';
import { print, printJson, tell } from './output.js';

async function show(services: Services, companies: Company[], options: FetchOptions): Promise<void> {
  const runId = randomUUID();
  for (const company of companies) {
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
      const why = search.outages.length ? 'a source could not be read' : 'the rules find nothing to fetch';
      if (leads.length === 0) tell(`${company.name} ${target ? quarterLabel(target) : 'latest'}: ${why}.`);
      for (const note of search.notes) tell(`  ${note}`);
    }
  }
}

export async function discover(
  services: Services,
  names: string[],
  options: FetchOptions & { record?: string },
): Promise<void> {
  const companies = await companiesFor(services, names, options);
  if (options.record === undefined) return show(services, companies, options);
  await recording(services, options.record, companies, () => show(services, companies, options));
  tell(`What was asked and answered is in ${options.record}.`);
}
