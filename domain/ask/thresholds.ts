import { isOnly, sourceOf } from '../language/word-lists.js';
import { maxBy } from '../lists.js';
import type { Measure } from '../mart/measures.js';
import { fitsUnit } from '../reader/labels/labels.js';
import { splitUnit, type Unit } from '../language/units.js';
import type { NamedMeasure } from './named-measures.js';
import type { Filter } from '../figures/query.js';
import type { Words } from './words.js';

const NUMBER = String.raw`-?\d+(?:[ ,]\d{3}(?!\d))*(?:[.,]\d+)?`;
const COMPARISONS = { at_least: '>=', at_most: '<=', above: '>', below: '<' } as const;

const numberOf = (text: string): number => Number(text.replace(/ |,(?=\d{3}(?!\d))/g, '').replace(',', '.'));

/** The unit in the words after a number, and how many characters it takes. */
function unitAfter(currency: string, text: string): { unit: Unit; length: number } {
  const ends = [...text.matchAll(/%|[a-z]+/g)].slice(0, 2).map(({ 0: word, index }) => index + word.length);
  for (const length of [...ends.reverse(), 0]) {
    const tail = text.slice(0, length);
    if (isOnly(tail, 'ask_points')) return { unit: { dimension: 'percent' }, length };
    const { unit, rest } = splitUnit(`${currency} ${tail}`.trim());
    if (!/[a-z|]/.test(rest)) return { unit, length };
  }
  return { unit: {}, length: 0 };
}

/** A threshold in base units, unless its unit does not fit the measure. An amount must say its scale. */
function valueFor(measure: Measure, number: number, unit: Unit, isChange: boolean): number | undefined {
  if (isChange) return unit.dimension === 'percent' ? number : undefined;
  if (unit.currency && unit.currency !== 'SEK') return undefined;
  if (measure.unit === 'money' && !unit.scale && number !== 0) return undefined;
  const fits = fitsUnit(
    { ...measure, percent_is_multiple: false },
    { ...unit, perShare: measure.unit === 'money_per_share' },
  );
  return fits && unit.dimension !== 'months' ? number * (unit.scale ?? 1) : undefined;
}

/** "Above 50%" and "between 40 and 50%", each with the measure that it follows, or else stands just before. */
export function takeThresholds(words: Words, named: NamedMeasure[], hasChange: boolean): Filter[] {
  const comparing = [...Object.keys(COMPARISONS), 'between'].map((list) => sourceOf(`ask_${list}`)).join('|');
  const pattern = new RegExp(
    `(${comparing}|[<>]=?) ?(sek ?|kr ?)?(${NUMBER})(?: ?%? (?:${sourceOf('ask_apart')}) (${NUMBER}))?`,
    'g',
  );
  return [...words.text.matchAll(pattern)].flatMap(
    ({ 0: whole, 1: how, 2: currency = '', 3: first, 4: second, index }) => {
      const isBetween = isOnly(how!, 'ask_between');
      if (isBetween !== (second !== undefined)) return [];
      const { unit, length } = unitAfter(currency, words.text.slice(index + whole.length));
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
      const listed = Object.entries(COMPARISONS).find(([list]) => isOnly(how!, `ask_${list}`))?.[1];
      const bounds: [Filter['comparison'], string][] = isBetween
        ? [
            ['>=', first!],
            ['<=', second!],
          ]
        : [[listed ?? (how as Filter['comparison']), first!]];
      const filters = bounds.map(([comparison, number]) => ({
        measure: measure.key,
        comparison,
        value: valueFor(measure, numberOf(number), unit, is_change) ?? null,
        company: null,
        is_change,
      }));
      if (filters.some(({ value }) => value === null)) return [];
      words.use(index, end);
      return filters;
    },
  );
}
