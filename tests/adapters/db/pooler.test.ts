// @module-tag long
// A real PgBouncer in transaction mode, which gives each transaction the next of its server connections.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import postgres from 'postgres';
import { expect, test } from 'vitest';
import { report } from '../../support/reports.ts';
import { extract, fileWith, kvartal, later, newStore, open } from '../../support/store.ts';

const PGBOUNCER = [...process.env.PATH.split(':'), '/usr/sbin'].map((own) => `${own}/pgbouncer`).find(fs.existsSync);
const CONNECTIONS = 5;

async function poolerFor(databaseUrl) {
  const { hostname, port, username, password, pathname } = new URL(databaseUrl);
  const probe = net.createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const url = `postgres://${username}@127.0.0.1:${probe.address().port}/pooled`;
  await once(probe.close(), 'close');
  const settings = `[databases]
pooled = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} user=${username} ${password && `password=${password}`}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${new URL(url).port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
server_round_robin = 1
default_pool_size = ${CONNECTIONS}
`;
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ['--user', 'nobody'] : [];
  const pooler = spawn(PGBOUNCER, [...user, fileWith('pgbouncer.ini', settings)], { stdio: 'ignore' });
  later(() => pooler.kill('SIGKILL'));
  const sql = postgres(url, { prepare: false, max: CONNECTIONS, fetch_types: false });
  later(() => sql.end({ timeout: 0 }));
  await expect.poll(() => sql`select`.then(Boolean, () => false), { timeout: 30_000 }).toBe(true);
  /** What is set on each of the server connections. */
  const sessions = () =>
    Promise.all(
      Array.from({ length: CONNECTIONS }, async () => {
        const [row] =
          await sql`select current_setting('search_path') as path, current_setting('work_mem') as memory, pg_sleep(0.3)`;
        return row;
      }),
    );
  return { url, sessions };
}

test.skipIf(!process.env.TEST_DATABASE_URL || !PGBOUNCER)('`kvartal sql` works behind a pooler', async () => {
  const direct = await newStore();
  const { url, sessions } = await poolerFor(direct.DATABASE_URL);
  const before = await sessions();
  const env = { ...direct, DATABASE_URL: url };
  await extract(open(env), report());
  const COUNT = 'select count(*) as companies from company_latest_metrics';
  for (const args of [
    [COUNT],
    [COUNT, '--read-only'],
    [`set work_mem = '77MB'; create table kept as ${COUNT}; table kept`],
    [`begin; create table lost (); rollback; ${COUNT} -- the end`],
  ]) {
    const { stderr, lines } = await kvartal(env, 'sql', '--json', ...args);
    expect({ stderr, lines }).toEqual({ stderr: '', lines: [{ companies: 1 }] });
  }
  expect(await sessions()).toEqual(before);
  expect(await kvartal(env, 'sql', 'vacuum public.kept')).toMatchObject({ status: 0, stderr: 'VACUUM\n' });
});
