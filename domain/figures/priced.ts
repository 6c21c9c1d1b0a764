import type { Gap } from './cell.js';
import type { Slot, StatementPart } from '../mart/types.js';

/** What a price was set against: a fact, a printed row that is no metric, or another class's price. */
export type PriceInput = Omit<Slot, 'company_id'> & Partial<StatementPart> & { share_class?: string };

/** A row of marts.valuation. Its measures are further columns. */
export interface Priced {
  company_id: string;
  company: string;
  /** The period whose figures the price met. */
  period_end: string | null;
  price_date: string;
  share_price: number;
  split_adjusted_price: number;
  currency: string;
  price_origin: 'imported' | 'printed';
  has_other_classes: boolean | null;
  /** Loaded only for evidence. */
  derived_from?: Record<string, PriceInput[] | undefined>;
  missing_because: Record<string, string | undefined>;
  /** Why a measure is missing, in both languages. */
  whyNo: (key: string) => Gap['because'];
  [measure: string]: unknown;
}
