import type { Correction, Fact, Slot, StoredCandidate } from '../mart/types.js';
import type { Cell } from './cell.js';

/** All that stands behind one figure, or behind its absence. */
export interface Evidence extends Slot {
  company: string;
  fact: Fact | null;
  /** The currency that a typed amount would be in. */
  currency: string | null;
  /** The figure as every other surface shows it. */
  cell: Cell | null;
  /** `sign` says whether an input is added or subtracted. It is null for one that goes into a formula. */
  inputs: (Fact & { sign?: 1 | -1 | null })[];
  /** The share price that a valuation rests on. */
  price: Cell | null;
  /** Why a quarter that could have been derived was not. */
  withheld_because: string | null;
  candidates: StoredCandidate[];
  corrections: Correction[];
}
