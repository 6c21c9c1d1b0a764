import fs from 'node:fs/promises';
import type { Services } from '../adapters/services.js';
import { columnOf } from '../domain/catalogue.js';
import { codeOf, KvartalError, messageOf, UsageError } from '../domain/errors.js';
import type { ExportFormat } from '../steps/mart/export.js';
import type { MartFilter } from '../steps/mart/facts.js';
import { freshMarts } from '../steps/mart/fresh.js';
import { buildMarts, projectOf } from '../steps/transform/build-marts.js';
import { runDataTests, type TestResult } from '../steps/transform/data-tests.js';
import { print, printJson, printRows, printTable, type Row, tell } from './output.js';

interface Options {
  json?: boolean;
}

export async function sql(services: Services, query: string, { json }: Options): Promise<void> {
  const db = await freshMarts(services).catch((error: unknown) => {
    if (codeOf(error) !== 'bad_model' && codeOf(error) !== 'failed_test') throw error;
    tell(messageOf(error));
    return services.db();
  });
  const connection = await db.reserve();
  try {
    const result = await connection.unsafe<Row[]>(query);
    const last = (Array.isArray(result[0]) ? result.at(-1) : result) as typeof result;
    if (json) last.forEach(printJson);
    else if (last.columns?.length)
      printTable(
        last,
        last.columns.map(({ name }) => name),
      );
    else tell(last.command ?? 'Done');
  } catch (error) {
    throw new KvartalError('sql', `The query failed: ${messageOf(error)}`);
  } finally {
    connection.release();
  }
}

export function metrics({ catalogue }: Services, { json }: Options): void {
  const rows = catalogue.metrics.map((metric) => ({
    key: metric.key,
    column: columnOf(metric),
    kind: metric.kind,
    unit: metric.unit,
    swedish: metric.name.sv,
    english: metric.name.en,
  }));
  printRows(
    rows.map((row, index) => ({ ...row, definition: catalogue.metrics[index]!.definition })),
    json,
    '',
    rows,
  );
}

function reportTests(tests: TestResult[]): number {
  const failing = tests.filter(({ failures }) => failures > 0);
  for (const { name, severity, failures } of failing)
    print(`${severity === 'warn' ? 'WARN' : 'FAIL'}  ${name}: ${failures} rows`);
  const errors = failing.filter(({ severity }) => severity === 'error').length;
  print(`Data tests: ${tests.length - failing.length} passed, ${failing.length - errors} warned, ${errors} failed.`);
  return errors ? 1 : 0;
}

export async function runModels(services: Services): Promise<number> {
  const { tests } = await buildMarts(services, { full: true });
  print(`Built ${projectOf(services).models.length} models.`);
  return reportTests(tests);
}

export const testModels = async (services: Services): Promise<number> =>
  reportTests(await runDataTests(await freshMarts(services), projectOf(services), undefined, true));

export function listModels(services: Services, { json }: Options): void {
  printRows(
    projectOf(services).models.map(({ name, schema, materialized, refs }) => ({ name, schema, materialized, refs })),
    json,
    '',
  );
}

export async function exportMart(
  services: Services,
  options: MartFilter & { format?: ExportFormat; out?: string; facts?: boolean },
): Promise<void> {
  const { out } = options;
  const format =
    options.format ?? (/\.(xlsx|jsonl)$/i.exec(out ?? '')?.[1]?.toLowerCase() as ExportFormat | undefined) ?? 'csv';
  if (format === 'xlsx' && !out && process.stdout.isTTY)
    throw new UsageError('A workbook needs a file: add --out figures.xlsx.');
  const bytes = await (await import('../steps/mart/export.js')).exportMart(services, format, options);
  if (!out) return void process.stdout.write(bytes);
  await fs.writeFile(out, bytes);
  tell(`Wrote ${out}.`);
}

/** The models' lineage as a Mermaid flowchart. Staging models are left out unless asked for. */
export function graphModels(services: Services, { all }: { all?: boolean }): void {
  const models = projectOf(services).models.filter(({ schema }) => all ?? schema !== 'staging');
  print('flowchart LR');
  for (const { name, refs } of models) {
    const shown = refs.filter((ref) => models.some((model) => model.name === ref));
    print(`  ${shown.length ? `${shown.join(' & ')} --> ` : ''}${name}`);
  }
}
