// Lets commands use the embedded database while a server holds it. It has one session, so they take turns at it.
import net from 'node:net';
import type { Sql } from './sql.js';

const [READY, IDLE, TERMINATE] = ['Z', 'I', 'X'].map((letter) => letter.charCodeAt(0));
const HEAD_BYTES = 5;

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

/** Relays one command. From its first message until the session is idle again, it holds the server's own connection. */
async function relay(client: net.Socket, sql: Sql, address: string): Promise<void> {
  let turn: Awaited<ReturnType<Sql['reserve']>> | undefined;
  let database: net.Socket | undefined;
  async function answer(from: net.Socket): Promise<void> {
    for await (const message of messagesOf(from, false)) {
      if (message[0] === READY && message[HEAD_BYTES] === IDLE) turn = void turn?.release();
      client.write(message);
    }
  }
  try {
    for await (const message of messagesOf(client, true)) {
      if (message[0] === TERMINATE) break;
      turn ??= await sql.reserve();
      if (!database) void answer((database = net.connect(address))).catch(() => client.destroy());
      database.write(message);
    }
  } finally {
    client.destroy();
    database?.destroy();
    // A command that died in its turn may have left a transaction open.
    const unfinished = turn;
    turn = undefined;
    await unfinished?.unsafe('rollback').finally(() => unfinished.release());
  }
}

/** Serves the database on a server's socket, once it is open. Commands that come earlier wait. */
export function shareOn(beacon: net.Server, address: string): { start: (sql: Sql) => void; stop: () => void } {
  const clients = new Set<net.Socket>();
  let start: (sql: Sql) => void;
  const opened = new Promise<Sql>((resolve) => (start = resolve));
  beacon.removeAllListeners('connection').on('connection', (client) => {
    clients.add(client.on('error', () => undefined).on('close', () => clients.delete(client)));
    opened.then((sql) => relay(client, sql, address)).catch(() => undefined);
  });
  return { start: start!, stop: () => clients.forEach((client) => client.destroy()) };
}
