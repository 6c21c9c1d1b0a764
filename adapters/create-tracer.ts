import type { Settings } from './settings.js';
import type { Tracer } from './tracing.js';

const untraced: Tracer = {
  span: (_trace, _name, work) => work(),
  generation: () => undefined,
  score: () => Promise.resolve(),
  close: () => Promise.resolve(),
};

/** Langfuse when its keys are set; otherwise a tracer that only runs the work. */
export async function createTracer(settings: Settings, warn: (message: string) => void): Promise<Tracer> {
  if (!settings.LANGFUSE_PUBLIC_KEY || !settings.LANGFUSE_SECRET_KEY) return untraced;
  return (await import('./langfuse.js')).langfuseTracer(settings, warn);
}
