import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 optimise less eagerly. In a run of seconds, its compilers take more from the busy cores than they give back.
 * V8 is already running, so a flag here must not change how it treats what it has made: `--no-regexp-tier-up` crashes it.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--wasm-tiering-budget=500000000');
  // The rest were measured on this version alone. Later ones lack the first, and would complain.
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--interrupt-budget=1000000');
  // Only threads that start later read this. They collect young objects less often.
  setFlagsFromString('--min-semi-space-size=16');
}
