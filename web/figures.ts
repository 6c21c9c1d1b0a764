import type { Metric } from '../domain/catalogue.js';
import { formatValue, unitLabel } from '../domain/display/format.js';
import type { Reasons } from '../domain/language/reasons.js';
import type { BriefFact } from '../domain/mart/types.js';
import { get, queryOf } from './api.js';
import { h, select } from './dom.js';
import { language, nameOf, say, useReasons } from './words.js';

export type MetricInfo = Pick<Metric, 'key' | 'name' | 'unit' | 'kind' | 'is_derived'>;

const DECIMALS = { money: 0, money_per_share: 2, percent: 1, multiple: 1, years: 1, sqm: 0, count: 0, shares: 0 };

/** The catalogue, and the ratios that exist only in the mart. */
export const metrics: MetricInfo[] = [];

export async function loadMetrics(): Promise<void> {
  if (metrics.length) return;
  const [measures, reasons] = await Promise.all([get<MetricInfo[]>('/measures'), get<Reasons>('/reasons')]);
  metrics.splice(0, Infinity, ...measures);
  useReasons(reasons);
}

export const metricOf = (key: string): MetricInfo =>
  metrics.find((metric) => metric.key === key) ?? { key, name: { en: key, sv: key }, unit: 'count', kind: 'balance' };

export const isCorrectable = (key: string): boolean => !metricOf(key).is_derived;

/** A value in full, with its unit. */
export const exact = ({ metric, value, currency }: Pick<BriefFact, 'metric' | 'value' | 'currency'>): string =>
  formatValue(value, metricOf(metric).unit, currency, language());

export const number = (value: number, decimals: number, isSigned = false): string =>
  value.toLocaleString(say('locale'), {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: isSigned ? 'exceptZero' : 'auto',
  });

/** A value as a table shows it: totals in millions, and the same decimals down a column. */
export function rounded(value: number, { unit }: MetricInfo, largest = value): string {
  return unit === 'money' ? number(value / 1e6, Math.abs(largest) < 1e8 ? 1 : 0) : number(value, DECIMALS[unit]);
}

/** The class that shows where a figure came from. */
export const styleOf = ({ origin, flags }: Pick<BriefFact, 'origin' | 'flags'>): string =>
  flags.length ? 'flagged' : origin;

/** The page's address, as a view and its parameters. */
export function place(): { view: string; params: Record<string, string | undefined> } {
  const [view = '', query] = location.hash.slice(1).split('?');
  return { view: view || 'peers', params: Object.fromEntries(new URLSearchParams(query)) };
}

export const linkTo = (view: string, params: Record<string, string | undefined> = {}): string =>
  `#${view}?${queryOf(params)}`;

export const change = (params: Record<string, string | undefined>): void =>
  void (location.hash = linkTo(place().view, { ...place().params, ...params }));

/** Changes the address without drawing the view again. */
export const remember = (params: Record<string, string | undefined>): void =>
  history.replaceState(null, '', linkTo(place().view, { ...place().params, ...params }));

export const unitOf = (metric: MetricInfo, currency: string | null): string =>
  metric.key === 'property_value_per_sqm' ? `${currency}/m²` : unitLabel(metric.unit, currency, language());

export const largestOf = (values: number[]): number => Math.max(0, ...values.map(Math.abs));

export const legend = (note: string): HTMLElement =>
  h(
    'div',
    { class: 'legend' },
    ['reported', 'comparative', 'derived', 'corrected', 'flagged'].map((style) =>
      h('span', { class: style }, nameOf(style)),
    ),
    h('span', { class: 'soft' }, note),
  );

export const basisPicker = (basis: string): HTMLElement =>
  select(
    say('basis_of_flows'),
    ['quarter', 'ytd', 'r12'].map((key) => [key, nameOf(key)]),
    basis,
    (chosen) => change({ basis: chosen }),
  );
