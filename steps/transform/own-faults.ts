// Finds the file and line to blame when one of the user's models or tests fails.
import fs from 'node:fs';
import type { TransactionSql } from 'postgres';
import { isLockFault, outageOf } from '../../adapters/db/faults.js';
import { configPathOf, type SqlFile } from '../../adapters/sql-model-files.js';
import { lineOfKeys } from '../../adapters/yaml.js';
import { codeOf, FileFault, lineAt, messageOf } from '../../domain/errors.js';
import type { Project, SqlModel } from './project.js';

const UNDEFINED_COLUMN = '42703';
const PROBE = 'explain ';

/** The error of work that was undone, unless it is the database's and not the user's. */
export async function attempt(tx: TransactionSql, work: (own: TransactionSql) => Promise<unknown>): Promise<unknown> {
  try {
    return void (await tx.savepoint(work));
  } catch (error) {
    if (isLockFault(error) || outageOf(error)) throw error;
    return error;
  }
}

export const inConfig = (path: string, keys: string[], message: string) =>
  new FileFault('bad_model', path, lineOfKeys(fs.readFileSync(path, 'utf8'), keys), message);

/** The database tells where a query is wrong only if it is given the query alone. A fault of the data has no place. */
export async function faultInQuery(
  tx: TransactionSql,
  file: SqlFile,
  project: Project,
): Promise<FileFault | undefined> {
  const query = project.render(file, undefined);
  const error = await attempt(tx, (own) => own.unsafe(PROBE + query, [], { simple: false } as object));
  if (!error) return undefined;
  const position = Number((error as { position?: string }).position);
  const line = position ? lineAt(query, position - PROBE.length - 1) : undefined;
  return new FileFault('bad_model', file.path, line, messageOf(error));
}

export async function faultOfModel(tx: TransactionSql, model: SqlModel, project: Project, error: unknown) {
  const [message, config] = [messageOf(error), configPathOf(model)];
  const column = codeOf(error) === UNDEFINED_COLUMN ? /"([^"]+)"/.exec(message)?.[1] : undefined;
  return (
    (await faultInQuery(tx, model, project)) ??
    (column && fs.existsSync(config)
      ? inConfig(config, [column], message)
      : new FileFault('bad_model', model.path, undefined, message))
  );
}
