// The unit that a table's head, or a note beside it, gives to its amounts.
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { isMoneyUnit, splitUnit, type Unit, unitOf } from '../../language/units.js';
import { findIn, without } from '../../language/word-lists.js';
import { titlesNearestFirst } from '../../layout/tables/titles.js';
import type { Table } from '../../layout/types.js';
import { memoize } from '../../lists.js';
import { fold } from '../../text.js';

const CLAUSE_END = /[();]|,(?!000)/;

/** "In thousands, except per share data" says nothing per share. */
export const withoutExceptions = (text: string): string => {
  const exception = findIn(text, 'unit_exception');
  return exception ? fold(text).slice(0, exception.index) : text;
};

/** "In thousands" or "'000" with no word for what is counted is the scale of amounts, in the report's own currency. */
function bareScaleOf(clause: string): Unit | undefined {
  const { unit, rest } = splitUnit(clause);
  if (!unit.scale || unit.dimension || unit.perShare || /\d/.test(readPeriodPhrase(rest).rest)) return undefined;
  const isBare = !/[a-z]/.test(without(readPeriodPhrase(rest).rest, 'before_a_scale'));
  return isBare ? { dimension: 'money', scale: unit.scale } : undefined;
}

/** The unit of amounts that a text states, alone or as one clause of a sentence. */
export const statedUnitIn = memoize((text): Unit | undefined => {
  const own = withoutExceptions(text);
  const whole = unitOf(own);
  if (isMoneyUnit(whole)) return whole;
  if (!whole.scale) return undefined;
  const clauses = own.split(CLAUSE_END);
  const scaled = clauses.map(unitOf).find((unit) => isMoneyUnit(unit) && unit.scale);
  // "Number of shares, thousands" has the scale of what it counts.
  const mayBeOfCount = findIn(own, 'number_of') ?? findIn(own, 'the_share') ?? whole.dimension === 'sqm';
  return scaled ?? (mayBeOfCount ? undefined : clauses.map(bareScaleOf).find(Boolean));
});

/** The money unit that a table's head names. A currency in one line and a scale in another are one unit. */
export function moneyUnitOf({ corner, title }: Table): Unit | undefined {
  const [nearest, ...others] = [corner, ...titlesNearestFirst({ title })].flatMap((text) => statedUnitIn(text) ?? []);
  if (!nearest) return undefined;
  const scale = nearest.scale ?? others.find(({ currency }) => !currency)?.scale;
  const currency = nearest.currency ?? others.find((other) => other.currency)?.currency;
  return { ...nearest, scale, currency };
}
