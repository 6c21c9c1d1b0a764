// The seeds' formulas as the columns of marts.valuation and marts.credit_profile.
// A model gives each row four JSON objects, by input: `value_of` as it stands, `worth_of` in the row's currency,
// `sources_of`, and `lack_of` with the reason's code where the model knows why one is missing. The results go in `measures`.
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import type { Catalogue } from '../../domain/catalogue.js';
import { KvartalError } from '../../domain/errors.js';
import { batches, unique } from '../../domain/lists.js';
import { divisionsIn, formulaSql, type Term, termsIn } from '../../domain/mart/formulas.js';
import type { Macros } from '../../domain/mart/sql-templates.js';
import { inputName, measuresIn, type WideRecipe, wideRecipeOf } from '../../domain/mart/wide-recipes.js';
import { roundedSql } from './measure-macros.js';

// A PostgreSQL function takes at most 100 arguments.
const MOST_PAIRS = 50;

const nameOf = (term: Term): string => quoteText(inputName(term));
const valueOf = (term: Term): string => `(value_of ->> ${nameOf(term)})::numeric`;
const worthOf = (term: Term): string => `(worth_of ->> ${nameOf(term)})::numeric`;
const resultOf = (key: string): string => `measures.${quoteName(key)}`;

/** A JSON object by the measures' keys, without those that give null. */
function byMeasure(recipes: WideRecipe[], sqlOf: (recipe: WideRecipe) => string): string {
  const pairs = recipes.map((recipe) => `${quoteText(recipe.measure.key)}, ${sqlOf(recipe)}`);
  const objects = batches(pairs, MOST_PAIRS).map((some) => `jsonb_build_object(${some.join(', ')})`);
  return `jsonb_strip_nulls(${objects.join(' || ')})`;
}

function sourcesSql({ measure, formula }: WideRecipe): string {
  const sources = unique(termsIn(formula).map((term) => `(sources_of -> ${nameOf(term)})`));
  return `case when ${resultOf(measure.key)} is not null then ${sources.join(' || ')} end`;
}

/** The first thing that stands in a formula's way. A lone divisor has its sign in any currency. */
function gapSql({ measure, formula, inputs }: WideRecipe, withheld: string, unconverted: string): string {
  const divisors = divisionsIn(formula).map(({ right }) => formulaSql(right, 'key' in right ? valueOf : worthOf));
  const cases = [
    `when ${resultOf(measure.key)} is not null then null`,
    `when ${withheld} is not null then ${withheld}`,
    ...inputs.map(
      (input) =>
        `when ${valueOf(input)} is null then coalesce(lack_of ->> ${nameOf(input)}, ${quoteText(input.whenMissing)})`,
    ),
    ...divisors.map((divisor) => `when ${divisor} <= 0 then 'divisor_not_positive'`),
    ...inputs.map((input) => `when ${worthOf(input)} is null then ${quoteText(unconverted)}`),
  ];
  return `case ${unique(cases).join(' ')} else 'condition_not_met' end`;
}

/** Macros for one rendering of one model, since `remaining_formula_columns` gives those that it has not yet placed. */
export function formulaMacros(catalogue: Catalogue): Macros {
  const placed = new Set<string>();
  function recipesIn(relation: string): WideRecipe[] {
    const measures = measuresIn(catalogue, relation);
    if (measures.length === 0) throw new KvartalError('bad_model', `No measure stands in "${relation}".`);
    return measures.map((measure) => wideRecipeOf(measure, catalogue));
  }
  const factsIn = (relation: string) =>
    recipesIn(relation).flatMap(({ inputs }) => inputs.filter(({ isFact }) => isFact));
  return {
    formula_facts: (relation) => {
      const rows = factsIn(relation).map((term) => `(${nameOf(term)}, ${quoteText(term.key)}, ${term.yearsBack})`);
      return `(values ${unique(rows).join(', ') || "('', '', 0)"}) as needed (input, metric, years_back)`;
    },
    formula_values: (relation) =>
      recipesIn(relation)
        .map(({ measure, formula }) => `${roundedSql(measure, formula, worthOf)} as ${quoteName(measure.key)}`)
        .join(', '),
    formula_sources: (relation) => byMeasure(recipesIn(relation), sourcesSql),
    formula_gaps: (relation, unconverted, withheld = 'null::text') =>
      byMeasure(recipesIn(relation), (recipe) => gapSql(recipe, withheld, unconverted)),
    formula_columns: (...keys) => {
      for (const key of keys) placed.add(key);
      return keys.map(resultOf).join(', ');
    },
    remaining_formula_columns: (relation) =>
      measuresIn(catalogue, relation)
        .filter(({ key }) => !placed.has(key))
        .map(({ key }) => `, ${resultOf(key)}`)
        .join(''),
  };
}
