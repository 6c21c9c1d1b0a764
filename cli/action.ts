import type { Services } from '../adapters/services.js';
import { type Need, tellFirstSteps } from '../commands/first-steps.js';
import { tell } from '../commands/output.js';
import { codeOf, messageOf } from '../domain/errors.js';

type Handler = (services: Services, ...args: never[]) => unknown;

/** Tells what went wrong, and sets the exit status for it. */
export function fail(error: unknown): void {
  tell(messageOf(error));
  process.exitCode = codeOf(error) === 'usage' ? 2 : 1;
}

/**
 * An action that loads a command's module, gives it services, and takes a returned number as the exit status.
 * If the store lacks what the command `needs`, it ends by naming the next step.
 */
export function action<Name extends string>(
  load: () => Promise<Record<NoInfer<Name>, Handler>>,
  name: Name,
  needs?: Need,
) {
  return async (...args: unknown[]) => {
    const isServer = name === 'serve';
    if (!isServer) (await import('../adapters/v8-tuning.js')).tuneForShortRun();
    const [{ loadSettings }, { createServices }] = await Promise.all([
      import('../adapters/settings.js'),
      import('../adapters/services.js'),
    ]);
    const services = createServices(await loadSettings(tell), { isServer });
    try {
      const status = await (await load())[name](services, ...(args as never[]));
      if (typeof status === 'number') process.exitCode = status;
    } catch (error) {
      fail(error);
    } finally {
      // Advice is worth neither opening a store nor a second failure.
      if (needs && services.hasOpenedDb()) await tellFirstSteps(services, needs).catch(() => undefined);
      await services.close();
    }
  };
}
