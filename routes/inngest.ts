import type { RequestHandler } from 'express';
import { serve as serveRequests } from 'inngest/edge';
import { serve } from 'inngest/express';
import { inngestKnows, serveOrigin } from '../adapters/inngest-endpoint.js';
import type { Services } from '../adapters/services.js';
import { messageOf } from '../domain/errors.js';
import { once } from '../domain/lists.js';
import { createFunctions, createInngest, type InngestLink } from '../functions/inngest.js';
import { APP_ID } from '../inngest.config.js';

export const INNGEST_PATH = '/api/inngest';

/** Inngest takes events before it knows any function for them, and drops them. So the server registers itself before it sends any. */
export function linkToInngest(services: Services, portOf: () => number): InngestLink & { handle: RequestHandler } {
  const client = createInngest(services);
  const options = once(() => ({
    client,
    functions: Object.values(createFunctions(client, services)),
    serveOrigin: serveOrigin(services.settings, portOf()),
    servePath: INNGEST_PATH,
  }));
  const handler = once(() => serve(options()) as RequestHandler);
  let isRegistered = false;
  let attempt: Promise<string | undefined> | undefined;
  let registeredAt: Date | undefined;
  let lostAt: Date | undefined;

  async function confirm(): Promise<boolean> {
    const [askedAt, asked] = [new Date(), registeredAt];
    // An answer from before the latest registration says nothing about it.
    if (asked && (await inngestKnows(services.settings, APP_ID)) === false && asked === registeredAt) {
      services.log.warn('Inngest has lost the functions, as after a start in a new folder');
      [isRegistered, registeredAt, lostAt] = [false, undefined, askedAt];
    }
    return isRegistered;
  }

  async function sync(): Promise<string | undefined> {
    const url = new URL(INNGEST_PATH, options().serveOrigin);
    const response = await serveRequests(options())(new Request(url, { method: 'PUT', headers: { host: url.host } }));
    // The SDK answers 200 to a refusal whose body names no status, so its message counts too.
    const text = await response.text();
    isRegistered = response.ok && text.includes('Successfully registered');
    if (!isRegistered) return text.slice(0, 300);
    registeredAt = new Date();
    services.log.info({ url: url.href }, 'registered with Inngest');
    return undefined;
  }

  return {
    client,
    handle: (request, response, next) => handler()(request, response, next),
    isRegistered: () => isRegistered,
    confirm,
    lostAt: () => lostAt,
    register: async () =>
      (await confirm())
        ? undefined
        : (attempt ??= sync()
            .catch(messageOf)
            .finally(() => (attempt = undefined))),
    forget: () => void (isRegistered = false),
  };
}
