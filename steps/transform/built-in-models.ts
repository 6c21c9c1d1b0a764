// Builds and tests the models that ship with the product. If one of them fails, the whole build does.
import type { TransactionSql } from 'postgres';
import { isLockFault } from '../../adapters/db/faults.js';
import { codeOf, KvartalError, messageOf } from '../../domain/errors.js';
import { type Change, slicesOf, together } from '../../domain/mart/changes.js';
import type { Progress } from './current-work.js';
import { runTestsOfChanges, type TestResult } from './data-tests.js';
import { fillTable } from './materialize.js';
import type { News } from './news.js';
import type { Project, SqlModel } from './project.js';
import type { RowsWritten } from './reclaim-space.js';
import { shapeModel } from './shape.js';

export interface BuiltInRun {
  project: Project;
  news: News;
  /** False when every relation is known to fit its model. */
  checksShapes: boolean;
  /** Whether a model is to be built for all companies, whatever has changed. */
  isForced: (model: SqlModel) => boolean;
  /** Is added to. */
  written: RowsWritten;
  progress: Progress;
}

/**
 * The built-in models in order, with the tables and what they need first. A replaced view is locked until the build commits, and a
 * reader who waits for it holds the views above it, which the build then cannot replace.
 */
function inBuildOrder(project: Project): SqlModel[] {
  const models = project.models.filter(({ isBuiltIn }) => isBuiltIn);
  const needed = new Set<string>();
  for (const { name, materialized, refs } of models.toReversed())
    if (materialized === 'table' || needed.has(name)) for (const own of [name, ...refs]) needed.add(own);
  return [...models.filter(({ name }) => needed.has(name)), ...models.filter(({ name }) => !needed.has(name))];
}

async function refill(tx: TransactionSql, model: SqlModel, due: Change, run: BuiltInRun): Promise<Change> {
  const changes: Change[] = [];
  for (const { companySet, ...reach } of slicesOf(due, model.isRebuiltByDays)) {
    const { change, rows } = await fillTable(tx, model, run.project, companySet, reach);
    changes.push(change);
    run.written.set(model.relation, rows + (run.written.get(model.relation) ?? 0));
  }
  return together(changes);
}

/** Says whether the model had changed. Its rows then all count as changed, as do those of one that is forced. */
async function buildModel(tx: TransactionSql, model: SqlModel, run: BuiltInRun): Promise<boolean> {
  const isReshaped = run.checksShapes && (await shapeModel(tx, model, run.project, run.isForced(model)));
  const isWhole = isReshaped || run.isForced(model);
  if (model.materialized === 'table')
    run.news.add(model.name, await refill(tx, model, isWhole ? 'all' : run.news.inInputsOf(model), run));
  if (isWhole) run.news.add(model.name, 'all');
  return isReshaped;
}

function faultOf(model: SqlModel, error: unknown): unknown {
  if (isLockFault(error)) return error;
  const isOwnFault = /^(22|23|42|2B|0A)/.test(codeOf(error) ?? '');
  const message = `The model ${model.name} failed, and the previous mart is kept: ${messageOf(error)}`;
  return new KvartalError('bad_model', message, !isOwnFault);
}

/** Rebuilds each model where its inputs have changed, and says whether any model itself had changed. */
export async function buildBuiltIns(tx: TransactionSql, run: BuiltInRun): Promise<boolean> {
  const models = inBuildOrder(run.project);
  const tables = models.filter(({ materialized }) => materialized === 'table');
  let isAnyReshaped = false;
  for (const model of models) {
    if (tables.includes(model)) run.progress(model.name, tables.indexOf(model), tables.length);
    try {
      if (await buildModel(tx, model, run)) isAnyReshaped = true;
    } catch (error) {
      throw faultOf(model, error);
    }
  }
  run.progress(null, tables.length, tables.length);
  return isAnyReshaped;
}

export async function testBuiltIns(tx: TransactionSql, { project, news }: BuiltInRun): Promise<TestResult[]> {
  const tests = await runTestsOfChanges(tx, project, news);
  const failed = tests.filter((test) => test.severity === 'error' && test.failures > 0);
  if (failed.length === 0) return tests;
  const names = failed.map((test) => `${test.name} (${test.failures} rows)`).join(', ');
  throw new KvartalError('failed_test', `Data tests failed, and the previous mart is kept: ${names}.`);
}
