import type { MetricUnit } from '../catalogue.js';
import type { Language } from '../text.js';

const LOCALES = { sv: 'sv-SE', en: 'en-GB' };
const WORDS = {
  sv: { years: 'år', multiple: 'ggr', share: 'aktie' },
  en: { years: 'years', multiple: 'x', share: 'share' },
};

const formats = new Map<string, Intl.NumberFormat>();

/** Making a format takes a hundred times as long as using it. */
function formatFor(language: Language, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const key = JSON.stringify([language, options]);
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(LOCALES[language], options));
  return formats.get(key)!;
}

/** The unit that a value is shown in. Totals are shown in millions. */
export function unitLabel(unit: MetricUnit, currency: string | null, language: Language = 'en'): string {
  const words = WORDS[language];
  const labels: Record<MetricUnit, string> = {
    money: `M${currency ?? 'SEK'}`,
    money_per_share: `${currency ?? 'SEK'}/${words.share}`,
    percent: '%',
    multiple: words.multiple,
    years: words.years,
    sqm: 'm²',
    count: '',
    shares: '',
  };
  return labels[unit];
}

/** A value in base units as a number for people, in the unit that `unitLabel` names. */
export function formatNumber(value: number, unit: MetricUnit, language: Language = 'en'): string {
  return formatFor(language, { maximumFractionDigits: 3 }).format(unit === 'money' ? value / 1e6 : value);
}

/** A number with so many decimals. A half goes away from zero, as on paper, which `toFixed` does not promise. */
export const formatDecimals = (value: number, decimals: number, language: Language = 'en', isSigned = false): string =>
  formatFor(language, {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    signDisplay: isSigned ? 'exceptZero' : 'negative',
  }).format(value);

export const rounded = (value: number, decimals: number): number =>
  Number(formatDecimals(value, decimals).replaceAll(',', ''));

/** A cover below one must not be rounded up to it. */
export function decimalsOfMultiple(value: number): number {
  if (Math.abs(value) >= 1) return 1;
  return Math.abs(rounded(value, 2)) < 1 ? 2 : 3;
}

/** A value with its unit, as "1,400 MSEK". */
export const formatValue = (
  value: number,
  unit: MetricUnit,
  currency: string | null,
  language: Language = 'en',
): string => `${formatNumber(value, unit, language)} ${unitLabel(unit, currency, language)}`.trim();

/** The last part of a path or URL, from any system. */
export const fileName = (source: string): string => source.split(/[/\\]/).findLast(Boolean) ?? '';

const PREFIXES: Record<number, string> = { 1e3: 'T', 1e6: 'M', 1e9: 'B' };

/** The unit of amounts at a scale, as "TSEK". */
export const amountLabel = (scale: number, currency: string | null): string =>
  `${PREFIXES[scale] ?? ''}${currency ?? ''}`;
