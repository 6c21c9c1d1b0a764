// Analysts' decisions as they are listed, and what a pick or a removal would change.
import type { Decided } from '../commitments/decided.js';
import type { BreakdownKind } from '../figures/query.js';
import type { Correction, Slot } from './types.js';

/** One decision, however many figures it settled. Its slot is the figure that it was made on. */
export interface ListedDecision extends Correction {
  company: string;
  /** The report that its figure is printed in. Null for a typed or withdrawn figure. */
  report_id: string | null;
  /** The label that it taught. */
  label: string | null;
  /** The number of other periods that it settled. */
  others: number;
  /** Set when it is about a member of a breakdown. */
  member: { breakdown: BreakdownKind; member: string; split: number | null } | null;
  /** Set when it is about a printed row. Its `metric` is then the id that the series had. */
  row: { label: string; typed: string | null } | null;
  /** Set when it is about a commitment or a rating. Its `metric` is then the id that this had. */
  quoted: Decided | null;
}

export interface SideEffect extends Pick<Slot, 'period_end' | 'basis'> {
  /** It is in the picked row, or is read from another report by the taught label. */
  through: 'row' | 'label';
  before: number | null;
  value: number;
  currency: string | null;
}

/** What a pick changes besides its own figure. */
export interface PickPreview {
  /** The label that it teaches. */
  label: string | null;
  changes: SideEffect[];
}

export interface RemovalPreview {
  /** The decisions that cite the report, and go with it. */
  going: ListedDecision[];
  /** The typed and withdrawn figures of its periods, which stay unless they are asked to go. */
  staying: ListedDecision[];
}

/** A commitment or a rating, with the decisions about it, the newest first. */
export interface Reviewed<Row> {
  row: Row;
  /** It is then in no mart, and is set against nothing. */
  is_rejected: boolean;
  decisions: ListedDecision[];
}
