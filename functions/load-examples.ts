import fs from 'node:fs/promises';
import { packagePath } from '../adapters/paths.js';
import type { Services } from '../adapters/services.js';
import { KvartalError } from '../domain/errors.js';
import type { ExamplesHeld } from '../domain/examples.js';
import { importPrices } from '../steps/companies/prices.js';
import { examplesHeld, markAsExample } from '../steps/examples/marks.js';
import { storeFile } from '../steps/read/files.js';
import { unpaid } from '../steps/terms/taught-labels.js';
import { extractDirectly } from './run-directly.js';

const PRICES = 'fictional-prices.csv';

/** A file that the user has already added is theirs, and is not marked. */
async function loadReport(services: Services, source: string): Promise<void> {
  const sql = await services.db();
  const file = await storeFile(services, await fs.readFile(packagePath('examples', source)));
  const { count: isStored } = await sql`select from raw.reports where id = ${file}`;
  if (isStored) return;
  const before = await sql<{ id: string }[]>`select id from raw.companies`;
  await markAsExample(sql, 'report', file);
  const { error } = await extractDirectly(unpaid(services), { file, source });
  if (error) throw new KvartalError('examples', `The example ${source} could not be read: ${error}`);
  const [filed] = await sql<{ company_id: string }[]>`select company_id from raw.reports where id = ${file}`;
  if (!before.some(({ id }) => id === filed!.company_id)) await markAsExample(sql, 'company', filed!.company_id);
}

/** Reads the fictional reports and their share price into the store. It asks no model. */
export async function loadExamples(services: Services): Promise<ExamplesHeld> {
  const names = await fs.readdir(packagePath('examples'));
  for (const name of names.filter((own) => own.endsWith('.pdf')).sort()) await loadReport(services, name);
  // The import also builds the mart.
  const { import_id } = await importPrices(services, packagePath('examples', PRICES));
  if (import_id) await markAsExample(await services.db(), 'import', import_id);
  return examplesHeld(services);
}
