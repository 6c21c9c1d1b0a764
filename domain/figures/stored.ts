// What the mart holds, and how one of its facts becomes a cell.
import { type Reasons, wordsFor } from '../language/reasons.js';
import type { Fact, Slot } from '../mart/types.js';
import {
  type Cell,
  type DefinitionNote,
  type Figure,
  type Gap,
  isDefinitionNote,
  type Note,
  type Source,
} from './cell.js';

/** A figure, with what the mart measures its change on a year earlier against. */
export interface StoredFigure extends Figure {
  /** Null when the mart gives no such change. A `source` is given where the report prints another than last year's figure. */
  comparative?: { value: number; source: Source | null } | null;
}

/** A period that a company has figures for, from its own report or as a later one's comparative. */
export interface KnownPeriod {
  period_end: string;
  has_report: boolean;
  /** The months from the start of its financial year, where that is known. */
  months_into_year: number | null;
  /** It has a year-end or annual report. */
  closes_year: boolean;
}

/** A metric that has no figure although the period's report is loaded, and that a person could settle or has settled. */
export interface OpenMetric extends Omit<Slot, 'basis'> {
  is_withdrawn: boolean;
}
/** The columns of marts.all_facts that a cell is made from. */
export const CELL_COLUMNS = [
  ...(['fact_id', 'company_id', 'company', 'metric', 'basis', 'period_end', 'months', 'price_date'] as const),
  ...(['value', 'split_adjusted_value', 'currency', 'origin', 'flags', 'flag_codes', 'proof', 'definition'] as const),
  ...(['report_id', 'report', 'page', 'box', 'label', 'printed'] as const),
  ...([
    'comparative_value',
    'comparative_source',
    'restated_value',
    'restated_in',
    'note_code',
    'missing_code',
    'has_corrected_input',
  ] as const),
] as const;

const EVIDENCE_COLUMNS = [
  'proof',
  'definition',
  'report_id',
  'report',
  'page',
  'box',
  'label',
  'printed',
  'comparative_source',
];
/** For figures that are only counted with, and never shown. They load in half the time. */
export const COLUMNS_WITHOUT_EVIDENCE = CELL_COLUMNS.filter((name) => !EVIDENCE_COLUMNS.includes(name));

export interface StoredFact extends Pick<Fact, keyof Fact & (typeof CELL_COLUMNS)[number]> {
  comparative_value: number | null;
  comparative_source: Pick<Source, 'page' | 'box' | 'label' | 'printed'> | null;
  restated_value: number | null;
  restated_in: string | null;
  note_code: 'ordinary_shares_only' | 'typed' | 'ladder_set_aside' | DefinitionNote | null;
  has_corrected_input: boolean | null;
  /** Set for a measure that is withheld, which then has no value. */
  missing_code: string | null;
}

function notesOn(fact: StoredFact): Note[] {
  const { value, split_adjusted_value, restated_value, restated_in, note_code } = fact;
  if (note_code)
    return [{ code: note_code }, ...(isDefinitionNote(note_code) ? notesOn({ ...fact, note_code: null }) : [])];
  // A split restates every figure per share, which is no news.
  if (split_adjusted_value !== value) return [{ code: 'split_adjusted', as_printed: value }];
  if (restated_value === null || restated_value === value) return [];
  return [{ code: 'restated', value: restated_value, in: restated_in! }];
}

export function figureOf(fact: StoredFact): StoredFigure {
  const { fact_id, company_id, company, metric, period_end, basis, months, price_date } = fact;
  const { currency, origin, flags, flag_codes, proof, definition, report_id, report, page } = fact;
  const source =
    report_id && page
      ? { report_id, report: report!, page, box: fact.box!, label: fact.label!, printed: fact.printed! }
      : null;
  const earlier = fact.comparative_source && { report_id: report_id!, report: report!, ...fact.comparative_source };
  const figure: StoredFigure = {
    company_id,
    company,
    metric,
    period_end,
    basis,
    months,
    value: fact.split_adjusted_value,
    currency,
    origin,
    flags,
    flag_codes,
    proof,
    definition,
    source,
    notes: fact.has_corrected_input ? [...notesOn(fact), { code: 'corrected_input' }] : notesOn(fact),
    fact_id,
  };
  // The mart measures no change of a price, whose base depends on what is asked.
  if (price_date) figure.price_date = price_date;
  else figure.comparative = fact.comparative_value === null ? null : { value: fact.comparative_value, source: earlier };
  return figure;
}

function gapOf(fact: StoredFact, code: string, reasons: Reasons): Gap {
  const { company_id, company, metric, period_end, basis, months, price_date } = fact;
  return {
    ...{ company_id, company, metric, period_end, basis, months, ...(price_date && { price_date }) },
    value: null,
    missing: 'no_input',
    because: { en: wordsFor(reasons, { code }, 'en'), sv: wordsFor(reasons, { code }, 'sv') },
    because_code: code,
  };
}

export const cellOf = (fact: StoredFact, reasons: Reasons): Cell =>
  fact.missing_code ? gapOf(fact, fact.missing_code, reasons) : figureOf(fact);

/** A cell without what was needed only to make it. */
export function finished<T extends Cell>(cell: T): T {
  if (cell.value === null) return cell.nearest ? { ...cell, nearest: finished(cell.nearest) } : cell;
  const figure = Object.assign({}, cell as StoredFigure, { comparative: undefined });
  if (figure.change) figure.change = { ...figure.change, base: finished(figure.change.base) };
  if (figure.parts) figure.parts = figure.parts.map(finished);
  return figure as Figure as T;
}
