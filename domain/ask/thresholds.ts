import { maxBy } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { fitsUnit } from '../reader/labels/labels.js';
import { splitUnit, type Unit } from '../language/units.js';
import type { NamedMeasure } from './named-measures.js';
import type { Filter } from '../figures/query.js';
import type { Language } from '../text.js';
import { anyOf, isPhrase } from './phrases.js';
import type { Words } from './words.js';

const NUMBER = String.raw`-?\d+(?:[ ,]\d{3}(?!\d))*(?:[.,]\d+)?`;
const COMPARISONS = { at_least: '>=', at_most: '<=', above: '>', below: '<' } as const;

const POINTS: Unit = { dimension: 'percent' };

/** "1,250" is over a thousand in English, and just over one in Swedish. */
const numberOf = (text: string, language: Language): number =>
  Number(text.replace(language === 'en' ? / |,(?=\d{3}(?!\d))/g : / /g, '').replace(',', '.'));

/** The unit in the words after a number, and how many characters it takes. */
function unitAfter(currency: string, text: string): { unit: Unit; length: number } {
  const ends = [...text.matchAll(/[%€$]|[a-z]+/g)].slice(0, 2).map(({ 0: word, index }) => index + word.length);
  for (const length of [...ends.reverse(), 0]) {
    const tail = text.slice(0, length);
    if (isPhrase(tail.trim(), 'ask_points')) return { unit: POINTS, length };
    const { unit, rest } = splitUnit(`${currency} ${tail}`.trim());
    const dimensions = (tail.match(/[%€$]|[a-z]+/g) ?? []).filter((word) => splitUnit(word).unit.dimension);
    if (!/[a-z\d|]/.test(rest) && dimensions.length < 2) return { unit, length };
  }
  return { unit: {}, length: 0 };
}

/** A threshold in base units, unless its unit does not fit the measure. An amount must say its scale. */
function valueFor(measure: Measure, number: number, unit: Unit, isChange: boolean): number | undefined {
  // A ratio changes in points, and all else in percent.
  if (isChange)
    return unit.dimension === 'percent' && (unit === POINTS) === (measure.unit === 'percent') ? number : undefined;
  if (unit === POINTS || Number.isNaN(number) || (unit.dimension === 'money' && !unit.currency)) return undefined;
  if (measure.unit === 'money' && !unit.scale && number !== 0) return undefined;
  const fits = fitsUnit(
    { ...measure, percent_is_multiple: false },
    { ...unit, perShare: measure.unit === 'money_per_share' },
  );
  return fits && unit.dimension !== 'months' ? number * (unit.scale ?? 1) : undefined;
}

/** "Above 50%" and "between 40 and 50%", each with the measure that it follows, or else stands just before. */
export function takeThresholds(
  words: Words,
  named: NamedMeasure[],
  hasChange: boolean,
  language: Language,
): { filters: Filter[]; currency?: string } {
  const comparing = anyOf(...Object.keys(COMPARISONS), 'between');
  const pattern = new RegExp(
    `(${comparing}|[<>]=?) ?((?:[a-z]{2,5}|[€$]) ?)??(${NUMBER})(?:(?: ?%? ${anyOf('and', 'to')} | ?- ?)(?!20\\d\\d)(${NUMBER}))?`,
    'g',
  );
  const currencies: string[] = [];
  const all = [...words.text.matchAll(pattern)].flatMap(
    ({ 0: whole, 1: how, 2: currency = '', 3: first, 4: second, index }) => {
      const isBetween = isPhrase(how!, 'ask_between');
      if (currency && !splitUnit(currency.trim()).unit.currency) return [];
      if (isBetween !== (second !== undefined)) return [];
      const { unit, length } = unitAfter(currency.trim(), words.text.slice(index + whole.length));
      const end = index + whole.length + length;
      const isYear = /^20\d\d$/.test(first!) && !unit.dimension && !unit.scale;
      const before = maxBy(
        named.filter(({ start }) => start < index),
        ({ start }) => start,
      );
      const measure = (
        named.find(({ start }) => start >= end && !words.text.slice(end, start).trim()) ??
        before ??
        named[0]
      )?.measure;
      if (!measure || isYear) return [];

      const is_change = hasChange && measure === named[0]!.measure;
      const listed = Object.entries(COMPARISONS).find(([list]) => isPhrase(how!, `ask_${list}`))?.[1];
      const bounds: [Filter['comparison'], string][] = isBetween
        ? [
            ['>=', first!],
            ['<=', second!],
          ]
        : [[listed ?? (how as Filter['comparison']), first!]];
      const filters = bounds.map(([comparison, number]) => ({
        measure: measure.key,
        comparison,
        value: valueFor(measure, numberOf(number, language), unit, is_change) ?? null,
        company: null,
        is_change,
      }));
      if (filters.some(({ value }) => value === null)) return [];
      if (unit.currency) currencies.push(unit.currency);
      words.use(
        { start: index, end },
        (query) =>
          query.filters.some((own) => own.measure === measure.key) &&
          (!is_change || query.measures[0] === measure.key) &&
          (!unit.currency || unit.currency === query.currency),
      );
      return filters;
    },
  );
  return { filters: all, currency: currencies[0] };
}
