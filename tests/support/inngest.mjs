import { spawn } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

/** Starts the Inngest server of INNGEST_BIN at a loopback URL, with telemetry off. Returns the function that stops it. */
export async function startInngest(url, args, folder, retrySeconds = 1) {
  const ports = [];
  for (const flag of ['--connect-gateway-port', '--connect-gateway-grpc-port', '--connect-executor-grpc-port'])
    ports.push(flag, await freePort());
  const server = spawn(
    process.env.INNGEST_BIN,
    [...args, '--host', '127.0.0.1', '--port', new URL(url).port, '--retry-interval', String(retrySeconds), ...ports],
    { cwd: folder, env: { HOME: folder, DO_NOT_TRACK: '1' }, stdio: 'ignore' },
  );
  const closed = once(server, 'close');
  return () => (server.kill('SIGKILL'), closed);
}
