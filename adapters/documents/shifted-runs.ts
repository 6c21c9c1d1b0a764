import { shifted } from '../../domain/library/parts.js';

/** A stretch of a text, by its length, and whether it is raised (above 0) or lowered (below). */
export interface ShiftedRun {
  length: number;
  shift: number;
}

/** A text with its raised and lowered stretches marked. The old Office formats keep these beside the text, not in it. */
export function withShifts(text: string, runs: ShiftedRun[]): string {
  let [marked, at] = ['', 0];
  for (const { length, shift } of runs) {
    const own = text.slice(at, (at += length));
    marked += shift ? shifted(marked, own, shift > 0) : own;
  }
  return marked + text.slice(at);
}
