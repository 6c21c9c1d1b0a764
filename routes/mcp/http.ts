import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import type { RequestHandler } from 'express';
import type { Services } from '../../adapters/services.js';
import { once } from '../../domain/lists.js';
import { withLastGoodMart } from '../../steps/mart/fresh.js';

/** MCP over Streamable HTTP, behind a JSON body parser. The SDK's adapter for Node would add a second web framework to the install. */
export function mcpOverHttp(services: Services): RequestHandler {
  const handler = once(async () => {
    const [{ createMcpHandler }, { createMcpServer }] = await Promise.all([
      import('@modelcontextprotocol/server'),
      import('./tools.js'),
    ]);
    return createMcpHandler(() => createMcpServer((work) => withLastGoodMart(() => work(services))));
  });
  return async (request, response) => {
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    const headers = Object.entries(request.headers).map(([name, value]): [string, string] => [name, String(value)]);
    const url = new URL(request.originalUrl, `${request.protocol}://${request.host}`);
    const asked = new Request(url, { method: request.method, headers, signal: gone.signal });
    const answer = await (await handler()).fetch(asked, { parsedBody: request.body });
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    if (!answer.body) return void response.end();
    // A client may hang up in the middle of a stream.
    await pipeline(Readable.fromWeb(answer.body as ReadableStream), response).catch(() => undefined);
  };
}
