import type { Services } from '../adapters/services.js';
import { tell } from '../commands/output.js';

type Handler = (services: Services, ...args: never[]) => unknown;

/** An action that loads a command's module, gives it services, and takes a returned number as the exit status. */
export function action<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Handler>>, name: Name) {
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
    } finally {
      await services.close();
    }
  };
}
