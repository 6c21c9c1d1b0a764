// One cell of a table of estimates as a measure, a period or a value.
import { namingOf } from '../ask/named-measures.js';
import { type Catalogue, columnOf, type Measure, type Metric } from '../catalogue.js';
import { formatValue } from '../display/format.js';
import { fail } from '../input/days.js';
import { type DecimalMark, isAmbiguous, parseNumber } from '../language/numbers.js';
import { type PeriodPhrase, resolveSpan } from '../language/period-phrases.js';
import { isOnlyUnit, type Unit, unitOf } from '../language/units.js';
import { isOnly } from '../language/word-lists.js';
import { factMeasuresOf } from '../mart/measures.js';
import { type Basis, endDate, type ReportPeriod } from '../periods.js';
import { inBaseUnits } from '../reader/judge/values.js';
import { fitsUnit } from '../reader/labels/labels.js';
import { fold } from '../text.js';

export interface Named {
  measure: Measure;
  /** The unit that the name ends in. */
  unit: Unit;
}

const MILLION = 1e6;
/** A smaller amount is surely in millions, under a unit that does not say so. */
const LEAST_AMOUNT = 10_000;
const UNIT_ENDINGS = [/^(.+?) ?[([]([^()]+)[)\]]$/, /^(.+), ?([^,]+)$/, /^(.+) (\S+)$/];

/** Gives a function that finds the measure of a row's name, which may end in a unit. */
export function rowNaming(catalogue: Catalogue): (label: string) => Named | undefined {
  const measures = factMeasuresOf(catalogue);
  const byPhrase = namingOf(catalogue, measures, false);
  const find = (name: string) =>
    measures.find((own) => [own.key, columnOf(own), own.name.en, own.name.sv].some((text) => fold(text) === name)) ??
    byPhrase(name);
  return (label) => {
    const [, name = label, unit = ''] =
      UNIT_ENDINGS.map((ending) => ending.exec(label)).find((found) => found && isOnlyUnit(found[2]!)) ?? [];
    const whole = /\p{L}/u.test(label) ? find(fold(label)) : undefined;
    // In "Profit, SEK/share" the unit is a part of the name.
    const perShare = unitOf(unit).perShare ? find(fold(`${name}/${unit.split(/[/ ]/).at(-1)}`)) : undefined;
    const measure = whole ?? perShare ?? (unit ? find(fold(name)) : undefined);
    return measure && { measure, unit: unitOf(unit) };
  };
}

/** Where a period's estimate is kept, unless no figure has that span. `report` tells the company's financial year. */
export function slotOf(
  phrase: PeriodPhrase,
  { kind, traits = [] }: Measure & Partial<Pick<Metric, 'traits'>>,
  report: ReportPeriod,
): { period_end: string; basis: Basis } | undefined {
  const span = phrase.years.length ? resolveSpan(phrase, report) : undefined;
  if (!span) return undefined;
  const { end, months = 3, rolling } = span;
  const period_end = endDate(end);
  const intoYear = ((((end - report.end + report.monthsIntoYear - 1) % 12) + 12) % 12) + 1;
  if (intoYear % 3) return undefined;
  if (kind === 'balance') return { period_end, basis: 'instant' };
  // A year's dividend is written under its last quarter.
  if (intoYear === 12 && traits.includes('for_the_year')) return { period_end, basis: 'ytd' };
  if (months === 3) return { period_end, basis: 'quarter' };
  if (months === intoYear) return { period_end, basis: 'ytd' };
  return rolling ? { period_end, basis: 'r12' } : undefined;
}

export const isEmptyCell = (text: string): boolean =>
  !/[\p{L}\p{N}]/u.test(text) || (!/\d/.test(text) && isOnly(text, 'estimate_absent'));

export interface CellContext {
  line: number;
  /** The units of its row, the nearest first. */
  units: Unit[];
  /** That of its column or table, which is the scale of amounts alone. */
  tableUnit: Unit;
  decimalMark?: DecimalMark;
}

function numberIn(text: string, { line, decimalMark }: CellContext) {
  const signed = text.replace(/^\((.+)\)/, '-$1');
  const [, exact, rest = ''] = /^(-?\d(?:\.\d+)?e[-+]\d+)(.*)$/i.exec(signed) ?? [];
  if (exact) return { number: { value: Number(exact), step: 0 }, unitText: rest };
  const [, digits = '', unitText = ''] = /^([^\p{L}%]*)(.*)$/u.exec(signed) ?? [];
  if (isAmbiguous(digits) && !decimalMark) {
    const [whole, part] = digits.trim().split(/[.,]/);
    const advice = `Write ${whole}${part} or ${digits.trim()}0.`;
    fail(line, `"${text}" could be thousands or decimals. ${advice}`, 'bad_line', text);
  }
  const number = parseNumber(digits, decimalMark);
  if (!number || (unitText && !isOnlyUnit(unitText))) fail(line, `"${text}" is not a number.`, 'bad_line', text);
  return { number, unitText };
}

/** A cell in base units. An amount with no unit anywhere is in millions. */
export function valueIn(text: string, metric: Metric, context: CellContext): { value: number; currency?: string } {
  const { line, units, tableUnit } = context;
  const refuse = (problem: string) => fail(line, `"${text}" ${problem}`, 'bad_line', text);
  const { number, unitText } = numberIn(text, context);
  const given = [unitOf(unitText), ...units].filter((own) => Object.keys(own).length);
  const [isAmount, isPerShare] = [metric.unit === 'money', metric.unit === 'money_per_share'];
  if (!given.every((own) => fitsUnit(metric, { ...own, perShare: own.perShare ?? isPerShare })))
    refuse(`has a unit that does not fit ${metric.key}.`);
  if (metric.unit === 'percent' && !unitText && number.value && Math.abs(number.value) < 1)
    refuse('could be a fraction or a percentage. Write it with a percent sign.');
  const hasScale = tableUnit.dimension === 'money' || tableUnit.scale;
  const unit = given[0] ?? (isAmount ? (hasScale ? tableUnit : { scale: MILLION }) : {});
  const { value } = inBaseUnits(metric, number, unit);
  const currency = isAmount || isPerShare ? [...given, tableUnit].find((own) => own.currency)?.currency : undefined;
  const isTiny = isAmount && value !== 0 && Math.abs(value) < LEAST_AMOUNT;
  if (isTiny || value < metric.range[0] || value > metric.range[1])
    refuse(
      `reads as ${formatValue(value, metric.unit, currency ?? null)}, no plausible ${metric.key}. Check its unit.`,
    );
  return { value, currency };
}
