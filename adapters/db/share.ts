// Lets commands use the embedded database while a server holds it. It has one session, so they take turns at it.
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../domain/errors.js';
import type { DatabaseThread } from './embedded-thread.js';
import { BORROW, GIVE_BACK, type Session } from './session.js';
import type { Sql } from './sql.js';

const [READY, IDLE, QUERY, TERMINATE] = ['Z', 'I', 'Q', 'X'].map((letter) => letter.charCodeAt(0));
const HEAD_BYTES = 5;
// How long a query may go on after its command has gone.
const ORPHAN_MS = 2000;

/** Cuts a stream of PostgreSQL's wire protocol into its messages. A client's first one has no type byte. */
async function* messagesOf(socket: net.Socket, isClient: boolean): AsyncGenerator<Buffer> {
  let [pieces, size, typeBytes, needed]: [Buffer[], number, number, number] = [[], 0, isClient ? 0 : 1, HEAD_BYTES];
  for await (const piece of socket as AsyncIterable<Buffer>) {
    pieces.push(piece);
    if ((size += piece.length) < needed) continue;
    let rest = Buffer.concat(pieces);
    while (rest.length >= (needed = rest.length < HEAD_BYTES ? HEAD_BYTES : typeBytes + rest.readUInt32BE(typeBytes))) {
      yield rest.subarray(0, needed);
      [rest, typeBytes] = [rest.subarray(needed), 1];
    }
    [pieces, size] = [[rest], rest.length];
  }
}

const isQuery = (message: Buffer, text: string): boolean =>
  message[0] === QUERY && message.length === HEAD_BYTES + text.length + 1 && message.includes(text);

/** An error as the wire protocol sends it. */
function errorMessage(error: unknown): Buffer {
  const message = Buffer.from(`E\0\0\0\0SFATAL\0C58000\0M${messageOf(error)}\0\0`);
  message.writeUInt32BE(message.length - 1, 1);
  return message;
}

/** Relays one command. From its first message until the session is idle again, it holds the server's own connection. */
async function relay(client: net.Socket, sql: Sql, address: string, thread: DatabaseThread): Promise<void> {
  let turn: Session | undefined;
  let database: net.Socket | undefined;
  let isBorrowed = false;
  const hangUp = (error: unknown) => void (error ? client.end(errorMessage(error)) : client.end());
  async function answer(from: net.Socket): Promise<void> {
    for await (const message of messagesOf(from, false)) {
      if (message[0] === READY && message[HEAD_BYTES] === IDLE && !isBorrowed) turn = void turn?.release();
      client.write(message);
    }
  }
  try {
    for await (const message of messagesOf(client, true)) {
      if (message[0] === TERMINATE) break;
      turn ??= await sql.reserve().catch((error: unknown) => void hangUp(error));
      if (!turn) continue;
      if (!database)
        void answer((database = net.connect(address)))
          .catch(() => undefined)
          .then(() => hangUp(thread.fault()));
      isBorrowed = isQuery(message, BORROW) || (isBorrowed && !isQuery(message, GIVE_BACK));
      database.write(message);
    }
  } finally {
    client.destroy();
    database?.destroy();
    // A command that died in its turn may have left a transaction open, or a query running.
    const unfinished = turn;
    turn = undefined;
    if (unfinished) {
      const cleaned = unfinished.unsafe(GIVE_BACK).then(Boolean, () => false);
      if (!(await Promise.race([cleaned, sleep(ORPHAN_MS, false, { ref: false })]))) await thread.abort();
      await cleaned;
      unfinished.release();
    }
  }
}

/** Serves the database on a server's socket, once it is open. Commands that come earlier wait. */
export function shareOn(
  beacon: net.Server,
  address: string,
  thread: DatabaseThread,
): { start: (sql: Sql) => void; stop: () => void } {
  const clients = new Set<net.Socket>();
  let start: (sql: Sql) => void;
  const opened = new Promise<Sql>((resolve) => (start = resolve));
  beacon.removeAllListeners('connection').on('connection', (client) => {
    clients.add(client.on('error', () => undefined).on('close', () => clients.delete(client)));
    opened.then((sql) => relay(client, sql, address, thread)).catch(() => undefined);
  });
  return { start: start!, stop: () => clients.forEach((client) => client.destroy()) };
}
