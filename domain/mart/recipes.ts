// From the seeds' formulas to the ways in which the mart can work a figure out of printed metrics.
import type { Catalogue, Measure } from '../catalogue.js';
import { type Formula, isSameTerm, substituted, type Term, termsIn, within } from './formulas.js';
import { factMeasuresOf } from './measures.js';
import { checkTwelveMonths, circleOf, FormulaError, measureNamed, writtenFormula } from './written-formulas.js';

type Measures = Pick<Catalogue, 'metrics' | 'derived'>;

interface Input extends Term {
  metric: Measure;
}

/** One way to work out a measure. Its inputs are all metrics that reports print. */
export interface Recipe {
  measure: Measure;
  formula: Formula;
  inputs: Input[];
}

/**
 * A measure's formula over printed metrics, best first. A derived measure in it is written out. A metric that has a
 * formula of its own is tried as printed, and then written out.
 */
function formulasOf(measure: Measure, all: Measure[], path: Measure[]): Formula[] {
  const written = writtenFormula(measure);
  const opened = [...path, measure];
  checkTwelveMonths(measure, (key) => measureNamed(key, measure, all).kind === 'flow');
  let formulas = [written];
  for (const term of termsIn(written)) {
    const input = measureNamed(term.key, measure, all);
    if (input === measure || (input.is_derived && opened.includes(input))) throw circleOf(opened, input);
    if (measure.kind === 'balance' && input.kind === 'flow' && !term.isR12)
      throw new FormulaError(
        measure,
        `The formula names the flow "${term.key}", so its own kind must be flow. For twelve months, write r12(${term.key}).`,
      );
    const asPrinted = input.is_derived ? [] : [term];
    const writtenOut = input.formula && !opened.includes(input) ? formulasOf(input, all, opened) : [];
    const ways = [...asPrinted, ...writtenOut.map((way) => within(term, way))];
    formulas = formulas.flatMap((formula) =>
      ways.map((way) => substituted(formula, (other) => (isSameTerm(other, term) ? way : other))),
    );
  }
  return formulas;
}

/** True for a flow that is taken for the same span as the figure that it goes into. */
export const followsSpan = ({ metric, isR12 }: Input): boolean => metric.kind === 'flow' && !isR12;

function checkInputs({ measure, inputs }: Recipe): void {
  const fault = (message: string) => new FormulaError(measure, message);
  if (measure.kind === 'flow' && !inputs.some(followsSpan))
    throw fault(
      'The formula of a flow must name at least one metric that is a flow, outside r12(). Else it is a balance.',
    );
  if (!inputs.some(({ yearsBack }) => yearsBack === 0))
    throw fault('The formula must name at least one metric of its own period.');
  if (hasCurrency(measure) && !inputs.some(({ metric }) => hasCurrency(metric)))
    throw fault('The formula of an amount must name an amount, which gives it its currency.');
}

/** The recipes of one measure, best first. Throws an error that says what is wrong with its formula. */
export function recipesOf(measure: Measure, catalogue: Measures): Recipe[] {
  if (measure.formula === undefined) return [];
  const all = factMeasuresOf(catalogue);
  const metricOf = ({ key }: Term) => measureNamed(key, measure, all);
  return formulasOf(measure, all, []).map((writtenOut) => {
    // A balance is the closing one, within r12() as outside it.
    const formula = substituted(writtenOut, (term) => ({
      ...term,
      isR12: term.isR12 && metricOf(term).kind === 'flow',
    }));
    const recipe = { measure, formula, inputs: termsIn(formula).map((term) => ({ ...term, metric: metricOf(term) })) };
    checkInputs(recipe);
    return recipe;
  });
}

/** True when a measure's figures name their currency. */
export const hasCurrency = ({ unit, in_currency }: Measure): boolean => in_currency ?? unit.startsWith('money');
