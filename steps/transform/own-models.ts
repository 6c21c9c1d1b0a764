// The user's models and tests. Each runs in a savepoint of its own, so that one that fails takes only its dependants with it.
import fs from 'node:fs';
import type { TransactionSql } from 'postgres';
import { isLockFault, outageOf } from '../../adapters/db/faults.js';
import { type Queries, readState, writeState } from '../../adapters/db/sql.js';
import { configPathOf, type SqlFile } from '../../adapters/sql-model-files.js';
import { lineOfKeys } from '../../adapters/yaml.js';
import { codeOf, FileFault, lineAt, messageOf } from '../../domain/errors.js';
import { countFailures, type DataTest, testOfFile, type TestResult, testsOfModel } from './data-tests.js';
import { fillTable, shapeModel } from './materialize.js';
import { type OwnFault, type Project, restingOn, type Scope, type SqlModel } from './project.js';

export interface OwnResults {
  tests: TestResult[];
  faults: OwnFault[];
}

interface OwnRun {
  scope: Scope;
  /** `test` builds nothing, and adds the tests that wait for `models test`. */
  work: 'fill' | 'shape' | 'test';
  /** Only these models, and the tests that refer to one of them. */
  selected?: Set<string>;
}

const FAULTS = 'own faults';
const UNDEFINED_COLUMN = '42703';
const PROBE = 'explain ';

/** What failed in the last build. */
export const storedFaults = async (sql: Queries): Promise<OwnFault[]> =>
  JSON.parse((await readState(sql, FAULTS)) ?? '[]') as OwnFault[];

/** The error of work that was undone, unless it is the database's and not the user's. */
async function attempt(tx: TransactionSql, work: (own: TransactionSql) => Promise<unknown>): Promise<unknown> {
  try {
    return void (await tx.savepoint(work));
  } catch (error) {
    if (isLockFault(error) || outageOf(error)) throw error;
    return error;
  }
}

const inConfig = (path: string, keys: string[], message: string) =>
  new FileFault('bad_model', path, lineOfKeys(fs.readFileSync(path, 'utf8'), keys), message);

/** The database tells where a query is wrong only if it is given the query alone. A fault of the data has no place. */
async function faultInQuery(tx: TransactionSql, file: SqlFile, project: Project): Promise<FileFault | undefined> {
  const query = project.render(file, undefined);
  const error = await attempt(tx, (own) => own.unsafe(PROBE + query, [], { simple: false } as object));
  if (!error) return undefined;
  const position = Number((error as { position?: string }).position);
  const line = position ? lineAt(query, position - PROBE.length - 1) : undefined;
  return new FileFault('bad_model', file.path, line, messageOf(error));
}

async function faultOfModel(tx: TransactionSql, model: SqlModel, project: Project, error: unknown) {
  const [message, config] = [messageOf(error), configPathOf(model)];
  const column = codeOf(error) === UNDEFINED_COLUMN ? /"([^"]+)"/.exec(message)?.[1] : undefined;
  return (
    (await faultInQuery(tx, model, project)) ??
    (column && fs.existsSync(config)
      ? inConfig(config, [column], message)
      : new FileFault('bad_model', model.path, undefined, message))
  );
}

/** Builds and tests the user's models in order, as `dbt build` does. What failed last time is done for all companies. */
export async function runOwnModels(tx: TransactionSql, project: Project, run: OwnRun): Promise<OwnResults> {
  const { work, selected } = run;
  const earlier = await storedFaults(tx);
  const results: OwnResults = { tests: [], faults: [...project.faults] };
  const broken = new Set<string>();
  const hadFailed = (name: string) => earlier.some((fault) => fault.name === name);
  const scopeOf = (name: string) => (hadFailed(name) ? undefined : run.scope);
  const isWanted = (names: string[]) => !selected || names.some((name) => selected.has(name));
  const note = (name: string, fault: unknown) => results.faults.push({ name, message: messageOf(fault) });

  async function passes(name: string, test: DataTest, file?: SqlFile): Promise<boolean> {
    const error = await attempt(tx, async (own) => results.tests.push(...(await countFailures(own, [test]))));
    const failures = error ? 0 : results.tests.at(-1)!.failures;
    if (!error && (failures === 0 || test.severity === 'warn')) return true;
    const message = error ? messageOf(error) : `The test ${test.name} fails for ${failures} rows.`;
    note(name, (file && (await faultInQuery(tx, file, project))) ?? inConfig(test.path, test.keys, message));
    return false;
  }

  async function isBuilt(model: SqlModel): Promise<boolean> {
    const error = await attempt(tx, async (own) => {
      if (work === 'test') return;
      if (work === 'shape' || hadFailed(model.name)) await shapeModel(own, model, project);
      if (model.materialized === 'table') await fillTable(own, model, project, scopeOf(model.name));
    });
    const fault = error ? await faultOfModel(tx, model, project, error) : undefined;
    const unbuilt = work === 'test' ? await faultInQuery(tx, model, project) : fault;
    if (unbuilt) note(model.name, unbuilt);
    return !unbuilt;
  }

  async function isSound(model: SqlModel): Promise<boolean> {
    if (!(await isBuilt(model))) return false;
    const before = results.faults.length;
    try {
      for (const test of testsOfModel(model, project, scopeOf(model.name), work === 'test'))
        await passes(model.name, test);
    } catch (error) {
      if (codeOf(error) !== 'bad_model') throw error;
      note(model.name, inConfig(configPathOf(model), ['unit_tests'], messageOf(error)));
    }
    return results.faults.length === before;
  }

  const canRun = (file: SqlFile & { refs: string[] }) => {
    const input = file.refs.find((ref) => broken.has(ref));
    if (input) note(file.name, restingOn(file, input));
    return !input;
  };
  const models = project.models.filter(({ isBuiltIn }) => !isBuiltIn);
  /** A test in a file belongs to the last of the user's models that it refers to, if any. */
  async function passesFiles(model: SqlModel | undefined): Promise<boolean> {
    const before = results.faults.length;
    for (const file of project.tests.filter(({ isBuiltIn, refs }) => !isBuiltIn && isWanted(refs)))
      if (models.findLast(({ name }) => file.refs.includes(name)) === model && canRun(file))
        await passes(file.name, testOfFile(file, project, scopeOf(file.name)), file);
    return results.faults.length === before;
  }

  await passesFiles(undefined);
  for (const model of models.filter(({ name }) => isWanted([name]))) {
    if (!canRun(model) || !(await isSound(model))) broken.add(model.name);
    if (!(await passesFiles(model))) broken.add(model.name);
  }
  const text = JSON.stringify(results.faults);
  if (work !== 'test' && !selected && text !== JSON.stringify(earlier)) await writeState(tx, FAULTS, text);
  return results;
}
