// What steps/figures answers with. Every surface only lays these out.
import type { Box } from '../layout/types.js';
import type { Fact, Slot } from '../mart/types.js';
import type { Language } from '../text.js';
import type { FactKey } from './fact-id.js';
import type { Query } from './query.js';

/** Where a figure is printed. */
export interface Source {
  report_id: string;
  report: string;
  page: number;
  box: Box;
  label: string;
  printed: string;
}

export type InputPage = Pick<Source, 'report_id' | 'report' | 'page'>;

/** The definition that a printed loan-to-value fits, where that is not the comparable one. */
export const DEFINITION_NOTES = [
  ...(['ltv_gross_on_properties', 'ltv_net_on_assets', 'ltv_gross_on_assets', 'ltv_with_leases'] as const),
  ...(['ltv_with_associates', 'ltv_own_net_debt', 'ltv_unusual'] as const),
] as const;
export type DefinitionNote = (typeof DEFINITION_NOTES)[number];

export const isDefinitionNote = (code: string): boolean => DEFINITION_NOTES.some((own) => own === code);

export type Note =
  | { code: DefinitionNote }
  /** It is on today's number of shares, and the report printed another figure. */
  | { code: 'split_adjusted'; as_printed: number }
  /** A later report prints another figure for the period. */
  | { code: 'restated'; value: number; in: string }
  /** It was `amount` in `currency`, and is converted at the period's average rate or at a day's. */
  | { code: 'converted'; currency: string; amount: number; rate: number; is_average: boolean }
  /** The company's last report is over nine months older than its peers'. */
  | { code: 'stale' }
  /** A multiple is often printed for one span alone, and is then given for that span. */
  | { code: 'other_span' }
  /** A period was asked for, and the first price that met its figures is from after its end. */
  | { code: 'later_price' }
  /** A market capitalisation leaves out the company's class D or preference shares. */
  | { code: 'ordinary_shares_only' }
  /** A year was asked for, and the company's last report of it ends earlier. */
  | { code: 'part_of_year' }
  /** A member's value was typed in, and its `source` prints another. */
  | { code: 'typed' }
  /** A member's table no longer adds up. */
  | { code: 'does_not_add_up' }
  /** Debt due is the balance sheet's short-term debt, since the ladder no longer adds up. */
  | { code: 'ladder_set_aside' }
  /** It is worked out from a figure that has this mark. A flag is passed on as a flag. */
  | { code: `${Exclude<Mark, 'flagged'>}_input` };

/** What a reader must know of a figure, and so of all that is worked out from it. */
export type Mark = 'flagged' | 'corrected' | 'split_adjusted' | 'converted' | 'restated';

interface Place extends FactKey {
  company: string;
  /** The length of a flow's period. */
  months: number | null;
}

/** How a figure differs from an earlier one. */
export interface Change {
  /** The earlier figure, on the same footing. */
  base: Figure;
  difference: number;
  /** Null for a percentage, which changes by points, from a base of zero, and between a loss and a gain. */
  percent: number | null;
  /** Set when `percent` is compounded a year, over this many. */
  years?: number;
  /** Those of its two figures, if they have any. */
  marks?: Mark[];
}

/** A value with its context. It is in base units, and on today's number of shares. */
export interface Figure
  extends Place, Pick<Fact, 'currency' | 'origin' | 'flags' | 'flag_codes' | 'proof' | 'definition'> {
  fact_id: string;
  value: number;
  source: Source | null;
  notes: Note[];
  change?: Change;
  /** In a first take, where the inputs of a derived figure are printed. */
  input_pages?: InputPage[];
  /** The figures that it was added up from. */
  parts?: Figure[];
  /** Its place in a ranking, among those that it can be compared with. */
  rank?: number;
  /** It is one of the figures behind the measure's first median. */
  is_in_median?: boolean;
}

