import { UsageError } from './errors.js';
import type { TemplateLine } from './template-line.js';
import type { Reasons } from './language/reasons.js';
import type { WordLists } from './language/word-lists.js';
import type { Basis } from './periods.js';
import type { Language } from './text.js';

export const METRIC_UNITS = [
  'money',
  'money_per_share',
  'percent',
  'multiple',
  'years',
  'sqm',
  'count',
  'shares',
] as const;
export type MetricUnit = (typeof METRIC_UNITS)[number];

/** Facts about a metric that the reader's rules ask for. */
export const TRAITS = [
  'tells_owner', // A table that gives another figure for it is probably not the group's.
  'describes_property', // It can be said of any one property, so a sentence may be about a deal.
  'size', // It measures how large the portfolio is.
  'loan_term', // It can be said of some of the loans.
  'lease_term', // It can be said of some of the leases.
  'yearly_rate', // It is a yearly rate, which some companies print for the period.
  'falls_with_period', // Printed for a part of a year, it comes out larger.
  'like_share_yield', // Its name is also used of the share.
  'shared_with_minorities', // A part of it may belong to minorities.
  'given_by_swaps', // It can be said of the swaps alone.
  'is_change', // It is a change by nature.
  'earned_by_property', // It can be said of what one property earns.
  'usually_a_cost', // It may be printed without its minus.
  'outflow', // A cash flow prints it with a minus, and it is kept without.
  'may_hold_acquisitions', // Its row may include acquisitions.
  'without_leases', // A total that takes in lease liabilities is another measure.
  'is_growth', // It is a rate of growth.
  'for_the_year', // It is given for a whole year only.
  'balance_sheet_first', // The balance sheet's figure beats others.
  'from_capacity', // It comes from the table of earnings capacity.
  'with_associates', // It takes in the share of associates, so the group's own column beside theirs is only a part.
  'never_chased', // No model is asked for it, and a mere mention leaves it not reported.
] as const;
export type Trait = (typeof TRAITS)[number];

/** The marts that have a column for each of their measures. */
export const WIDE_RELATIONS = ['valuation', 'credit_profile'] as const;
export type WideRelation = (typeof WIDE_RELATIONS)[number];

/** What can be asked for and shown: a metric that reports print, or a figure that the mart works out. */
export interface Measure {
  key: string;
  position: number;
  name: Record<Language, string>;
  definition: Record<Language, string>;
  kind: 'flow' | 'balance';
  unit: MetricUnit;
  additive: boolean;
  better?: 'higher' | 'lower';
  /** It is never read from a report. */
  is_derived?: boolean;
  /** How it is worked out from other metrics. A printed metric is worked out only where it is not printed. */
  formula?: string;
  /** What the formula's result is rounded to. */
  decimals?: number;
  /** It has a currency though its unit is not money, as an amount per m² has. */
  in_currency?: boolean;
  /** The relation that has it as a column. Other measures are rows of marts.metric_facts. */
  stands_in?: WideRelation;
  /** For a measure that is such a column: the code of the reason to give when an input is missing, by the input's key. */
  when_missing?: Record<string, string>;
  /** The code of the reason to give when every input is known, and the formula's condition does not hold. */
  otherwise?: string;
  /** The key of the printed metric, defined in each company's own way, that it stands in for when companies are compared. */
  in_place_of?: string;
  /** Its formula means to set the period's own flow against a balance, and not twelve months'. */
  span?: 'period';
}

export const ROW_SCOPES = ['income', 'before_tax', 'assets'] as const;

/** Which rows of a statement a standard line is the sum of. The names are those of language lists. */
export interface RowRule {
  /** The income statement's rows that are no totals, its results that only tax follows, or the assets. */
  among: (typeof ROW_SCOPES)[number];
  /** A row belongs if it says all of these, or where no row does, all of `otherwise`. */
  say: string[];
  otherwise: string[];
  /** A row that says any of these does not belong. */
  unless: string[];
  /** Any other row that says one of these may hold a part of the line, which is then unknown. */
  unclear: string[];
  /** A role. Where the statement has that result, the line is all the costs above it, whatever they are called. */
  costs_of: string;
}

