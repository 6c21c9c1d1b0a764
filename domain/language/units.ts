import { memoize } from '../lists.js';
import { fold, holds } from '../text.js';

export type Dimension = 'money' | 'percent' | 'multiple' | 'years' | 'months' | 'sqm' | 'count' | 'other';

/** What a piece of text says about the unit of a number. Anything it does not say is left out. */
export interface Unit {
  dimension?: Dimension;
  scale?: number;
  currency?: string;
  perShare?: boolean;
}

const CURRENCY = 'sek|kronor|kr|euros?|eur|€|nok|dkk|usd|gbp|cad|chf|\\$';
const CLASSES = String.raw`(?:(?:ordinary|common|outstanding|utestaende|class|serie|series|[ab]|och|and|&)[ ,/+-]*)*`;
const PER_SHARE = new RegExp(String.raw`(?:\bper |/ ?)(${CLASSES})(?:stam-?)?(?:akti(?:en?|er)|shares?)(?![a-z])`);
const AREA = String.raw`kvm|sq\.? ?m\.?|m2|kvadratmeter|square met(?:re|er)s?`;
const WORD_START = '(?<![a-z])';
const token = (source: string): RegExp => new RegExp(`${WORD_START}(?:${source})(?![a-z])`, 'g');

// Earlier rules take their words first, so "kr/kvm" is neither money nor area.
const RULES: [RegExp, Unit][] = [
  [new RegExp(String.raw`(?:\bper |/ ?)(?:${AREA})(?![a-z])`, 'g'), { dimension: 'other' }],
  [token('procentenhet(?:er)?|percentage points?|%-enheter|kwh|bps|punkter'), { dimension: 'other' }],
  [/%|(?<![a-z])(?:procent|per ?cent|pct)(?![a-z])/g, { dimension: 'percent' }],
  [token(`(?:t|k|tsd )(?:${AREA})`), { dimension: 'sqm', scale: 1e3 }],
  [token(AREA), { dimension: 'sqm' }],
  [token(`(?:md|mdr|mrd|bn?)(?:${CURRENCY})|(?:${CURRENCY}) ?(?:bn|b|md)`), { dimension: 'money', scale: 1e9 }],
  [token(`(?:m|mn|milj)(?:${CURRENCY})|(?:${CURRENCY}) ?(?:m|mn)`), { dimension: 'money', scale: 1e6 }],
  [token(`[tk](?:${CURRENCY})|(?:${CURRENCY}) ?[kt]`), { dimension: 'money', scale: 1e3 }],
  [token('miljard(?:er)?|billions?|bn|mdr|mrd|md'), { scale: 1e9 }],
  [token('miljon(?:er|tals?)?|millions?|milj|mn|mln'), { scale: 1e6 }],
  [token(String.raw`tusen(?:tals?)?|thousands?|(?<![\d,.]|\d )(?:1[ ,]?|')?000(?:'?s|-tals?)?(?!\d)`), { scale: 1e3 }],
  [token(CURRENCY), { dimension: 'money' }],
  [token('ggr|ganger|times|multiple|x'), { dimension: 'multiple' }],
  [/(?:(?=ar|year)(?<=[,(\d] ?|\bi |\bin |antal |^)(?:ar|year)|\b(?:years|yrs?))(?![a-z])/g, { dimension: 'years' }],
  [/(?=m)(?<=[,(] ?|^)(?:man|manader|months)(?![a-z])/g, { dimension: 'months' }],
  [token('st|stycken|pcs'), { dimension: 'count' }],
];

// The rules that begin at the start of a word share that test, which makes this one much quicker.
const sources = RULES.map(([pattern]) => pattern.source);
const tokens = sources
  .filter((source) => source.startsWith(WORD_START))
  .map((source) => source.slice(WORD_START.length));
const ANY_UNIT = new RegExp(
  [`${WORD_START}(?:${tokens.join('|')})`, ...sources.filter((source) => !source.startsWith(WORD_START))].join('|'),
);

function currencyIn(text: string): string | undefined {
  if (/eur|€/.test(text)) return 'EUR';
  return /nok|dkk|usd|gbp|cad|chf/.exec(text)?.[0].toUpperCase() ?? (/sek|kr/.test(text) ? 'SEK' : undefined);
}

/** Takes the unit out of a label. Of two dimensions the last one counts; of two scales only one is applied. */
export const splitUnit = memoize((text): { unit: Unit; rest: string } => {
  const unit: Unit = {};
  let rest = fold(text).replace(PER_SHARE, (found) => {
    unit.perShare = true;
    return ' '.repeat(found.length);
  });
  let lastAt = -1;
  for (const [pattern, says] of holds(rest, ANY_UNIT) ? RULES : []) {
    if (!holds(rest, pattern)) continue;
    rest = rest.replace(pattern, (found: string, at: number) => {
      if (says.dimension && at > lastAt && unit.dimension !== 'other') [unit.dimension, lastAt] = [says.dimension, at];
      if (says.scale) unit.scale ??= says.scale;
      if (says.dimension === 'money') unit.currency ??= currencyIn(found);
      return ' '.repeat(found.length);
    });
  }
  return { unit, rest };
});

/** The unit that a text names. */
export const unitOf = (text: string): Unit => splitUnit(text).unit;

/** True for "Mkr", "%" or "SEK/share": a unit and nothing else. */
export function isOnlyUnit(text: string): boolean {
  const { unit, rest } = splitUnit(text);
  return Object.keys(unit).length > 0 && !/[a-z]/.test(rest);
}

/** True for the unit of an amount of money, as opposed to one per share. */
export const isMoneyUnit = (unit: Unit | undefined): boolean => unit?.dimension === 'money' && !unit.perShare;
