// What must hold of the measures' seeds before any SQL is made from them.
import { type Catalogue, columnOf, type Measure } from '../catalogue.js';
import { termsIn } from './formulas.js';
import { factMeasuresOf, isValuation, measuresOf } from './measures.js';
import { recipesOf } from './recipes.js';
import { OTHER_COLUMNS, wideRecipeOf } from './wide-recipes.js';
import { FormulaError, writtenFormula } from './written-formulas.js';

type Measures = Pick<Catalogue, 'metrics' | 'derived' | 'wide' | 'reasons'>;

/** `isNew` tells a user's added column from a built-in one, which may stand beside a user's metric of the same key. */
function checkKey(measure: Measure, catalogue: Measures, isNew: (measure: Measure) => boolean): void {
  const facts = factMeasuresOf(catalogue);
  const rivals = measure.stands_in
    ? measuresOf(catalogue).filter((other) => isNew(measure) && other !== measure)
    : [
        ...catalogue.wide.filter((other) => isValuation(other) && !isNew(other)),
        ...facts.slice(0, facts.indexOf(measure)),
      ];
  const isTaken =
    rivals.some((other) => other.key === measure.key || columnOf(other) === columnOf(measure)) ||
    (measure.stands_in && OTHER_COLUMNS.includes(measure.key));
  if (isTaken) throw new FormulaError(measure, `Another measure has the key or column "${measure.key}".`);
}

/** Names the fix for a formula that needs a wide relation's measure, and does not stand there. */
function checkRelation(measure: Measure, catalogue: Measures): void {
  const reachable = measuresOf(catalogue).filter(({ stands_in }) => !stands_in || stands_in === measure.stands_in);
  for (const { key } of termsIn(writtenFormula(measure))) {
    const named = catalogue.wide.find((other) => other.key === key);
    if (named && !reachable.some((other) => other.key === key))
      throw new FormulaError(measure, `The formula names "${key}", so the seed needs "stands_in: ${named.stands_in}".`);
  }
}

function checkReasons(measure: Measure, { reasons }: Measures): void {
  if (measure.when_missing && !measure.stands_in)
    throw new FormulaError(measure, 'when_missing is only for a measure that has stands_in.');
  if (measure.otherwise && measure.stands_in)
    throw new FormulaError(measure, 'otherwise is only for a measure that has no stands_in.');
  const named = {
    when_missing: Object.values(measure.when_missing ?? {}),
    otherwise: [measure.otherwise ?? []].flat(),
  };
  for (const [field, codes] of Object.entries(named))
    for (const code of codes)
      if (!Object.hasOwn(reasons, code) || reasons[code]!.en.includes('{'))
        throw new FormulaError(measure, `${field} names "${code}", which must be a reason that has no parameters.`);
}

/** Throws an error that has the faulty measure, and says what is wrong with it. */
export function checkMeasures(catalogue: Measures, builtIn: Measure[]): void {
  const isNew = ({ key, stands_in }: Measure) => !builtIn.some((own) => own.key === key && own.stands_in === stands_in);
  const withFormulas = measuresOf(catalogue).filter(({ formula }) => formula !== undefined);
  for (const measure of withFormulas) {
    if (measure.is_derived) checkKey(measure, catalogue, isNew);
    checkRelation(measure, catalogue);
    checkReasons(measure, catalogue);
  }
  for (const measure of withFormulas)
    if (measure.stands_in) wideRecipeOf(measure, catalogue);
    else recipesOf(measure, catalogue);
}
