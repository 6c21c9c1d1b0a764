// How units are put together. The words come from seeds/language/units.*.yml, and each rule has examples under its name
// in seeds/language/examples/units.yml.
import { termOf } from './word-lists.js';

export type Dimension = 'money' | 'percent' | 'multiple' | 'years' | 'months' | 'sqm' | 'count' | 'other';

/** What a piece of text says about the unit of a number. Anything it does not say is left out. */
export interface Unit {
  dimension?: Dimension;
  scale?: number;
  currency?: string;
  perShare?: boolean;
}

export interface UnitRule {
  name: string;
  /** Over folded text. */
  pattern: RegExp;
  says: Unit;
}

const [WORD_START, WORD_END] = ['(?<![a-z])', '(?![a-z])'];
const THREE_ZEROS = String.raw`(?<![\d,.]|\d )(?:1[ ,']?|')?000`;

const word = (source: string): string => `${WORD_START}(?:${source})${WORD_END}`;
const rule = (name: string, source: string, says: Unit): UnitRule => ({ name, pattern: new RegExp(source, 'g'), says });
const dividedBy = (): string => String.raw`(?:\b${termOf('unit_per')} |/ ?)`;

/** The source of a pattern for any currency's name, code or sign. */
const currencyTerm = (): string => `(?:${termOf('currency_sek', 'currency_eur', 'currency_codes')}|[€$])`;

/** The rules in the order that they take their words, so that "kr/kvm" is neither money nor area. */
export function unitRules(): UnitRule[] {
  const [area, currency, year, months] = [
    termOf('unit_area'),
    currencyTerm(),
    termOf('unit_year'),
    termOf('unit_months'),
  ];
  const money = (scale: 'billion' | 'million' | 'thousand') =>
    word(`${termOf(`${scale}_prefix`)}${currency}|${currency} ?${termOf(`${scale}_suffix`)}`);
  const thousandsOfArea = `(?:${termOf('thousand_prefix')}|${termOf('thousand_before_area')} )${area}`;
  const zeros = String.raw`${THREE_ZEROS}${termOf('after_three_zeros')}?(?!\d)`;
  // Looking ahead first spares most places the slow look behind.
  const placedYear = String.raw`(?=${year})(?<=[,(\d] ?|\b${termOf('before_unit_year')} |^)${year}`;
  return [
    rule('per area', dividedBy() + area + WORD_END, { dimension: 'other' }),
    rule('other unit', word(termOf('unit_other')), { dimension: 'other' }),
    rule('per cent', `%|${word(termOf('unit_percent'))}`, { dimension: 'percent' }),
    rule('area in thousands', word(thousandsOfArea), { dimension: 'sqm', scale: 1e3 }),
    rule('area', word(area), { dimension: 'sqm' }),
    rule('money in billions', money('billion'), { dimension: 'money', scale: 1e9 }),
    rule('money in millions', money('million'), { dimension: 'money', scale: 1e6 }),
    rule('money in thousands', money('thousand'), { dimension: 'money', scale: 1e3 }),
    rule('billions', word(termOf('billion')), { scale: 1e9 }),
    rule('millions', word(termOf('million')), { scale: 1e6 }),
    rule('thousands', word(`${termOf('thousand')}|${zeros}`), { scale: 1e3 }),
    rule('money', word(currency), { dimension: 'money' }),
    rule('multiple', word(termOf('unit_multiple')), { dimension: 'multiple' }),
    rule('years', String.raw`(?:${placedYear}|\b${termOf('unit_years')})${WORD_END}`, { dimension: 'years' }),
    rule('months', `(?=${months})(?<=[,(] ?|^)${months}${WORD_END}`, { dimension: 'months' }),
    rule('count', word(termOf('unit_count')), { dimension: 'count' }),
  ];
}

/** "Per share", with any words for the class of share. */
export const perSharePattern = (): RegExp =>
  new RegExp(`${dividedBy()}(?:(?:${termOf('unit_share_class')}|&)[ ,/+-]*)*${termOf('unit_share')}${WORD_END}`);

/** Matches where any of the rules does. Those that begin at the start of a word share that test, which makes it much quicker. */
export function anyOf(rules: UnitRule[]): RegExp {
  const sources = rules.map(({ pattern }) => pattern.source);
  const words = sources
    .filter((source) => source.startsWith(WORD_START))
    .map((source) => source.slice(WORD_START.length));
  const others = sources.filter((source) => !source.startsWith(WORD_START));
  return new RegExp([`${WORD_START}(?:${words.join('|')})`, ...others].join('|'));
}

/** Gives the ISO code of the currency in a unit of money. A dollar sign does not say whose dollar it is. */
export function currencyReader(): (unit: string) => string | undefined {
  const euro = new RegExp(`${termOf('currency_eur')}|€`);
  const code = new RegExp(termOf('currency_codes'));
  const krona = new RegExp(termOf('currency_sek'));
  return (unit) =>
    euro.test(unit) ? 'EUR' : (code.exec(unit)?.[0].toUpperCase() ?? (krona.test(unit) ? 'SEK' : undefined));
}
