import type { Services } from '../adapters/services.js';
import { selectModels } from '../domain/mart/sql-templates.js';
import { freshMarts } from '../steps/mart/fresh.js';
import { buildMarts, projectOf } from '../steps/transform/build-marts.js';
import { runDataTests } from '../steps/transform/data-tests.js';
import { type OwnResults, runOwnModels } from '../steps/transform/own-models.js';
import { print, printRows } from './output.js';

function report(services: Services, { tests, faults }: OwnResults): number {
  for (const { message } of faults) services.warn(message);
  const failing = tests.filter(({ failures }) => failures > 0);
  for (const { name, severity, failures } of failing)
    print(`${severity === 'warn' ? 'WARN' : 'FAIL'}  ${name}: ${failures} rows`);
  const errors = failing.filter(({ severity }) => severity === 'error').length;
  print(`Data tests: ${tests.length - failing.length} passed, ${failing.length - errors} warned, ${errors} failed.`);
  return errors || faults.length ? 1 : 0;
}

export async function runModels(services: Services, { select }: { select?: string[] }): Promise<number> {
  const { models, faults } = projectOf(services);
  const selectors = select?.flatMap((own) => own.trim().split(/\s+/));
  const selected = selectors && selectModels([...models, ...faults.map(({ name }) => ({ name, refs: [] }))], selectors);
  const result = await buildMarts(services, { full: !selected, selected });
  const built = models.filter(
    ({ name, isBuiltIn }) =>
      (selected?.has(name) ?? true) && (isBuiltIn || !result.faults.some((own) => own.name === name)),
  );
  print(
    `Built ${built.length} models${selected && built.length ? `: ${built.map(({ name }) => name).join(', ')}` : ''}.`,
  );
  return report(services, result);
}

export async function testModels(services: Services): Promise<number> {
  const [sql, project] = [await freshMarts(services), projectOf(services)];
  const builtIn = await runDataTests(sql, project, undefined, true);
  const own = await sql.begin((tx) => runOwnModels(tx, project, { work: 'test', companySet: undefined }));
  return report(services, { ...own, tests: [...builtIn, ...own.tests] });
}

export function listModels(services: Services, { json }: { json?: boolean }): number {
  const { models, faults } = projectOf(services);
  printRows(
    models.map(({ name, schema, materialized, refs }) => ({ name, schema, materialized, refs })),
    json,
    '',
  );
  for (const { message } of faults) services.warn(message);
  return faults.length ? 1 : 0;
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
