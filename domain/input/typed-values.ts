import type { Measure, Metric } from '../catalogue.js';
import { UsageError } from '../errors.js';
import { formatValue } from '../display/format.js';
import { isAmbiguous, parseNumber } from '../language/numbers.js';
import { fitsUnit } from '../reader/labels/labels.js';
import { inBaseUnits, rangeDoubt } from '../reader/judge/values.js';
import { isOnlyUnit, unitOf } from '../language/units.js';

/**
 * The rules for typing a measure's value. A derived measure has those of a metric with its unit, and no range. A member is a
 * part of the group, so it may be smaller than any group, and an elimination is negative.
 */
export function typedAs({ key, unit }: Measure, metrics: Metric[], isMember: boolean): Metric {
  const printed = metrics.find((own) => own.key === key);
  if (printed && !isMember) return printed;
  const like = printed ?? metrics.find((own) => own.unit === unit)!;
  if (!isMember) return { ...like, key, range: [-Infinity, Infinity] };
  const highest = printed ? like.range[1] : unit === 'percent' ? 100 : Infinity;
  return { ...like, key, range: [unit === 'percent' ? Math.min(0, like.range[0]) : -highest, highest] };
}

/** A value as an analyst types it, in base units. An amount without a unit is in millions, as it is shown. */
export function parseTypedValue(typed: string, metric: Metric): { value: number; currency?: string } {
  const [, digits = '', unitText = ''] = /^([^\p{L}%]*)(.*)$/u.exec(typed.trim()) ?? [];
  if (isAmbiguous(digits)) {
    const [whole, part] = digits.trim().split(/[.,]/);
    throw new UsageError(`"${typed}" could be thousands or decimals. Write ${whole} ${part} or ${whole},${part}0.`, {
      code: 'ambiguous_value',
      params: { typed, thousands: `${whole} ${part}`, decimals: `${whole},${part}0` },
    });
  }
  const number = parseNumber(digits);
  const unit = unitOf(unitText);
  const fits =
    (!unitText || isOnlyUnit(unitText)) &&
    fitsUnit(metric, { ...unit, perShare: unit.perShare ?? metric.unit === 'money_per_share' });
  if (!number || !fits)
    throw new UsageError(`"${typed}" is not a value of ${metric.key}. Write a number such as 1 234,5 or 1,234.5.`, {
      code: 'not_a_value',
      params: { typed },
    });
  const assumed =
    metric.unit === 'money' && !unitText
      ? { scale: 1e6 }
      : metric.unit === 'sqm'
        ? { ...unit, dimension: 'sqm' as const }
        : unit;
  const { value } = inBaseUnits(metric, number, assumed);
  // Capital that comes and goes can be nil, and 0 is how an analyst says so.
  const isNone = value === 0 && metric.volatile && metric.kind === 'balance' && metric.unit === 'money';
  if (isNone || !rangeDoubt(metric, value)) return { value, currency: unit.currency };
  const [shown, low, high] = [value, ...metric.range].map((own) =>
    formatValue(own, metric.unit, unit.currency ?? null),
  );
  throw new UsageError(`${shown} is not a plausible ${metric.key}, which lies between ${low} and ${high}.`, {
    code: 'implausible_value',
    params: { typed, unit: metric.unit, low: metric.range[0], high: metric.range[1] },
  });
}
