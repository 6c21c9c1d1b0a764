import { says } from '../../language/word-lists.js';
import { isMoney, type Metric } from '../../catalogue.js';
import { type PrintedNumber, scaled } from '../../language/numbers.js';
import type { Span } from '../../language/period-phrases.js';
import { type Basis, basesOf, monthsIntoYear } from '../../periods.js';
import type { Unit } from '../../language/units.js';
import type { Printed } from '../../layout/types.js';
import type { ReportContext } from '../context.js';
import { UNKNOWN_CURRENCY } from '../currency.js';
import type { LabelMatch } from '../labels/labels.js';
import { type Candidate, type Doubt, doubt, gravest } from '../types.js';

function factorOf(metric: Metric, number: PrintedNumber, unit: Unit): number {
  if (metric.unit === 'money' || metric.unit === 'shares') return unit.scale ?? 1;
  if (metric.unit === 'multiple') return unit.dimension === 'percent' ? 0.01 : 1;
  if (metric.unit === 'years') return unit.dimension === 'months' ? 1 / 12 : 1;
  if (metric.unit !== 'sqm') return 1;
  // An area already too large to be in thousands is not scaled again; one with no unit is told by its size.
  if (unit.scale) return number.value * unit.scale > metric.range[1] ? 1 : unit.scale;
  return !unit.dimension && number.value < 10_000 ? 1000 : 1;
}

/** A printed number in the metric's base unit. */
export function inBaseUnits(metric: Metric, number: PrintedNumber, unit: Unit): PrintedNumber {
  const factor = factorOf(metric, number, unit);
  const value = metric.traits.includes('outflow') ? Math.abs(number.value) : number.value;
  return { value: scaled(value, factor), step: scaled(number.step, factor) };
}

/** Why a value cannot be this metric, if it cannot. */
export function rangeDoubt(metric: Metric, value: number): Doubt | undefined {
  const isWhole = Number.isInteger(value) || (metric.unit !== 'count' && metric.unit !== 'shares');
  if (value >= metric.range[0] && value <= metric.range[1] && isWhole) return undefined;
  return doubt('doubtful', 'out_of_range');
}

const UNLIKELY_YEARS = 12;

/** With no unit, a duration may be in months and a percentage a fraction. */
function bareNumberDoubt(metric: Metric, { value, step }: PrintedNumber, unit: Unit): Doubt | undefined {
  const mayBeMonths = metric.unit === 'years' && step >= 1 && value >= UNLIKELY_YEARS;
  const mayBeFraction = metric.unit === 'percent' && Math.abs(value) < 1;
  return !unit.dimension && (mayBeMonths || mayBeFraction) ? doubt('doubtful', 'maybe_other_unit') : undefined;
}

/** Doubts that come from what else the report holds. */
function reportDoubt(
  { metric, words, rank }: LabelMatch,
  { form, label }: Pick<Candidate, 'form' | 'label'>,
  context: ReportContext,
): Doubt | undefined {
  if (metric.property_only && !context.isPropertyReport) return doubt('excluded', 'not_property_company');
  // A row that is known by its place in a statement has no words to doubt.
  if (words.length === 0) return undefined;
  if (metric.unit === 'money' && !metric.property_only && says(label, 'ordinary_owners') && context.hasMinorities) {
    return doubt('excluded', 'parent_shareholders_part');
  }
  const kinds = ['hybrid_capital', 'preference_capital'].filter((list) => says(label, list)).length;
  if (metric.unit === 'money' && kinds === 1 && context.hasHybridsAndPreference) {
    return doubt('doubtful', 'one_of_two_parts');
  }
  if (metric.unit !== 'shares') return undefined;
  const classes = ['a', 'b'].filter((letter) => words.includes(letter)).length;
  if (classes === 1) return doubt('doubtful', 'one_of_several_share_classes');
  if (context.hasOtherShareClasses && classes === 0 && !says(label, 'ordinary_shares')) {
    return doubt('unconfirmed', 'may_include_other_shares');
  }
  const mayHoldTreasury =
    rank >= 1 &&
    !(context.holdsOnlyOtherClass && says(label, 'ordinary_shares')) &&
    (form === 'table' ? context.countsTreasuryShares : context.hasTreasuryShares);
  return mayHoldTreasury ? doubt('doubtful', 'may_include_treasury_shares') : undefined;
}

