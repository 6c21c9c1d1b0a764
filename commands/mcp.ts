import { once } from 'node:events';
import fs from 'node:fs';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import pLimit from 'p-limit';
import { databaseFolder } from '../adapters/db/embedded.js';
import { createServices, type Services } from '../adapters/services.js';
import { KvartalError } from '../domain/errors.js';
import { createMcpServer, type WithServices } from '../routes/mcp/tools.js';

/** A client keeps its server for hours, so the embedded database is opened for each call and given back after it. */
function callByCall({ settings }: Services): WithServices {
  const inTurn = pLimit(1);
  const folder = databaseFolder(settings.KVARTAL_DATA_DIR);
  return (work) =>
    inTurn(async () => {
      if (!fs.existsSync(folder))
        throw new KvartalError(
          'not_found',
          `There is no store at ${folder}. Set KVARTAL_DATA_DIR to its full path in this client's settings.`,
        );
      const own = createServices({ ...settings, KVARTAL_LOG_LEVEL: settings.KVARTAL_LOG_LEVEL ?? 'error' });
      return work(own).finally(() => own.close());
    });
}

/** `kvartal mcp`: serves until the client closes its input. */
export async function mcp(services: Services): Promise<void> {
  const withServices: WithServices = services.settings.DATABASE_URL ? (work) => work(services) : callByCall(services);
  const server = serveStdio(() => createMcpServer(withServices));
  await once(process.stdin, 'close');
  await server.close();
}
