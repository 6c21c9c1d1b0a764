import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, KvartalError } from '../../domain/errors.js';

/** Who holds the database. It is alive for as long as its socket answers, which no reused process id can fake. */
interface Holder {
  pid: number;
  socket: string;
  isServer: boolean;
  /** Commands may use the database through its socket. */
  shares?: boolean;
}

/** Either sole use of the database, or the socket of the server that shares it. */
export type Hold = { beacon: net.Server; socket: string; release: () => void } | { sharedAt: string };

export interface LockOptions {
  waitSeconds: number;
  isServer: boolean;
  onWait: (message: string) => void;
}

const MAX_SOCKET_PATH = 100;

/** A new local socket address: in a private folder when its path is short enough, else in the temporary one. */
export function socketAddress(folder: string, isTemporary = false): string {
  const name = `${randomBytes(6).toString('hex')}.sock`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\kvartal-${name}`;
  const inFolder = path.join(folder, name);
  return !isTemporary && Buffer.byteLength(inFolder) <= MAX_SOCKET_PATH
    ? inFolder
    : path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'kvartal-')), name);
}

/** Removes the temporary folder that `socketAddress` may have made. */
export function removeSocket(address: string, folder: string): void {
  if (process.platform !== 'win32' && path.dirname(address) !== folder)
    fs.rmSync(path.dirname(address), { recursive: true, force: true });
}

async function liveHolder(file: string): Promise<Holder | undefined> {
  let probe: net.Socket | undefined;
  try {
    const holder = JSON.parse(fs.readFileSync(file, 'utf8')) as Holder;
    probe = net.connect(holder.socket);
    return await once(probe, 'connect').then(
      () => holder,
      (error) => (codeOf(error) === 'EAGAIN' ? holder : undefined),
    );
  } catch {
    return undefined;
  } finally {
    probe?.destroy();
  }
}

const lastTurn = (folder: string): number =>
  Math.max(0, ...fs.readdirSync(folder).flatMap((name) => (/^turn-\d+$/.test(name) ? Number(name.slice(5)) : [])));

/** Takes the next turn. Turns are numbered and never reused, so two processes cannot both replace a dead holder. */
function takeTurn(folder: string, turn: number, holder: Holder): boolean {
  const draft = path.join(folder, `draft-${path.basename(holder.socket)}`);
  fs.writeFileSync(draft, JSON.stringify(holder));
  try {
    fs.linkSync(draft, path.join(folder, `turn-${turn}`));
    return lastTurn(folder) === turn;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function busy(holder: Holder): KvartalError {
  const advice = holder.isServer
    ? '`kvartal serve`, which allows no second server. Stop it (Ctrl-C), or set DATABASE_URL for both to share a PostgreSQL server'
    : 'another kvartal command. Run this again when it is done, or raise KVARTAL_LOCK_WAIT_SECONDS';
  return new KvartalError('database_busy', `The embedded database is held by process ${holder.pid}: ${advice}.`);
}

/** Listens in the folder, or in the temporary one where its file system takes no socket, as on WSL's Windows drives. */
async function listenIn(folder: string, isTemporary = false): Promise<{ beacon: net.Server; socket: string }> {
  const socket = socketAddress(folder, isTemporary);
  const beacon = net
    .createServer({ pauseOnConnect: true }, (client) => client.destroy())
    .listen(socket)
    .unref();
  try {
    await once(beacon, 'listening');
    return { beacon, socket };
  } catch (error) {
    if (isTemporary) throw error;
    return listenIn(folder, true);
  }
}

/** Waits for sole use of the embedded database, unless a server holds it and shares it. */
export async function lockDatabase(folder: string, options: LockOptions): Promise<Hold> {
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const { beacon, socket } = await listenIn(folder);
  const own = { pid: process.pid, socket, isServer: options.isServer, shares: options.isServer };
  const release = () => {
    beacon.close();
    removeSocket(socket, folder);
  };
  const deadline = Date.now() + options.waitSeconds * 1000;
  for (let isWaiting = false; ;) {
    const turn = lastTurn(folder);
    const holder = await liveHolder(path.join(folder, `turn-${turn}`));
    if (!holder && takeTurn(folder, turn + 1, own)) {
      fs.rmSync(path.join(folder, `turn-${turn}`), { force: true });
      return { beacon, socket, release };
    }
    if (holder?.shares && !options.isServer) {
      release();
      return { sharedAt: holder.socket };
    }
    if (holder && (holder.isServer || Date.now() >= deadline)) {
      release();
      throw busy(holder);
    }
    if (holder && !isWaiting) options.onWait(`Waiting for process ${holder.pid} to finish with the database…`);
    isWaiting ||= Boolean(holder);
    await sleep(100);
  }
}
