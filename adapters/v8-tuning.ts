import { setFlagsFromString } from 'node:v8';

/** Makes V8 optimise less eagerly. In a run of seconds, its compilers take more from the busy cores than they give back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--wasm-tiering-budget=500000000');
  // The rest were measured on this version alone. Later ones lack the first, and would complain.
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--interrupt-budget=1000000');
  // Patterns are compiled once, and young objects are collected seldom and without waking other threads.
  setFlagsFromString('--no-regexp-tier-up');
  setFlagsFromString('--min-semi-space-size=16');
  setFlagsFromString('--no-parallel-scavenge');
}
