import type { Correction, Fact, Slot, StoredCandidate } from '../mart/types.js';
import type { BreakdownTable, Member, MemberEvidence } from './breakdown.js';
import type { Cell } from './cell.js';
import type { SettledFact } from './printed-rows.js';

/** All that stands behind one figure, or behind its absence. */
export interface Evidence extends Slot {
  fact_id: string;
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
  withheld_code: string | null;
  /** For a member, the table whose sum proves it. */
  table: BreakdownTable | null;
  /** Set when the share price is an imported one. An earlier release kept no file or line. */
  imported?: { file: string | null; line: number | null } | null;
  candidates: StoredCandidate[];
  corrections: Correction[];
  /** Set for a printed row's figure. */
  row?: SettledFact;
}

/** Evidence in the shape that /breakdowns and `correct --member` give. */
export const memberEvidenceOf = ({ cell, table, corrections }: Evidence): MemberEvidence => ({
  member: cell as Member | null,
  table,
  corrections,
});
