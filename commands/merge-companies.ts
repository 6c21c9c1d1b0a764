import type { Services } from '../adapters/services.js';
import { mergeCompanies } from '../steps/companies/merge.js';
import { print } from './output.js';

export async function merge(services: Services, name: string, into: string): Promise<void> {
  const { merged, company, reports } = await mergeCompanies(services, name, into);
  print(
    `${merged.name} is now a former name of ${company.name}, which got its ${reports} ${reports === 1 ? 'report' : 'reports'}.`,
  );
}
