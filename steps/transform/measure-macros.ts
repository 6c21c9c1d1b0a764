// The SQL that follows from the catalogue: the formulas, and the wide marts' columns.
import { quoteName, quoteText } from '../../adapters/db/sql.js';
import { type Catalogue, columnOf, type Measure } from '../../domain/catalogue.js';
import { KvartalError } from '../../domain/errors.js';
import { type Formula, formulaSql, isSameTerm, type Term } from '../../domain/mart/formulas.js';
import { factMeasuresOf } from '../../domain/mart/measures.js';
import { followsSpan, hasCurrency, type Recipe, recipesOf } from '../../domain/mart/recipes.js';
import type { Macros } from '../../domain/mart/sql-templates.js';

const FLOW_BASES = ['quarter', 'ytd', 'r12'];

const everyRecipe = (catalogue: Catalogue): Recipe[] =>
  factMeasuresOf(catalogue).flatMap((measure) => recipesOf(measure, catalogue));

/** A row for each input of each recipe, on each basis. Beside a flow, a balance is the closing one. The basis "year" is any twelve months. */
function recipeInputs(recipes: Recipe[]): string {
  const rows = recipes.flatMap(({ measure, inputs }, recipe) =>
    (measure.kind === 'flow' ? FLOW_BASES : ['instant']).flatMap((basis) =>
      inputs.map((input, index) => {
        const made = [
          recipe,
          ...[measure.key, basis, measure.unit].map(quoteText),
          hasCurrency(measure),
          inputs.length,
        ];
        const fixedBasis = input.isR12 ? 'year' : 'instant';
        const used = [input.key, followsSpan(input) ? basis : fixedBasis, input.metric.unit].map(quoteText);
        return `(${[...made, index + 1, ...used, input.yearsBack].join(', ')})`;
      }),
    ),
  );
  return `values ${rows.join(',\n    ')}`;
}

/** A measure's formula as SQL, rounded as its seed says. */
export function roundedSql({ decimals }: Measure, formula: Formula, valueOf: (term: Term) => string): string {
  const value = formulaSql(formula, valueOf);
  return decimals === undefined ? value : `round(${value}, ${decimals})`;
}

/** Works out whichever recipe a row is for, from the array of its inputs' values. */
function recipeValue(recipes: Recipe[], recipeColumn: string, valuesColumn: string): string {
  const cases = recipes.map(({ measure, formula, inputs }, recipe) => {
    const valueOf = (term: Term) => `${valuesColumn}[${inputs.findIndex((own) => isSameTerm(own, term)) + 1}]`;
    return `when ${recipe} then ${roundedSql(measure, formula, valueOf)}`;
  });
  return `case ${recipeColumn} ${cases.join('\n    ')} end`;
}

/** Macros for one rendering of one model, since `remaining_columns` gives those that the model has not yet placed. */
export function measureMacros(catalogue: Catalogue): Macros {
  const placed = new Set<Measure>();
  const all = factMeasuresOf(catalogue);
  const settled = catalogue.metrics.filter(({ is_appended }) => !is_appended);
  function pivot(measures: Measure[]): string {
    for (const measure of measures) placed.add(measure);
    return measures
      .map((own) => `max(value) filter (where metric = ${quoteText(own.key)}) as ${quoteName(columnOf(own))}`)
      .join(',\n    ');
  }
  function named(key: string): Measure {
    const measure = all.find((own) => own.key === key);
    if (!measure) throw new KvartalError('bad_model', `A model asks for the column of "${key}", which is no measure.`);
    return measure;
  }
  return {
    metric_columns: () => pivot(settled.filter(({ further }) => !further)),
    further_metric_columns: () => pivot(settled.filter(({ further }) => further)),
    columns: (...keys) => pivot(keys.map(named)),
    remaining_columns: () => {
      const remaining = all.filter((own) => !placed.has(own)).sort((a, b) => a.position - b.position);
      return remaining.length ? `,\n    ${pivot(remaining)}` : '';
    },
    recipe_inputs: () => recipeInputs(everyRecipe(catalogue)),
    recipe_ranges: () => {
      const ranges = catalogue.metrics.map(({ key, range }) => `(${quoteText(key)}, ${range.join(', ')})`);
      return `values ${ranges.join(', ')}`;
    },
    recipe_value: (recipeColumn, valuesColumn) => recipeValue(everyRecipe(catalogue), recipeColumn, valuesColumn),
  };
}

/** What each measure's column holds, for a model that has such columns. */
export function measureDescriptions(catalogue: Catalogue): Record<string, string> {
  return Object.fromEntries(
    [...catalogue.wide, ...factMeasuresOf(catalogue)].map((measure) => {
      const { name, definition, is_derived } = measure;
      return [columnOf(measure), `${is_derived ? 'Derived: ' : ''}${name.en} (${name.sv}). ${definition.en}`];
    }),
  );
}