/** Where and how a number is printed. */
export type Occurrence = Pick<
  Candidate,
  | 'page'
  | 'box'
  | 'label'
  | 'printed'
  | 'header'
  | 'form'
  | 'isOcr'
  | 'source'
  | 'row'
  | 'section'
  | 'amountsInRow'
  | 'weight'
  | 'inStatement'
  | 'sum'
  | 'isSuspect'
> & {
  match: LabelMatch;
  number: PrintedNumber;
  /** The figure in brackets after it. */
  bracketed?: Printed & { number: PrintedNumber };
  /** The total of its row, where it is one of the parts. */
  whole?: PrintedNumber;
  unit: Unit;
  /** Undefined when the text does not say which period it means. */
  span: Span | undefined;
  doubts: (Doubt | undefined | false)[];
};

function basesFor(metric: Metric, span: Span | undefined, context: ReportContext): (Basis | null)[] {
  if (metric.kind === 'balance') return ['instant'];
  // A dividend belongs to a financial year, and is proposed when that is over.
  if (metric.traits.includes('for_the_year'))
    return monthsIntoYear(span?.end ?? context.period.end, context.period) >= 12 ? ['ytd'] : [];
  if (!span?.months) return [null];
  const bases = basesOf(span.end, span.months, context.period);
  const isYearEnd = monthsIntoYear(span.end, context.period) === 12;
  return span.rolling && !isYearEnd ? ['r12'] : bases;
}

/** An occurrence as candidates: one for each basis that its period has. */
export function candidatesOf(occurrence: Occurrence, context: ReportContext): Candidate[] {
  const { match, number, unit, span, doubts } = occurrence;
  const { metric, rank } = match;
  const { value, step } = inBaseUnits(metric, number, unit);
  const end = span?.end ?? context.period.end;
  const currency = isMoney(metric) ? context.currencyIn(unit) : null;
  const verdict = gravest(
    context.appendedPages?.has(occurrence.page) && doubt('excluded', 'of_appended_company'),
    match,
    ...doubts,
    reportDoubt(match, occurrence, context),
    context.definitionDoubt(metric, occurrence.label),
    currency === UNKNOWN_CURRENCY && doubt('doubtful', 'currency_unknown'),
    rangeDoubt(metric, value),
    bareNumberDoubt(metric, number, unit),
    metric.traits.includes('usually_a_cost') &&
      value > 0 &&
      !occurrence.sum &&
      doubt('unconfirmed', 'maybe_unsigned_cost'),
    metric.traits.includes('may_hold_acquisitions') &&
      occurrence.form !== 'table' &&
      !says(occurrence.label, 'existing') &&
      doubt('unconfirmed', 'may_include_acquisitions'),
    end > context.period.end && doubt('excluded', 'after_the_period'),
  );
  const isRollingColumn = span?.months === 12 && monthsIntoYear(end, context.period) !== 12;
  const months = metric.kind === 'flow' ? (metric.traits.includes('for_the_year') ? 12 : span?.months) : undefined;
  const { page, box, label, printed, header, form, isOcr, source, row, weight, inStatement, sum, isSuspect } =
    occurrence;
  const bracketed = occurrence.bracketed && {
    value: inBaseUnits(metric, occurrence.bracketed.number, unit).value,
    printed: occurrence.bracketed.text,
    box: occurrence.bracketed.box,
  };
  return basesFor(metric, span, context).map((basis) => {
    const { standing, reason } = gravest(verdict, !basis && doubt('unconfirmed', 'period_unstated'));
    const lacksOnlyPeriod = !basis && verdict.standing === 'firm';
    // Spelled out, since objects that are spread together are slow to make and slow to read.
    return {
      metric,
      basis,
      end,
      months,
      value,
      step,
      currency,
      page,
      box,
      label,
      printed,
      header,
      form,
      isOcr,
      source,
      row,
      section: occurrence.section,
      bracketed,
      amountsInRow: occurrence.amountsInRow,
      whole: occurrence.whole && inBaseUnits(metric, occurrence.whole, unit).value,
      weight,
      rank,
      standing,
      reason,
      inStatement,
      sum,
      isSuspect,
      isRollingColumn,
      lacksOnlyPeriod,
    };
  });
}