/** One file of seeds/canonical_definitions. docs/metrics.md describes the fields. */
export interface Metric extends Measure {
  /** Beyond the standard set: its column comes late, and a mere mention of it is not queued. */
  further: boolean;
  /** Its column comes after all that the wide marts were released with. */
  is_appended: boolean;
  /** It swings widely from one period to the next, so a jump is no error. */
  volatile: boolean;
  property_only: boolean;
  /** What it is in a statement's sums; empty for most. */
  role: string;
  rows?: RowRule;
  /** The total that a note may split into this metric and another, and the language list that names it there. */
  split?: { of: 'value_change' | 'tax'; named: string };
  /** The language list of its row among the changes in the properties' value. */
  movement: string;
  traits: Trait[];
  labels: string[];
  fallback_labels: string[];
  unconfirmed_labels: string[];
  labels_under: string[];
  balance_sheet_labels: string[];
  sentence_labels: string[];
  /** Its everyday names in questions, as phrases of a language list. */
  asked_as: string[];
  harmless_words: string;
  fallback_words: string;
  look_alikes: string;
  not_under: string;
  /** The language list of rows that hold another part of it in a balance sheet. */
  other_parts: string;
  percent_is_multiple: boolean;
  negative_as_asset: boolean;
  guardrails: { per_share: boolean; refuse: string };
  range: [number, number];
  /** The least and the most that it can be, for a year, as a share of total assets. It catches a slip of scale. */
  share_of_assets?: [number, number];
}

/** seeds/vocabulary.yml. */
export interface Vocabulary {
  phrases: Record<string, string>;
  harmless_words: string;
  ratio_words: string;
  look_alikes: string;
  sentence_words: string;
}

export interface Catalogue {
  metrics: Metric[];
  /** The files of seeds/derived_measures that give rows of marts.metric_facts. */
  derived: Measure[];
  /** Those that give columns: the valuation's, and then the credit profile's. */
  wide: Measure[];
  /** The lines that every company's statements are shown on. */
  template: TemplateLine[];
  /** What is likely wrong in a seed that still loads. */
  warnings: string[];
  reasons: Reasons;
  vocabulary: Vocabulary;
  wordLists: WordLists;
  /** Changes whenever the reader does, or a seed that it reads by. */
  version: string;
}

const COLUMN_SUFFIX: Partial<Record<MetricUnit, string>> = { percent: '_pct', years: '_years', sqm: '_sqm' };

/** The measure's column in the wide mart. */
export function columnOf({ key, unit, is_derived, stands_in }: Measure): string {
  if (stands_in) return key;
  const suffix = COLUMN_SUFFIX[unit] ?? '';
  return is_derived && key.endsWith(suffix) ? key : key + suffix;
}

export const isMoney = (metric: Metric): boolean => metric.unit === 'money' || metric.unit === 'money_per_share';

/** The basis that the wide mart shows. */
export const martBasis = (metric: Measure): Basis => (metric.kind === 'flow' ? 'quarter' : 'instant');

/** A metric by its key, mart column or name, in any letter case. */
export function findMetric<T extends Measure>({ metrics }: { metrics: T[] }, typed: string): T {
  const wanted = typed.trim().toLowerCase();
  const names = (metric: T) => [metric.key, columnOf(metric), metric.name.sv, metric.name.en];
  const found = metrics.find((metric) => names(metric).some((name) => name.toLowerCase() === wanted));
  if (!found) throw new UsageError(`There is no metric "${typed}". \`kvartal metrics\` lists them.`);
  return found;
}

/** True for what can be said of any one property: its area, value, occupancy, yield or lease term. */
export const describesProperties = ({ traits }: Metric): boolean => traits.includes('describes_property');
