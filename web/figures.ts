// The measures, and how their figures are written.
import type { Measure } from '../domain/catalogue.js';
import { decimalsOfMultiple, formatDecimals, formatValue, unitLabel } from '../domain/display/format.js';
import type { Change, Figure } from '../domain/figures/cell.js';
import { measureOfSeries, type SettledFact } from '../domain/figures/printed-rows.js';
import type { Reasons } from '../domain/language/reasons.js';
import { MEMBER_MEASURES } from '../domain/mart/credit-measures.js';
import type { Slot } from '../domain/mart/types.js';
import { get } from './api.js';
import { language, say, setReasons } from './words.js';

export type MetricInfo = Measure;

const DECIMALS = { money: 0, money_per_share: 2, percent: 1, years: 1, sqm: 0, count: 0, shares: 0 };

/** The catalogue, and the ratios that exist only in the mart. */
export const metrics: MetricInfo[] = [];

export async function loadMetrics(): Promise<MetricInfo[]> {
  if (metrics.length) return metrics;
  const [measures, reasons] = await Promise.all([get<MetricInfo[]>('/measures'), get<Reasons>('/reasons')]);
  metrics.splice(0, Infinity, ...measures);
  setReasons(reasons);
  return metrics;
}

/** The printed rows that the page has shown, as measures. */
const series = new Map<string, MetricInfo>();

export const knowSeries = (fact: SettledFact): void => void series.set(fact.series_id, measureOfSeries(fact));

/** The key that opens a printed row's figure. From then on its name and unit are known, as a metric's are. */
export function seriesSlot(fact: SettledFact): Slot {
  knowSeries(fact);
  return { company_id: fact.company_id, period_end: fact.period_end, metric: fact.series_id, basis: fact.basis };
}

export const metricOf = (key: string): MetricInfo =>
  series.get(key) ??
  [...metrics, ...MEMBER_MEASURES].find((metric) => metric.key === key) ?? {
    key,
    name: { en: key, sv: key },
    definition: { en: '', sv: '' },
    unit: 'count',
    kind: 'balance',
    position: 0,
    additive: false,
  };

export const metricName = (key: string): string => metricOf(key).name[language()];

/** A value in full, with its unit. */
export const exact = ({ metric, value, currency }: Pick<Figure, 'metric' | 'value' | 'currency'>): string =>
  formatValue(value, metricOf(metric).unit, currency, language());

export const number = (value: number, decimals: number, isSigned = false): string =>
  formatDecimals(value, decimals, language(), isSigned);

/** A value as a table shows it: totals in millions, and the same decimals down a column. */
export function rounded(value: number, { unit }: MetricInfo, largest = value): string {
  if (unit === 'multiple') return number(value, decimalsOfMultiple(value));
  return unit === 'money' ? number(value / 1e6, Math.abs(largest) < 1e8 ? 1 : 0) : number(value, DECIMALS[unit]);
}

/** A change in percent, or as a difference for a ratio and where there is no percentage. */
export function changeText({ difference, percent }: Change, metric: MetricInfo): string {
  if (metric.unit === 'percent') return `${number(difference, 1, true)} ${say('points_short')}`;
  if (metric.unit === 'multiple' || metric.unit === 'years') return number(difference, 1, true);
  return percent === null
    ? `${difference > 0 ? '+' : ''}${rounded(difference, metric)}`
    : `${number(percent, 1, true)} %`;
}

/** The class that shows whether a change is for the better, where the measure has a better direction. */
export function toneOf(key: string, change: Change): string {
  const metric = metricOf(key);
  if (!metric.better || !/[1-9]/.test(changeText(change, metric))) return '';
  return change.difference > 0 === (metric.better === 'higher') ? 'better' : 'worse';
}

/** The class that shows where a figure came from. */
export const styleOf = ({ origin, flags }: Pick<Figure, 'origin' | 'flags'>): string =>
  flags.length ? 'flagged' : origin;

export const unitOf = (metric: MetricInfo, currency: string | null): string =>
  metric.key === 'property_value_per_sqm' ? `${currency}/m²` : unitLabel(metric.unit, currency, language());

export const largestOf = (values: number[]): number => Math.max(0, ...values.map(Math.abs));
