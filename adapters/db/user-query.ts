// Runs a user's SQL where the mart's tables need no schema. A transaction pooler keeps a client on one server connection only for a
// transaction or a single message, so the search path is set, used and taken back within one of those.
import { codeOf } from '../../domain/errors.js';
import { GIVE_BACK, type Session } from './session.js';

const OWN_TRANSACTION = /(^|;)\s*(begin|start|commit|end|rollback|abort)\b/i;
// What `vacuum`, or a procedure that commits, says inside a transaction.
const NEEDS_NO_TRANSACTION = ['25001', '2D000'];

/** SQL without its texts, quoted names and comments. */
export const bareSql = (query: string): string =>
  query.replace(/'[^']*'|"[^"]*"|--.*|\/\*[^]*?\*\/|(?<![\w$])(\$(?:[a-z_]\w*)?\$)[^]*?\1/gi, ' ');

/** `run` is told how many statements follow the user's in its text. */
export async function withMartOnPath<T>(
  session: Session,
  query: string,
  readOnly: boolean,
  run: (text: string, statementsAfter?: number) => Promise<T>,
): Promise<T> {
  const [current] = await session<{ search_path: string }[]>`show search_path`;
  const path = `search_path = ${[current!.search_path, 'marts'].filter((own) => own && own !== '""').join(', ')}`;
  if (!readOnly && OWN_TRANSACTION.test(bareSql(query)))
    return run(`begin; set ${path}; commit; ${query}\n; reset search_path`, 1);

  await session.unsafe(`begin ${readOnly ? 'read only' : ''}; set local ${path}`);
  try {
    const result = await run(query);
    // What the query itself has set is undone before another client gets the connection.
    if (!readOnly) await session.unsafe(`commit; ${GIVE_BACK}`);
    return result;
  } catch (error) {
    if (readOnly || !NEEDS_NO_TRANSACTION.includes(codeOf(error) ?? '')) throw error;
  }
  // Such a statement must be sent alone. Behind a pooler it may miss the path, and has to name its schema.
  await session.unsafe(`rollback; set ${path}`);
  return run(query);
}
