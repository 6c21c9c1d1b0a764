import type { Sql } from './sql.js';

export type Session = Awaited<ReturnType<Sql['reserve']>>;

/** From this statement until `GIVE_BACK`, a server that shares its one session lets nobody else use it. */
export const BORROW = 'select /* borrows the session */';

/** `discard all` would also drop the statements that others have prepared. */
export const GIVE_BACK =
  'rollback; close all; reset session authorization; reset role; reset all; unlisten *; discard temp; select pg_advisory_unlock_all()';

/** Gives `work` a session to itself, and undoes what it set there. */
export async function inOwnSession<T>(sql: Sql, work: (session: Session) => Promise<T>): Promise<T> {
  const session = await sql.reserve();
  try {
    await session.unsafe(BORROW);
    return await work(session);
  } finally {
    // A session that is lost needs no cleaning, and its loss has been told.
    await session.unsafe(GIVE_BACK).catch(() => undefined);
    session.release();
  }
}
