import readline from 'node:readline/promises';
import { isUrl } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import type { RateImport, Replaced } from '../domain/prices/imports.js';
import { ORDINARY } from '../domain/prices/shares.js';
import { listImports, undoImport } from '../steps/companies/imports.js';
import { downloadPrices } from '../steps/companies/price-urls.js';
import {
  importPrices,
  listPrices,
  type PriceOptions,
  type PriceRange,
  removePrices,
} from '../steps/companies/prices.js';
import { importRates, refreshRates } from '../steps/companies/rates.js';
import { counted, print, printJson, printRows, tell } from './output.js';

interface Json {
  json?: boolean;
}

interface ImportFlags extends Json {
  dryRun?: boolean;
}

const MOST_NAMED = 30;

const inWords = ({ company, share_class, prices, from, to }: Replaced): string =>
  `${counted(prices, 'stored price')} of ${company}${share_class === ORDINARY ? '' : ` ${share_class}`}, from ${from} to ${to}`;

/** A person at a terminal is asked before anything stored is replaced. */
async function mayGoOn({ json }: Json, replaced: () => Promise<string[]>): Promise<boolean> {
  if (json || !process.stdin.isTTY) return true;
  const lines = await replaced();
  if (lines.length === 0) return true;
  for (const line of lines) tell(`It would replace ${line}.`);
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question('Go on? [y/N] ').finally(() => terminal.close());
  return /^[yj]/i.test(answer.trim());
}

function tellReplaced(lines: string[], isDryRun: boolean | undefined): void {
  for (const line of lines) tell(`It ${isDryRun ? 'would replace' : 'replaced'} ${line}.`);
  if (lines.length && !isDryRun) tell('`kvartal imports undo` takes that back.');
}

export async function importFile(services: Services, file: string, options: PriceOptions & ImportFlags): Promise<void> {
  const importWith = isUrl(file)
    ? await downloadPrices(services, file)
    : (own: PriceOptions) => importPrices(services, file, own);
  const run = (dry_run: boolean | undefined) => importWith({ ...options, dry_run });
  if (!options.dryRun && !(await mayGoOn(options, async () => (await run(true)).replaced.map(inWords))))
    return tell('Nothing was imported.');
  const result = await run(options.dryRun);
  if (options.json) return printJson(result);
  const { prices, companies, other_classes, skipped } = result;
  print(`${options.dryRun ? 'Would store' : 'Stored'} ${counted(prices, 'price')} of ${companies.join(', ')}.`);
  tellReplaced(result.replaced.map(inWords), options.dryRun);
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
  if (removed && !options.json) tell('`kvartal imports undo` takes that back.');
}

const replacedRates = ({ replaced }: RateImport): string[] =>
  replaced ? [`the rates of ${counted(replaced, 'stored day')}`] : [];

function printRates(result: RateImport, { json, dryRun }: ImportFlags): void {
  if (json) return printJson(result);
  print(
    `${dryRun ? 'Would store' : 'Stored'} the rates of ${counted(result.days, 'day')}, from ${result.from} to ${result.to}.`,
  );
  tellReplaced(replacedRates(result), dryRun);
}

export async function importRateFile(services: Services, file: string, options: ImportFlags): Promise<void> {
  const run = (dry_run = false) => importRates(services, file, { dry_run });
  if (!options.dryRun && !(await mayGoOn(options, async () => replacedRates(await run(true)))))
    return tell('Nothing was imported.');
  printRates(await run(options.dryRun), options);
}

export async function fetchRates(services: Services, options: Json): Promise<void> {
  printRates(await refreshRates(services), options);
}

export async function imports(services: Services, { json }: Json): Promise<void> {
  const all = await listImports(services);
  printRows(
    all,
    json,
    'Nothing has been imported.',
    all.map((own) => ({ ...own, id: own.id.slice(0, 8) })),
  );
}

export async function undo(services: Services, id: string | undefined, { json }: Json): Promise<void> {
  const undone = await undoImport(services, id);
  if (json) printJson(undone);
  else
    print(`Undid ${undone.kind === 'price_removal' ? 'the removal of prices of' : 'the import of'} ${undone.source}.`);
}
