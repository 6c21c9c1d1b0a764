// The user's models and tests. Each runs in a savepoint of its own, so that one that fails takes only its dependants with it.
import type { TransactionSql } from 'postgres';
import { type Queries, readState, writeState } from '../../adapters/db/sql.js';
import { configPathOf, type SqlFile } from '../../adapters/sql-model-files.js';
import { codeOf, messageOf } from '../../domain/errors.js';
import { countFailures, type DataTest, testOfFile, type TestResult, testsOfModel } from './data-tests.js';
import { fillTable } from './materialize.js';
import { attempt, faultInQuery, faultOfModel, inConfig } from './own-faults.js';
import { type OwnFault, type Project, restingOn, type CompanySet, type SqlModel, type SqlTest } from './project.js';
import type { RowsWritten } from './reclaim-space.js';
import { shapeModel } from './shape.js';

export interface OwnResults {
  tests: TestResult[];
  faults: OwnFault[];
}

interface OwnRun {
  /** A user's model may select from anything, so it is filled for every company that has any news. */
  companySet: CompanySet;
  /** `shape` first sees whether the models have changed. `test` builds nothing, and adds the tests that wait for `models test`. */
  work: 'fill' | 'shape' | 'test';
  /** Only these models, and the tests that refer to one of them. */
  selected?: Set<string>;
  /** Is added to. */
  written?: RowsWritten;
}

/** A run under way. */
interface Pass extends OwnRun {
  tests: TestResult[];
  tx: TransactionSql;
  project: Project;
  /** What failed in the last build, and so has missed it. */
  failedBefore: Set<string>;
  /** The models that have failed in this one. */
  broken: Set<string>;
}

const FAULTS = 'own faults';

/** What failed in the last build. */
export const storedFaults = async (sql: Queries): Promise<OwnFault[]> =>
  JSON.parse((await readState(sql, FAULTS)) ?? '[]') as OwnFault[];

const faultsOf = (name: string, fault: unknown): OwnFault[] => (fault ? [{ name, message: messageOf(fault) }] : []);

const testScope = (pass: Pass, name: string): CompanySet =>
  pass.work === 'fill' && !pass.failedBefore.has(name) ? pass.companySet : undefined;

function brokenInput(pass: Pass, file: SqlTest): OwnFault[] | undefined {
  const input = file.refs.find((ref) => pass.broken.has(ref));
  return input === undefined ? undefined : faultsOf(file.name, restingOn(file, input));
}

async function runTest(pass: Pass, name: string, test: DataTest, file?: SqlFile): Promise<OwnFault[]> {
  const error = await attempt(pass.tx, async (own) => pass.tests.push(...(await countFailures(own, [test]))));
  const failures = error ? 0 : pass.tests.at(-1)!.failures;
  if (!error && (failures === 0 || test.severity === 'warn')) return [];
  const message = error ? messageOf(error) : `The test ${test.name} fails for ${failures} rows.`;
  const inQuery = file && (await faultInQuery(pass.tx, file, pass.project));
  return faultsOf(name, inQuery ?? inConfig(test.path, test.keys, message));
}

async function buildModel(tx: TransactionSql, pass: Pass, model: SqlModel): Promise<void> {
  const hasMissedBuilds = pass.failedBefore.has(model.name);
  const isReshaped = (pass.work === 'shape' || hasMissedBuilds) && (await shapeModel(tx, model, pass.project));
  const companySet = isReshaped || hasMissedBuilds || pass.selected ? undefined : pass.companySet;
  if (model.materialized === 'view' || companySet?.length === 0) return;
  const { rows } = await fillTable(tx, model, pass.project, companySet);
  pass.written?.set(model.relation, rows);
}

async function faultOfBuilding(pass: Pass, model: SqlModel): Promise<unknown> {
  if (pass.work === 'test') return faultInQuery(pass.tx, model, pass.project);
  const error = await attempt(pass.tx, (own) => buildModel(own, pass, model));
  return error && faultOfModel(pass.tx, model, pass.project, error);
}

async function runModel(pass: Pass, model: SqlModel): Promise<OwnFault[]> {
  const faults = faultsOf(model.name, await faultOfBuilding(pass, model));
  if (faults.length) return faults;
  try {
    for (const test of testsOfModel(model, pass.project, testScope(pass, model.name), pass.work === 'test'))
      faults.push(...(await runTest(pass, model.name, test)));
    return faults;
  } catch (error) {
    if (codeOf(error) !== 'bad_model') throw error;
    return faultsOf(model.name, inConfig(configPathOf(model), ['unit_tests'], messageOf(error)));
  }
}

/** A test in a file belongs to the last of the user's models that it refers to, if any. */
async function runTestFiles(pass: Pass, owner: SqlModel | undefined): Promise<OwnFault[]> {
  const { project, selected } = pass;
  const faults: OwnFault[] = [];
  for (const file of project.tests) {
    if (file.isBuiltIn || (selected && !file.refs.some((ref) => selected.has(ref)))) continue;
    if (project.models.findLast(({ name, isBuiltIn }) => !isBuiltIn && file.refs.includes(name)) !== owner) continue;
    const test = testOfFile(file, project, testScope(pass, file.name));
    faults.push(...(brokenInput(pass, file) ?? (await runTest(pass, file.name, test, file))));
  }
  return faults;
}

/** Builds and tests the user's models in order, as `dbt build` does. What failed last time is done for all companies. */
export async function runOwnModels(tx: TransactionSql, project: Project, run: OwnRun): Promise<OwnResults> {
  const earlier = await storedFaults(tx);
  const failedBefore = new Set(earlier.map(({ name }) => name));
  const pass: Pass = { ...run, tx, project, failedBefore, broken: new Set(), tests: [] };
  const faults = [...project.faults, ...(await runTestFiles(pass, undefined))];
  for (const model of project.models) {
    if (model.isBuiltIn || run.selected?.has(model.name) === false) continue;
    const ofModel = brokenInput(pass, model) ?? (await runModel(pass, model));
    if (ofModel.length) pass.broken.add(model.name);
    const ofFiles = await runTestFiles(pass, model);
    if (ofFiles.length) pass.broken.add(model.name);
    faults.push(...ofModel, ...ofFiles);
  }
  const text = JSON.stringify(faults);
  if (run.work !== 'test' && !run.selected && text !== JSON.stringify(earlier)) await writeState(tx, FAULTS, text);
  return { tests: pass.tests, faults };
}
