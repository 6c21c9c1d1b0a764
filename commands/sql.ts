import { outageOf } from '../adapters/db/faults.js';
import { inOwnSession, type Session } from '../adapters/db/session.js';
import { bareSql, withMartOnPath } from '../adapters/db/user-query.js';
import type { Services } from '../adapters/services.js';
import { codeOf, KvartalError, messageOf } from '../domain/errors.js';
import { freshMarts } from '../steps/mart/fresh.js';
import { distrustMarts, projectOf } from '../steps/transform/build-marts.js';
import { storedFaults } from '../steps/transform/own-models.js';
import { printJson, printTable, type Row, tell } from './output.js';

const WRITES = /\b(insert|update|delete|merge|truncate|drop|alter|or\s+replace)\b/i;
const QUERY = /^[\s(]*(select|with|table|values|show|explain)\b/i;

/** Columns that share a name are numbered from the second: count, count_2. */
function apart(names: string[]): string[] {
  const taken = new Set(names);
  return names.map((name, at) => {
    if (names.indexOf(name) === at) return name;
    let number = 2;
    while (taken.has(`${name}_${number}`)) number++;
    taken.add(`${name}_${number}`);
    return `${name}_${number}`;
  });
}

/** A read-only transaction still lets `copy`, `do` and the like write files, so a read-only statement must be a query. */
function assertFit(query: string, readOnly: boolean): void {
  const bare = bareSql(query);
  if (readOnly && !QUERY.test(bare))
    throw new KvartalError(
      'sql',
      'With --read-only, only a query is run: select, with, table, values, show or explain.',
    );
  if (/(^|;)\s*copy\b[^;]*\b(from\s+stdin|to\s+stdout)\b/i.test(bare))
    throw new KvartalError(
      'sql',
      '`kvartal sql` cannot copy to or from the terminal. Use --json, or `kvartal export`.',
    );
}

async function runQuery(session: Session, query: string, readOnly: boolean, canCancel: boolean) {
  async function run(text: string, statementsAfter = 0) {
    // A read-only query is a single statement, so that it cannot end its transaction.
    const running = session.unsafe(text, [], { simple: !readOnly } as object).values();
    // A server would go on with the query after this process has gone.
    const cancel = () => void running.cancel();
    if (canCancel) process.once('SIGINT', cancel).once('SIGTERM', cancel);
    try {
      const result = await running;
      // Several statements give a result each.
      return ('command' in result ? result : (result as unknown[]).at(-1 - statementsAfter)) as typeof result;
    } finally {
      process.off('SIGINT', cancel).off('SIGTERM', cancel);
    }
  }
  try {
    const last = await withMartOnPath(session, query, readOnly, run);
    const columns = apart(last.columns?.map(({ name }) => name) ?? []);
    const rows = last.map((values): Row => Object.fromEntries(columns.map((name, at) => [name, values[at]])));
    return { columns, rows, command: last.command };
  } catch (error) {
    throw new KvartalError('sql', `The query failed: ${messageOf(outageOf(error) ?? error)}`);
  }
}

export async function sql(
  services: Services,
  query: string,
  { json, readOnly = false }: { json?: boolean; readOnly?: boolean },
): Promise<void> {
  assertFit(query, readOnly);
  const upToDate = () =>
    freshMarts(services).catch((error: unknown) => {
      if (!['bad_model', 'failed_test', 'database_busy'].includes(codeOf(error) ?? '')) throw error;
      tell(messageOf(error));
      return services.db();
    });
  const db = await upToDate();
  const isOfMart = projectOf(services).models.some(({ name, schema }) =>
    new RegExp(`(?<!raw\\.)\\b(${name}|${schema})\\b`, 'i').test(query),
  );
  for (const { name, message } of await storedFaults(db)) if (query.includes(name)) services.warn(message);
  const mayDamage = !readOnly && isOfMart && WRITES.test(query.replace(/'[^']*'/g, ''));
  const { columns, rows, command } = await inOwnSession(db, (session) =>
    runQuery(session, query, readOnly, Boolean(services.settings.DATABASE_URL)),
  ).finally(() => mayDamage && distrustMarts(db));
  if (json) rows.forEach(printJson);
  else if (columns.length) printTable(rows, columns);
  else tell(command ?? 'Done');
  if (!mayDamage) return;
  await upToDate();
  tell(
    'The mart is built from the stored reports, and has been built anew. To change a figure, use `kvartal correct`.',
  );
}
