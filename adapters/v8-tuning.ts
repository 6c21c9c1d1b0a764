import { setFlagsFromString } from 'node:v8';

/** Makes V8 optimise less eagerly. In a run of seconds, its compilers take more from the busy cores than they give back. */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--wasm-tiering-budget=200000000');
  // Later versions of V8 lack this flag, and would complain.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');
}
