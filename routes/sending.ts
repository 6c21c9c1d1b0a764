import { z } from 'zod';
import { HOW_TO_START_INNGEST, inngestUrl, isInngestUp } from '../adapters/inngest-endpoint.js';
import type { Services } from '../adapters/services.js';
import { KvartalError, messageOf } from '../domain/errors.js';
import type { InngestLink } from '../functions/inngest.js';
import type { KvartalEvent } from '../inngest.config.js';

export const mode = z
  .enum(['inngest', 'direct'])
  .default('inngest')
  .describe('direct runs the work in this server, with no Inngest');
export type Mode = z.infer<typeof mode>;

/** A way to send events, once Inngest is known to be up and to have the functions. */
export async function senderTo(
  { settings }: Services,
  inngest: InngestLink,
): Promise<(event: KvartalEvent) => Promise<unknown>> {
  const unreachable = (detail: string) =>
    new KvartalError(
      'no_inngest',
      `No Inngest server took the event at ${inngestUrl(settings) ?? 'Inngest Cloud'}${detail}. ${HOW_TO_START_INNGEST} Or send "mode": "direct" to run it in this server.`,
      true,
    );
  if (!(await isInngestUp(settings))) throw unreachable('');
  const problem = await inngest.register();
  if (problem) throw unreachable(` (this server could not register: ${problem})`);
  return (event) =>
    inngest.client.send(event).catch((error: unknown) => Promise.reject(unreachable(` (${messageOf(error)})`)));
}
