import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import pLimit from 'p-limit';
import { databaseFolder } from '../adapters/db/embedded.js';
import { createServices, type Services } from '../adapters/services.js';
import { KvartalError } from '../domain/errors.js';
import { indexerOf } from '../functions/indexing.js';
import { createMcpServer, type WithServices } from '../routes/mcp/tools.js';

/** The background holds the store for a turn, and then leaves it to other commands for a pause. */
const [TURN_MS, PAUSE_MS] = [5000, 1000];

/** A client keeps its server for hours, so the embedded database is opened for each call and given back after it. */
function callByCall({ settings }: Services): WithServices {
  const inTurn = pLimit(1);
  const folder = databaseFolder(settings.KVARTAL_DATA_DIR);
  return (work) =>
    new Promise((resolve, reject) => {
      inTurn(async () => {
        if (!fs.existsSync(folder))
          throw new KvartalError(
            'not_found',
            `There is no store at ${folder}. Set KVARTAL_DATA_DIR to its full path in this client's settings.`,
          );
        const own = createServices({ ...settings, KVARTAL_LOG_LEVEL: settings.KVARTAL_LOG_LEVEL ?? 'error' });
        // The answer does not wait for a report that a search began to index, but the store does.
        await work(own).then(resolve, reject);
        await indexerOf(own).idle();
        await own.close();
      }).catch(reject);
    });
}

/** Indexes what is not yet searchable between the client's calls: from the start, and when a search finds a backlog. */
function withIndexing(lend: WithServices, { log }: Services) {
  const failed = new Set<string>();
  let [calls, isStopped] = [0, false];
  let running: Promise<void> | undefined;
  async function indexAll(): Promise<void> {
    for (let hasMore = true; hasMore && !isStopped;) {
      await sleep(PAUSE_MS);
      if (calls > 0 || isStopped) continue;
      hasMore = await lend(async (own) => {
        await own.db();
        const end = Date.now() + TURN_MS;
        return indexerOf(own).catchUp(failed, () => calls === 0 && !isStopped && Date.now() < end);
      });
    }
  }
  const start = () =>
    (running ??= indexAll()
      .catch((error: unknown) => log.error({ err: error }, 'indexing failed'))
      .finally(() => (running = undefined)));
  const withServices: WithServices = (work) => {
    calls++;
    return lend((own) => {
      indexerOf(own).onBacklog = start;
      return work(own);
    }).finally(() => calls--);
  };
  async function stop(): Promise<void> {
    isStopped = true;
    await running;
  }
  void start();
  return { withServices, stop };
}

/** `kvartal mcp`: serves until the client closes its input. */
export async function mcp(services: Services): Promise<void> {
  const lend: WithServices = services.settings.DATABASE_URL ? (work) => work(services) : callByCall(services);
  const { withServices, stop } = withIndexing(lend, services);
  const server = serveStdio(() => createMcpServer(withServices));
  await once(process.stdin, 'close');
  await Promise.all([server.close(), stop()]);
  // A last turn waits for the report in hand, and for the store to be closed.
  await lend((own) => indexerOf(own).idle()).catch(() => undefined);
}
