// From the seeds' formulas to the columns of marts.valuation and marts.credit_profile.
import type { Catalogue, Measure, WideRelation } from '../catalogue.js';
import { type Formula, substituted, type Term, termsIn } from './formulas.js';
import { factMeasuresOf, SHARE_PRICE } from './measures.js';
import { checkTwelveMonths, circleOf, FormulaError, measureNamed, writtenFormula } from './written-formulas.js';

type Measures = Pick<Catalogue, 'metrics' | 'derived' | 'wide'>;

/** What int_price_inputs and int_credit_inputs prepare for formulas, beside the metrics. docs/metrics.md describes them. */
const NAMED_INPUTS: Record<WideRelation, string[]> = {
  valuation: [SHARE_PRICE, 'other_claims', 'other_share_classes'],
  credit_profile: ['debt_due', 'undrawn_credit', 'longest_coverage', 'floating_share', 'ltv_of_all_debt', 'ltv_base'],
};

export interface WideInput extends Term {
  /** It is a row of marts.metric_facts, and no named input. */
  isFact: boolean;
  /** The reason's code, unless the relation has a more exact one. */
  whenMissing: string;
}

export interface WideRecipe {
  measure: Measure;
  /** The relation's other measures are written out in it. */
  formula: Formula;
  /** In the order that they are blamed in: those of the measures that it rests on come first. */
  inputs: WideInput[];
}

export const measuresIn = ({ wide }: Measures, relation: string): Measure[] =>
  wide.filter(({ stands_in }) => stands_in === relation);

/** An input's key in a row's `value_of`. Every flow there is for twelve months. */
export const inputName = ({ key, yearsBack }: Term): string => (yearsBack ? `${key}, ${yearsBack} back` : key);

function plainReason({ isR12, yearsBack }: Term): string {
  if (yearsBack) return 'no_earlier_input';
  return isR12 ? 'no_year_of_input' : 'no_formula_input';
}

/** How a column is worked out. Throws an error that says what is wrong with its formula. */
export function wideRecipeOf(measure: Measure, catalogue: Measures, path: Measure[] = []): WideRecipe {
  const [written, opened] = [writtenFormula(measure), [...path, measure]];
  const siblingOf = (key: string) => measuresIn(catalogue, measure.stands_in!).find((other) => other.key === key);
  const isFact = (key: string) => !NAMED_INPUTS[measure.stands_in!].includes(key) && !siblingOf(key);
  const isFlow = (key: string) => isFact(key) && measureNamed(key, measure, factMeasuresOf(catalogue)).kind === 'flow';
  const fault = (message: string) => new FormulaError(measure, message);

  const terms = termsIn(written);
  if (measure.kind !== 'balance')
    throw fault(`A measure in ${measure.stands_in} is for one day, so its kind must be balance.`);
  if (terms.length === 0) throw fault('The formula must name at least one metric.');
  checkTwelveMonths(measure, isFlow);
  for (const key of Object.keys(measure.when_missing ?? {}))
    if (!terms.some((term) => term.key === key)) throw fault(`when_missing names "${key}", and the formula does not.`);

  const restsOn = new Map<string, WideRecipe>();
  const inputs: WideInput[] = [];
  for (const term of terms) {
    const { key, isR12, yearsBack } = term;
    const sibling = siblingOf(key);
    if (isFlow(key) && !isR12) throw fault(`The formula names the flow "${key}" with no span. Write r12(${key}).`);
    if (yearsBack && !isFact(key)) throw fault(`last_year() is for a report's figures, and "${key}" is not one.`);
    if (sibling && opened.includes(sibling)) throw circleOf(opened, sibling);
    if (sibling) restsOn.set(key, wideRecipeOf(sibling, catalogue, opened));
    else inputs.push({ ...term, isFact: isFact(key), whenMissing: measure.when_missing?.[key] ?? plainReason(term) });
  }
  return {
    measure,
    formula: substituted(written, (term) => restsOn.get(term.key)?.formula ?? term),
    inputs: [...[...restsOn.values()].flatMap((recipe) => recipe.inputs), ...inputs],
  };
}

/** The relations' columns that are no measures, and so cannot be a measure's key. */
export const OTHER_COLUMNS = [
  ...['company', 'company_id', 'period_end', 'quarter', 'currency', 'derived_from', 'missing_because', 'missing_codes'],
  ...['price', 'price_date', 'price_origin', 'split_adjusted_price', 'notes', 'note_codes'],
  ...['is_last_of_month', 'is_first_of_period', 'has_other_classes', 'debt_due_source', 'floating_share_pct'],
  ...['debt_due_by_ladder', 'debt_due_by_balance_sheet'],
  ...Object.values(NAMED_INPUTS).flat(),
];
