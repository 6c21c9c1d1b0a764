// A seed's formula as it is written, held against the measures that it names.
import type { Measure } from '../catalogue.js';
import { messageOf } from '../errors.js';
import { divisionsIn, type Formula, parseFormula, type Term, termsIn } from './formulas.js';

/** A fault in a formula, with the measure whose formula it is. */
export class FormulaError extends Error {
  constructor(
    readonly measure: Measure,
    message: string,
  ) {
    super(message);
  }
}

export function writtenFormula(measure: Measure): Formula {
  try {
    return parseFormula(measure.formula!);
  } catch (error) {
    throw new FormulaError(measure, messageOf(error));
  }
}

/** The measure that a key in another's formula stands for. */
export function measureNamed(key: string, by: Measure, among: Measure[]): Measure {
  const named = among.find((other) => other.key === key);
  if (!named)
    throw new FormulaError(by, `The formula names "${key}", which is no metric. \`kvartal metrics\` lists them.`);
  return named;
}

export const circleOf = (path: Measure[], again: Measure): FormulaError =>
  new FormulaError(
    path.at(-1)!,
    `The formula goes in a circle: ${[...path, again].map(({ key }) => key).join(' → ')}.`,
  );

/** Refuses an `r12()` that holds no flow. Beside a flow, a balance within it is the closing one. */
export function checkTwelveMonths(measure: Measure, isFlow: (key: string) => boolean): void {
  const rolling = termsIn(writtenFormula(measure)).filter(({ isR12 }) => isR12);
  if (rolling.length && !rolling.some(({ key }) => isFlow(key)))
    throw new FormulaError(measure, `r12() is for flows, and "${rolling[0]!.key}" is a balance.`);
}

/** A flow over a balance is a quarter of the year's figure in a quarter, which is seldom what a ratio means. */
export function spanWarning(measure: Measure, all: Measure[]): string | undefined {
  // An amount, such as rent per share, is plainly for its own span.
  if (measure.formula === undefined || measure.span || measure.unit.startsWith('money')) return undefined;
  const isBalance = ({ key }: Term) => measureNamed(key, measure, all).kind === 'balance';
  const flowAgainstBalance = (one: Formula, other: Formula) =>
    termsIn(other).some(isBalance) ? termsIn(one).filter((term) => !term.isR12 && !isBalance(term)) : [];
  const [flow] = divisionsIn(writtenFormula(measure)).flatMap(({ left, right }) => [
    ...flowAgainstBalance(left, right),
    ...flowAgainstBalance(right, left),
  ]);
  if (!flow) return undefined;
  return (
    `The formula sets the flow "${flow.key}" against a balance, so a quarter's figure is not a year's. ` +
    `For twelve months write r12(${flow.key}) and "kind: balance". If the period's own span is meant, add "span: period".`
  );
}
