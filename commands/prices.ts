import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import {
  importPrices,
  listPrices,
  type PriceOptions,
  type PriceRange,
  removePrices,
} from '../steps/companies/prices.js';
import { importRates, type RateImport, refreshRates } from '../steps/companies/rates.js';
import { print, printJson, printRows, tell } from './output.js';

interface Json {
  json?: boolean;
}

const MOST_NAMED = 30;

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

export async function importFile(services: Services, file: string, options: PriceOptions & Json): Promise<void> {
  const result = await importPrices(services, file, options);
  if (options.json) return printJson(result);
  const { prices, companies, other_classes, skipped } = result;
  print(`Stored ${counted(prices, 'price')} of ${companies.join(', ')}.`);
  if (other_classes.length) tell(`Kept under their own class: ${other_classes.join(', ')}.`);
  if (skipped.length) tell(`Skipped ${counted(skipped.length, 'share')}: ${skipped.slice(0, MOST_NAMED).join(', ')}.`);
}

export async function list(services: Services, company: string | undefined, options: PriceRange & Json): Promise<void> {
  printRows(await listPrices(services, { company, ...options }), options.json, 'There are no such imported prices.');
}

export async function remove(
  services: Services,
  name: string | undefined,
  options: PriceRange & Json & { all?: boolean },
): Promise<void> {
  const company = name ?? options.company;
  if (!company) throw new UsageError('Name the company whose prices are to be removed.');
  if (!(options.all ?? options.date ?? options.from ?? options.to ?? options.class))
    throw new UsageError('Say which prices: --date, --from, --to, --class or --all.');
  const removed = await removePrices(services, { ...options, company });
  if (options.json) printJson({ removed });
  else print(`Removed ${counted(removed, 'price')}.`);
}

function printRates(result: RateImport, { json }: Json): void {
  if (json) printJson(result);
  else print(`Stored the rates of ${counted(result.days, 'day')}, from ${result.from} to ${result.to}.`);
}

export async function importRateFile(services: Services, file: string, options: Json): Promise<void> {
  printRates(await importRates(services, file), options);
}

export async function fetchRates(services: Services, options: Json): Promise<void> {
  printRates(await refreshRates(services), options);
}
