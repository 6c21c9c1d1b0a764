import { isInngestUp, isProduction } from '../adapters/inngest-endpoint.js';
import type { Services } from '../adapters/services.js';
import type { KvartalEvent } from '../inngest.config.js';
import { isMartStale } from '../steps/mart/fresh.js';
import { buildMarts } from '../steps/transform/build-marts.js';
import { indexerOf } from './indexing.js';
import type { InngestLink } from './inngest.js';
import { failAbandonedRuns } from './abandoned-runs.js';
import type { ServedBackfills } from './served-backfills.js';

const [REGISTER_MS, SWEEP_MS] = [2000, 60_000];

/** Repeats a job, never twice at once. A failure is logged, and the next round tries again. */
function repeat(services: Services, everyMs: number, job: () => Promise<unknown>) {
  let running: Promise<unknown> | undefined;
  const round = () =>
    (running ??= job()
      .catch((error: unknown) => services.log.error({ err: error }, 'upkeep failed'))
      .finally(() => (running = undefined)));
  const timer = setInterval(() => void round(), everyMs).unref();
  return { round, stop: () => clearInterval(timer) };
}

/** A server's standing jobs: stay registered with Inngest, fail abandoned runs, resume backfills, and build a mart and index the reports that nothing else has. */
export function startUpkeep(
  services: Services,
  inngest: InngestLink,
  backfills: ServedBackfills,
  startedAt: Date,
): { first: Promise<unknown>; stop: () => Promise<void> } {
  const { settings } = services;
  const usesInngest = isProduction(settings) || Boolean(settings.INNGEST_BASE_URL ?? settings.INNGEST_DEV);
  const registering = repeat(services, REGISTER_MS, async () => {
    if (!usesInngest) return;
    if (!(await isInngestUp(settings))) return inngest.forget();
    const problem = await inngest.register();
    if (problem) services.warn(`Inngest has not accepted this server: ${problem}`);
  });

  const registered = registering.round();

  // The first round builds at once. Later ones leave a fresh change to the function that announces it.
  let wasStale = true;
  const sweeping = repeat(services, SWEEP_MS, async () => {
    await registered;
    const announce = (event: KvartalEvent) =>
      inngest.isRegistered() ? inngest.client.send(event).catch(() => undefined) : Promise.resolve();
    await failAbandonedRuns(services, announce, (await services.isAlone()) ? startedAt : undefined, inngest.lostAt());
    await backfills.resumeOrphans();
    const isStale = await isMartStale(services);
    if (isStale && wasStale) await buildMarts(services);
    wasStale = isStale && !wasStale;
  });

  // A server's first minute is left to its users, unless one of them searches.
  const [indexer, failed] = [indexerOf(services), new Set<string>()];
  let isStopped = false;
  const indexing = repeat(services, SWEEP_MS, () => indexer.catchUp(failed, () => !isStopped));
  indexer.onBacklog = indexing.round;

  function stop(): Promise<void> {
    isStopped = true;
    for (const job of [registering, sweeping, indexing]) job.stop();
    return indexer.idle();
  }
  return { first: sweeping.round(), stop };
}
