import type { Query } from '../figures/query.js';
import { splitUnit, type Unit } from '../language/units.js';
import type { Measure } from '../mart/measures.js';
import type { Words } from './words.js';

const MAX_WORDS = 2;
const isAmount = ({ unit }: Measure): boolean => unit.startsWith('money');

/** Whether the answer will be in a unit. A scale is only a matter of display. */
function isAnsweredIn({ dimension, currency, scale, perShare }: Unit, measures: Measure[], query: Query): boolean {
  const isOf = (unit: Measure['unit']) => measures.some((measure) => measure.unit === unit);
  if (perShare) return false;
  // A ratio changes in points, and all else in percent.
  if (dimension === 'percent') return query.change ? !isOf('percent') : isOf('percent');
  if (query.change && (query.order ?? query.aggregate)) return false;
  if (dimension === 'money') return currency === query.currency && (scale ? isOf('money') : measures.some(isAmount));
  if (!dimension) return isOf('money');
  return (dimension === 'sqm' || dimension === 'multiple' || dimension === 'years') && isOf(dimension);
}

/** The units that the answer is asked for in: "in MSEK", "i procent". Returns the currency among them. */
export function takeUnits(words: Words, measures: Measure[]): string | undefined {
  words.take('points', ({ change }) => change !== null && measures[0]?.unit === 'percent');
  const currencies: string[] = [];
  for (let length = MAX_WORDS; length > 0; length--) {
    const tokens = words.tokens();
    for (const [at, { start }] of tokens.entries()) {
      const end = tokens[at + length - 1]?.end;
      const text = end && words.free(start, end);
      if (!text) continue;
      const { unit, rest } = splitUnit(text);
      const parts = tokens.slice(at, at + length).map((token) => splitUnit(token.text).unit);
      if (!Object.keys(unit).length || /[a-z\d]/.test(rest) || /^\d/.test(text)) continue;
      if (parts.filter(({ dimension }) => dimension).length > 1) continue;
      words.use({ start, end }, (query) => isAnsweredIn(unit, measures, query));
      if (unit.currency) currencies.push(unit.currency);
    }
  }
  return currencies[0];
}
