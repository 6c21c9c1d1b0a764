import type { Services } from '../adapters/services.js';
import { formatValue } from '../domain/display/format.js';
import { UsageError } from '../domain/errors.js';
import { measuresOf } from '../domain/mart/measures.js';
import { importEstimates, type ImportOptions } from '../steps/estimates/import.js';
import { type EstimateFilter, listEstimates, removeEstimates } from '../steps/estimates/list.js';
import { counted, print, printJson, printRows, tell } from './output.js';

interface Json {
  json?: boolean;
}

export async function importFile(
  services: Services,
  file: string,
  { json, skipUnknown, ...options }: ImportOptions & Json & { skipUnknown?: boolean },
): Promise<void> {
  const result = await importEstimates(services, file, { ...options, skip_unknown: skipUnknown });
  if (json) return printJson(result);
  const { estimates, companies, quarters, sources, skipped_rows, skipped_columns } = result;
  print(
    `Stored ${counted(estimates, 'estimate')} of ${companies.join(', ')} for ${quarters.join(', ')}, from ${sources.join(', ')}.`,
  );
  if (skipped_rows.length) tell(`Rows left out: ${skipped_rows.join('; ')}.`);
  if (skipped_columns.length) tell(`Columns left out: ${skipped_columns.join('; ')}.`);
}

export async function list(
  services: Services,
  company: string | undefined,
  options: EstimateFilter & Json,
): Promise<void> {
  const estimates = await listEstimates(services, { company, ...options });
  const measures = measuresOf(services.catalogue);
  const forPeople = estimates.map(({ company, quarter, source, metric, label, basis, value, currency, made_on }) => {
    const measure = measures.find(({ key }) => key === metric);
    const estimate = formatValue(value, measure?.unit ?? 'count', currency);
    return { company, quarter, source, metric: measure ? metric : (label ?? metric), basis, estimate, made_on };
  });
  printRows(estimates, options.json, 'There are no such estimates.', forPeople);
}

export async function remove(
  services: Services,
  name: string | undefined,
  options: EstimateFilter & Json & { all?: boolean },
): Promise<void> {
  const company = name ?? options.company;
  if (!company) throw new UsageError('Name the company whose estimates are to be removed.');
  if (!(options.all ?? options.period ?? options.source ?? options.metric))
    throw new UsageError('Say which estimates: --period, --source, --metric or --all.');
  const removed = await removeEstimates(services, { ...options, company });
  if (options.json) printJson({ removed });
  else print(`Removed ${counted(removed, 'estimate')}.`);
}
