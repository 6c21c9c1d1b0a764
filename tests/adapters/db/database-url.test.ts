import { once } from 'node:events';
import net from 'node:net';
import { expect, test } from 'vitest';
import { connect } from '../../../adapters/db/sql.js';
import { driverUrl } from '../../../adapters/db/url.js';
import { later, newDatabase } from '../../support/store.ts';

const SSL_REQUEST = 80877103;

test.each([
  ['', {}, 'sslmode=prefer'],
  ['?sslmode=disable', {}, 'sslmode=disable'],
  ['?ssl=true', {}, 'ssl=true'],
  ['', { PGSSLMODE: 'verify-full' }, ''],
  ['?sslmode=no-verify&uselibpqcompat=true', {}, 'sslmode=require'],
  ['?sslaccept=strict&currentSchema=a', {}, 'sslmode=verify-full'],
  ['?pgbouncer=true&application_name=k', {}, 'application_name=k&sslmode=prefer'],
])('the parameters "%s" with %j become "%s"', (given, env, expected) => {
  expect(driverUrl(`postgres://a:b%40@db/c${given}`, env)).toBe(`postgres://a:b%40@db/c?${expected}`);
});

test('a server is asked for TLS before it is told anything', async () => {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const sql = connect(`postgres://a:b@127.0.0.1:${server.address().port}/c`);
  sql`select 1`.catch(() => undefined);
  const [client] = await once(server, 'connection');
  later(() => (client.destroy(), server.close(), sql.end({ timeout: 0 })));
  expect((await once(client, 'data'))[0].readUInt32BE(4)).toBe(SSL_REQUEST);
});

test.skipIf(!process.env.TEST_DATABASE_URL)("a URL with other drivers' parameters connects", async () => {
  const sql = connect(
    `${await newDatabase()}?sslaccept=accept_invalid_certs&uselibpqcompat=true&gssencmode=disable&options=-c%20work_mem%3D7MB`,
  );
  later(() => sql.end());
  expect([...(await sql`show work_mem`)]).toEqual([{ work_mem: '7MB' }]);
});
