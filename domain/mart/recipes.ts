// From the seeds' formulas to the ways in which the mart can work a figure out of printed metrics.
import type { Catalogue, Measure } from '../catalogue.js';
import { messageOf } from '../errors.js';
import { type Formula, keysIn, parseFormula, substituted } from './formulas.js';
import { factMeasuresOf } from './measures.js';

type Measures = Pick<Catalogue, 'metrics' | 'derived'>;

/** One way to work out a measure. Its inputs are all metrics that reports print. */
export interface Recipe {
  measure: Measure;
  formula: Formula;
  inputs: Measure[];
}

/** A fault in a formula, with the measure whose formula it is. */
export class FormulaError extends Error {
  constructor(
    readonly measure: Measure,
    message: string,
  ) {
    super(message);
  }
}

function writtenFormula(measure: Measure): Formula {
  try {
    return parseFormula(measure.formula!);
  } catch (error) {
    throw new FormulaError(measure, messageOf(error));
  }
}

/**
 * A measure's formula over printed metrics, best first. A derived measure in it is written out. A metric that has a
 * formula of its own is tried as printed, and then written out.
 */
function formulasOf(measure: Measure, all: Measure[], path: Measure[]): Formula[] {
  const written = writtenFormula(measure);
  const within = [...path, measure];
  let formulas = [written];
  for (const key of keysIn(written)) {
    const input = all.find((other) => other.key === key);
    if (!input)
      throw new FormulaError(
        measure,
        `The formula names "${key}", which is no metric. \`kvartal metrics\` lists them.`,
      );
    if (input === measure || (input.is_derived && within.includes(input)))
      throw new FormulaError(
        measure,
        `The formula goes in a circle: ${[...within, input].map((own) => own.key).join(' → ')}.`,
      );
    if (measure.kind === 'balance' && input.kind === 'flow')
      throw new FormulaError(measure, `The formula names the flow "${key}", so its own kind must be flow.`);
    const asPrinted = input.is_derived ? [] : [{ key }];
    const writtenOut = input.formula && !within.includes(input) ? formulasOf(input, all, within) : [];
    formulas = formulas.flatMap((formula) => [...asPrinted, ...writtenOut].map((by) => substituted(formula, key, by)));
  }
  return formulas;
}

/** The recipes of one measure, best first. Throws an error that says what is wrong with its formula. */
export function recipesOf(measure: Measure, catalogue: Measures): Recipe[] {
  if (measure.formula === undefined) return [];
  const all = factMeasuresOf(catalogue);
  return formulasOf(measure, all, []).map((formula) => {
    const inputs = keysIn(formula).map((key) => all.find((other) => other.key === key)!);
    if (!inputs.some(({ kind }) => kind === measure.kind))
      throw new FormulaError(
        measure,
        `The formula of a ${measure.kind} must name at least one metric that is a ${measure.kind}.`,
      );
    if (hasCurrency(measure) && !inputs.some(hasCurrency))
      throw new FormulaError(measure, 'The formula of an amount must name an amount, which gives it its currency.');
    return { measure, formula, inputs };
  });
}

/** True when a measure's figures name their currency. */
export const hasCurrency = ({ unit, in_currency }: Measure): boolean => in_currency ?? unit.startsWith('money');