export type Absence =
  /** No report of the company is loaded. */
  | 'no_report'
  /** None is loaded for the period. */
  | 'not_loaded'
  /** The report names it, but no figure could be trusted. */
  | 'unresolved'
  /** It was not found in the report, unless the gap `is_withdrawn`. */
  | 'not_reported'
  /** It is known for the period's end, but for another span. */
  | 'other_span'
  /** It is in another currency than was asked for, and there is no rate. */
  | 'other_currency'
  | 'no_price'
  /** There is a price, and not the figure to set it against. */
  | 'no_input'
  /** There is no earlier figure to measure a change from. */
  | 'no_base';

/** The reason that there is no figure. */
export interface Gap extends Omit<Place, 'period_end'> {
  value: null;
  /** Null when the company has no period to look in. */
  period_end: string | null;
  missing: Absence;
  /** What there is instead: another span of the period, or the last period that has the figure. */
  nearest?: Figure;
  /** Why a derived figure is withheld, in words and as a reason's code. */
  because?: Record<Language, string>;
  because_code?: string;
  /** A person has said that it is not reported. */
  is_withdrawn?: true;
}

/** The key of a gap's words. Only a person can say that a figure is not reported. */
export const causeKeyOf = ({ missing, is_withdrawn }: Gap) => (is_withdrawn ? 'withdrawn' : missing);

export type Cell = Figure | Gap;

export const isFigure = (cell: Cell): cell is Figure => cell.value !== null;

/** What a table of one period shows in a cell: the figure, or else the period's figure for another span. */
export const shownIn = (cell: Cell): Figure | undefined =>
  isFigure(cell) ? cell : cell.missing === 'other_span' ? cell.nearest : undefined;

export const noteOn = <Code extends Note['code']>({ notes }: Figure, code: Code) =>
  notes.find((note): note is Extract<Note, { code: Code }> => note.code === code);

/** A copy with more fields. A spread that adds a field is many times slower, which tells over a sector's cells. */
export const withFields = (figure: Figure, fields: Partial<Figure>): Figure => Object.assign({}, figure, fields);

export const withNote = (figure: Figure, note: Note): Figure => withFields(figure, { notes: [...figure.notes, note] });

/** A figure with only the notes that say what it covers. */
export const withCaveatsAlone = (figure: Figure): Figure => ({
  ...figure,
  notes: figure.notes.filter(
    ({ code }) => code === 'ordinary_shares_only' || code === 'later_price' || isDefinitionNote(code),
  ),
});

/** A median, mean or sum of figures that are alike in currency and span. */
export interface Summary {
  metric: string;
  median: number;
  mean: number;
  sum: number;
  count: number;
  currency: string | null;
  months: number | null;
  /** It is of the figures' changes: in points for a percentage, else in percent. */
  is_of_changes: boolean;
  /** Set when each period has its own. */
  quarter?: string;
  /** Those of its figures, if they have any. */
  marks?: Mark[];
}

export interface LeftOut extends Pick<Slot, 'company_id' | 'metric'> {
  company: string;
  because: Absence | 'flagged' | 'stale' | 'not_property';
  /** For want of an input: the gap, which says what it lacks. */
  gap?: Gap;
}

export interface AskedCompany {
  company_id: string;
  company: string;
  groups: string[];
  /** The end of its latest report. */
  latest: string | null;
  is_stale: boolean;
}

export interface Figures {
  query: Query;
  companies: AskedCompany[];
  /** By measure, then by rank or company, then by period. */
  cells: Cell[];
  /** For each measure, the largest set of like figures comes first. */
  summaries: Summary[];
  /** Those that a ranking, a filter or a summary could not use. */
  left_out: LeftOut[];
  /** How many companies the filters could be held against, and how many of them passed. */
  filtered: { judged: number; passed: number } | null;
  /** How many figures were ranked, before any limit. */
  ranked?: number;
}

export interface PeerTable extends Figures {
  /** What there is to choose from. */
  quarters: string[];
  groups: string[];
  currencies: string[];
  /** The metrics that these companies' glossaries build from different parts. */
  defined_differently: string[];
}
