// The group's own figures, which a breakdown's total is held against.
import { agree, type PrintedNumber, scaled, significantDigits } from '../../language/numbers.js';
import { groupBy, sum } from '../../lists.js';
import type { Month } from '../../periods.js';
import type { ReportContext } from '../context.js';
import type { StatementLine } from '../statements/lines.js';
import type { CellNumber } from '../tables/table-cells.js';
import type { Candidate } from '../types.js';

export type GroupFigure = Pick<Candidate, 'metric' | 'basis' | 'end' | 'months' | 'value' | 'step' | 'inStatement'>;

/** By metric key. */
export type GroupFigures = Map<string, GroupFigure[]>;

export const SCALES = [1, 1e3, 1e6, 1e9];

/** Nominal debt as a share of the balance sheet's. They differ by arrangement fees and exchange rates. */
export const NOMINAL_RANGE = [0.96, 1.05];

// A figure well under the largest that is printed for its period is probably a member's.
const LEAST_SHARE_OF_LARGEST = 0.9;

function believable(rivals: GroupFigure[]): GroupFigure[] {
  const { kind, unit } = rivals[0]!.metric;
  const proved = rivals.filter(({ inStatement }) => inStatement);
  if (kind === 'flow' && proved.length) return proved;
  if (kind === 'flow' || unit === 'percent' || unit === 'years') return rivals;
  const largest = Math.max(...(proved.length ? proved : rivals).map(({ value }) => value));
  return rivals.filter(({ value }) => value >= largest * LEAST_SHARE_OF_LARGEST);
}

/** What a statement prints only in parts, such as long and short loans. */
function summedFigures(lines: StatementLine[], { lexicon }: ReportContext): GroupFigure[] {
  const parts = lines.filter(({ partOf }) => partOf);
  return [...groupBy(parts, ({ partOf, basis, end }) => `${partOf} ${basis} ${end}`).values()].map((own) => {
    const { partOf, basis, end, months, scale, decimals } = own[0]!;
    const { metric } = lexicon.rules.find((rules) => rules.metric.key === partOf)!;
    const value = sum(own.map((line) => line.value));
    return { metric, basis, end, months: months ?? undefined, value, step: scale / 10 ** decimals, inStatement: true };
  });
}

/** The figures that stand firm as the group's. A table's own total row is not among them. */
export function groupFiguresOf(candidates: Candidate[], lines: StatementLine[], context: ReportContext): GroupFigures {
  const firm = candidates.filter(({ standing, basis }) => standing === 'firm' && basis);
  const slots = groupBy(
    [...firm, ...summedFigures(lines, context)],
    ({ metric, basis, end }) => `${metric.key} ${basis} ${end}`,
  );
  return groupBy([...slots.values()].flatMap(believable), ({ metric }) => metric.key);
}

export const figuresAt = (group: GroupFigures, metric: string, end: Month): GroupFigure[] =>
  (group.get(metric) ?? []).filter((figure) => figure.end === end);

/** True when a total, at this scale, is the figure. Each may have been rounded on its own. */
export function isSameFigure({ number }: CellNumber, scale: number, figure: PrintedNumber): boolean {
  const own = { value: scaled(number.value, scale), step: scaled(number.step, scale) };
  const digits = Math.min(significantDigits(own), significantDigits(figure));
  const isOneOff = digits >= 4 && Math.abs(own.value - figure.value) <= Math.max(own.step, figure.step) * 1.01;
  return own.value !== 0 && (agree(own, figure) || isOneOff);
}

/** What the group takes in rent in a year, roughly. */
export function yearlyRent(group: GroupFigures, end: Month): number | undefined {
  const [rent] = figuresAt(group, 'rental_income', end).filter(({ months }) => months);
  return rent ? (rent.value * 12) / rent.months! : figuresAt(group, 'rental_value', end)[0]?.value;
}

/** The scale at which an amount lies between two shares of a figure: the stated one, or else the only one possible. */
export function scaleWithin(
  amount: number,
  figure: number,
  [least, most]: number[],
  stated?: number,
): number | undefined {
  const fits = (scale: number) => amount * scale >= figure * least! && amount * scale <= figure * most!;
  return (stated ? [stated] : SCALES).find(fits);
}
