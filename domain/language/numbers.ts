import { singleSpaced } from '../text.js';

export type DecimalMark = ',' | '.';

/** A printed number: its value, and the size of its last printed digit. */
export interface PrintedNumber {
  value: number;
  step: number;
}

const GROUPED = String.raw`[1-9]\d{0,2}(?:(?: \d{3})+(?:[.,]\d+)?|(?:,\d{3})+(?:\.\d+)?|(?:\.\d{3})+(?:,\d+)?)`;

/** Source of a pattern for an unsigned number in any format met in reports. */
export const UNSIGNED = String.raw`(?:${GROUPED}(?!\d)|\d+(?:[.,]\d+|:\d\d(?!\d))?)`;
export const SIGN = '[-+‐-―−]';

const NUMBER = new RegExp(`^(${SIGN})? ?(${UNSIGNED})$`);
const SHORT_WHOLE = /^-?[1-9]\d{0,8}$/;
const AMBIGUOUS = /^[1-9]\d{0,2}([.,])\d{3}$/;

const tidy = (text: string): string => singleSpaced(text).trim();

/** True for "1,234" and "1.234", which mean nothing until the decimal mark is known. */
export const isAmbiguous = (text: string): boolean =>
  /[.,]\d{3}/.test(text) && AMBIGUOUS.test(NUMBER.exec(tidy(text))?.[2] ?? '');

/** Reads "1 234,5", "1,234.5", "42:97" or "– 7". An ambiguous number needs `decimalMark`. */
export function parseNumber(text: string, decimalMark?: DecimalMark): PrintedNumber | undefined {
  if (SHORT_WHOLE.test(text)) return { value: Number(text), step: 1 };
  const [, sign, digits] = NUMBER.exec(tidy(text)) ?? [];
  if (!digits) return undefined;
  const onlyMark = AMBIGUOUS.exec(digits)?.[1];
  if (onlyMark && !decimalMark) return undefined;
  const marks = digits.match(/[.,:]/g) ?? [];
  const last = marks.at(-1);
  const isDecimal = onlyMark ? onlyMark === decimalMark : marks.filter((mark) => mark === last).length === 1;
  const decimals = last && isDecimal ? digits.length - digits.lastIndexOf(last) - 1 : 0;
  const size = Number(`${digits.replace(/\D/g, '')}e-${decimals}`);
  if (!Number.isFinite(size)) return undefined;
  return { value: sign && sign !== '+' && size ? -size : size, step: Number(`1e-${decimals}`) };
}

/** The decimal mark that the unambiguous numbers among `texts` use. */
export function decimalMarkOf(texts: string[]): DecimalMark | undefined {
  let commas = 0;
  for (const text of texts) {
    if (/\d,\d{1,2}(?![\d,.])|\d \d{3},\d|\b0,\d{3}/.test(text)) commas++;
    if (/\d\.\d{1,2}(?![\d,.])|\d,\d{3}[,.]\d|\b0\.\d{3}/.test(text)) commas--;
  }
  if (commas === 0) return undefined;
  return commas > 0 ? ',' : '.';
}

/** Multiplies without leaving binary noise in the last digits. */
export const scaled = (value: number, factor: number): number => Number((value * factor).toPrecision(15));

/** True when two printed numbers could be roundings of one figure. */
export function agree(a: PrintedNumber, b: PrintedNumber): boolean {
  const coarse = Math.max(a.step, b.step);
  return Math.abs(a.value - b.value) <= coarse * (a.step === b.step ? 0.01 : 0.551);
}

/** How many digits of a number carry information. */
export const significantDigits = ({ value, step }: PrintedNumber): number =>
  String(Math.round(Math.abs(value) / step)).length;
