import type { Services } from '../adapters/services.js';
import type { KvartalEvent } from '../inngest.config.js';
import { inPhase, type RunRef } from '../steps/audit/runs.js';

/** The few step tools that workflows are written against. Inngest supplies them in the server. */
export interface StepTools {
  /** Runs once and is remembered, so its result must be small, plain JSON. */
  run<T>(id: string, work: () => Promise<T>): Promise<T>;
  send(id: string, events: KvartalEvent[]): Promise<void>;
  /** Waits without holding a worker. Only durable steps can. */
  sleep?: (id: string, seconds: number) => Promise<void>;
  /** A failed step is tried again, and the next one may run on another worker. */
  isDurable?: boolean;
}

export interface Workflow {
  services: Services;
  step: StepTools;
  runId: string;
  /** What the run should say about how it was asked for. */
  notes?: string[];
}

/** Step tools that just call through, for the command line. Events go to `onEvent`, one at a time. */
export const directSteps = (
  onEvent: (event: KvartalEvent) => Promise<unknown> = () => Promise.resolve(),
): StepTools => ({
  run: (_id, work) => work(),
  async send(_id, events) {
    for (const event of events) await onEvent(event);
  },
});

/** Steps that are also audited phases of a run. `detailOf` picks what to keep of the result. */
export const phasesOf =
  ({ services, step }: Workflow, run: RunRef) =>
  <T>(name: string, work: () => Promise<T>, detailOf?: (result: T) => unknown): Promise<T> =>
    step.run(name, () => inPhase(services, run, name, work, detailOf));
