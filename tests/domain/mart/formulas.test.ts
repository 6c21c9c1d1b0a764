import { expect, test } from 'vitest';
import { parseFormula, termsIn } from '../../../domain/mart/formulas.js';
import { factMeasuresOf } from '../../../domain/mart/measures.js';
import { recipesOf } from '../../../domain/mart/recipes.js';
import { wideRecipeOf } from '../../../domain/mart/wide-recipes.js';
import { spanWarning } from '../../../domain/mart/written-formulas.js';
import { catalogue } from '../../support/reading.ts';

const measure = (formula, fields = {}) => ({
  key: 'mine',
  kind: 'balance',
  unit: 'percent',
  is_derived: true,
  formula,
  ...fields,
});
const textOf = (terms) =>
  terms.map(({ key, isR12, yearsBack }) => `${key}${isR12 ? ':r12' : ''}${yearsBack ? `-${yearsBack}` : ''}`).join(' ');

test.each([
  ['a / ((b + last_year(b)) / 2)', 'a b b-1'],
  ['r12(a + b) / last_year(r12(a))', 'a:r12 b:r12 a:r12-1'],
  ['last_year(last_year(a)) - a', 'a-2 a'],
  ['if(c >= 0 and d <> 1, a, b)', 'a b c d'],
  ['r12 + last_year', 'r12 last_year'],
])('%s has the terms %s', (formula, terms) => {
  expect(textOf(termsIn(parseFormula(formula)))).toBe(terms);
});

test.each([
  ['if(a, b)', 'cannot have ","'],
  ['if(a > 0)', 'cannot have ")"'],
  ['a > b', 'cannot have ">"'],
  ['r12(a, b)', 'cannot have ","'],
  ['last_year(a', 'ends too early'],
])('%s is refused', (formula, message) => {
  expect(() => parseFormula(formula)).toThrow(message);
});

test.each([
  ['r12(property_value_change_pct)', ['property_value_change:r12 property_value']],
  ['net_debt - last_year(cash)', ['net_debt cash-1', 'interest_bearing_debt cash cash-1']],
  ['cash / last_year(net_debt)', ['cash net_debt-1', 'cash interest_bearing_debt-1 cash-1']],
])('%s is worked out from %j', (formula, recipes) => {
  expect(recipesOf(measure(formula), catalogue).map(({ inputs }) => textOf(inputs))).toEqual(recipes);
});

test('a valuation that rests on another gives the reasons of that one first', () => {
  const { inputs } = wideRecipeOf(measure('r12(rental_income) / market_cap', { stands_in: 'valuation' }), catalogue);
  expect(inputs.filter(({ isFact }) => isFact).map(({ whenMissing }) => whenMissing)).toEqual([
    'no_share_count',
    'no_year_of_input',
  ]);
});

test.each([
  ['100 * net_operating_income / property_value', {}, true],
  ['net_debt / (rental_income + net_financial_items)', { unit: 'multiple' }, true],
  ['100 * net_operating_income / property_value', { span: 'period' }, false],
  ['100 * r12(net_operating_income) / property_value', { kind: 'balance' }, false],
  ['100 * net_profit / rental_income', {}, false],
  ['rental_income / shares_outstanding', { unit: 'money_per_share' }, false],
])('%s with %o is warned of: %s', (formula, fields, isWarned) => {
  expect(spanWarning(measure(formula, { kind: 'flow', ...fields }), factMeasuresOf(catalogue)) !== undefined).toBe(
    isWarned,
  );
});

test('no built-in seed is warned of', () => {
  expect(catalogue.warnings).toEqual([]);
});
