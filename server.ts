import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { isProduction } from './adapters/inngest-endpoint.js';
import type { Services } from './adapters/services.js';
import { codeOf, KvartalError, UsageError } from './domain/errors.js';
import { startUpkeep } from './functions/upkeep.js';
import { createApp } from './routes/app.js';
import { isLoopback } from './routes/guards.js';

const GRACE_MS = 25_000;
const STARTUP_PATIENCE_MS = 4000;

/** Starts the server. `stop` lets requests and runs in progress finish first. */
export async function startServer(services: Services): Promise<{ url: string; stop: () => Promise<void> }> {
  const { settings } = services;
  const { KVARTAL_HOST: host, KVARTAL_PORT: port } = settings;
  if (!isLoopback(host) && !settings.KVARTAL_API_TOKEN)
    throw new UsageError(`Listening on ${host} needs KVARTAL_API_TOKEN, since others can reach it.`);
  if (isProduction(settings) && !settings.INNGEST_SIGNING_KEY)
    throw new UsageError('Production mode needs INNGEST_SIGNING_KEY.');
  const startedAt = new Date();
  // Another session's lock can hold up an upgrade. The server listens meanwhile, and /ready says how it stands.
  const patiently = (work: Promise<unknown>) =>
    settings.DATABASE_URL ? Promise.race([work, sleep(STARTUP_PATIENCE_MS, undefined, { ref: false })]) : work;
  await patiently(services.db());

  const { app, idle, inngest, backfills } = createApp(services, () => (server.address() as AddressInfo).port);
  const server: Server = app.listen(port, host);
  await once(server, 'listening').catch((error: unknown) => {
    throw codeOf(error) === 'EADDRINUSE'
      ? new KvartalError('port', `Port ${port} is in use. Choose another with --port.`)
      : error;
  });
  const upkeep = startUpkeep(services, inngest, backfills, startedAt);
  await patiently(upkeep.first);
  const stop = async () => {
    const kept = upkeep.stop();
    const closed = new Promise((resolve) => server.close(resolve));
    const sweep = setInterval(() => server.closeIdleConnections(), 50);
    await Promise.race([
      Promise.all([closed.then(idle), backfills.leave(), kept]),
      sleep(GRACE_MS, undefined, { ref: false }),
    ]);
    clearInterval(sweep);
    server.closeAllConnections();
  };
  return { url: `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`, stop };
}

/** `kvartal serve`: runs until it is told to stop. */
export async function serve(services: Services, options: { port?: number; host?: string }): Promise<void> {
  const { settings, log } = services;
  Object.assign(settings, {
    KVARTAL_PORT: options.port ?? settings.KVARTAL_PORT,
    KVARTAL_HOST: options.host ?? settings.KVARTAL_HOST,
  });
  const { url, stop } = await startServer(services);
  process.stdout.write(`kvartal is at ${url}\n`);
  const signal = await new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  log.info({ signal }, 'shutting down');
  await stop();
}
