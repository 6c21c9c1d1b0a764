import { memoize } from '../lists.js';
import { fold, holds } from '../text.js';
import { anyOf, currencyReader, type Dimension, perSharePattern, type Unit, unitRules } from './unit-rules.js';
import { oncePerWordLists } from './word-lists.js';

export type { Dimension, Unit };

const unitSplitter = oncePerWordLists(() => {
  const [rules, perShare, currencyIn] = [unitRules(), perSharePattern(), currencyReader()];
  const anyUnit = anyOf(rules);
  return memoize((text) => {
    const unit: Unit = {};
    let rest = fold(text).replace(perShare, (found) => {
      unit.perShare = true;
      return ' '.repeat(found.length);
    });
    let lastAt = -1;
    for (const { pattern, says } of holds(rest, anyUnit) ? rules : []) {
      if (!holds(rest, pattern)) continue;
      rest = rest.replace(pattern, (found: string, at: number) => {
        if (says.dimension && at > lastAt && unit.dimension !== 'other')
          [unit.dimension, lastAt] = [says.dimension, at];
        if (says.scale) unit.scale ??= says.scale;
        if (says.dimension === 'money') unit.currency ??= currencyIn(found);
        return ' '.repeat(found.length);
      });
    }
    return { unit, rest };
  });
});

/** Takes the unit out of a label. Of two dimensions the last one counts; of two scales only one is applied. */
export const splitUnit = (text: string): { unit: Unit; rest: string } => unitSplitter()(text);

/** The unit that a text names. */
export const unitOf = (text: string): Unit => splitUnit(text).unit;

/** True for "Mkr", "%" or "SEK/share": a unit and nothing else. */
export function isOnlyUnit(text: string): boolean {
  const { unit, rest } = splitUnit(text);
  return Object.keys(unit).length > 0 && !/[a-z]/.test(rest);
}

/** True for the unit of an amount of money, as opposed to one per share. */
export const isMoneyUnit = (unit: Unit | undefined): boolean => unit?.dimension === 'money' && !unit.perShare;
