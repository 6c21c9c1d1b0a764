import type { Catalogue } from '../catalogue.js';
import { hasList, isOnly, says } from '../language/word-lists.js';
import { DISCOUNT, type Measure, measuresOf } from '../mart/measures.js';
import { namesPeriod } from '../language/period-phrases.js';
import { matchLabel } from '../reader/labels/labels.js';
import { lexiconOf } from '../reader/labels/lexicon.js';
import { maxBy } from '../lists.js';
import { type Language, stem, wordsOf } from '../text.js';
import { holdsAny, isPhrase } from './phrases.js';
import type { Stretch, Token, Words } from './words.js';

export interface NamedMeasure extends Stretch {
  measure: Measure;
  /** It is only a part of what is asked for. */
  isPart?: boolean;
  /** It is not named, and only stands for a company's size. */
  isSize?: boolean;
}

const MAX_WORDS = 10;
const MIN_HALF = 3;
const SIZE = 'property_value';
const CAPACITY = 'income_from_property_management';
const [COVER, STRESSED_COVER] = ['interest_coverage', 'interest_coverage_after_100bp'];
const CHANGES = ['change', 'rise', 'fall'];
// These words do something to a metric, so a label may hold one only if the metric's own name does.
const OPERATORS = [
  ...CHANGES,
  ...['mean', 'median', 'sum', 'highest', 'lowest', 'above', 'below', 'negative', 'positive', 'but', 'share_of', 'and'],
  ...[
    'latest',
    'end_of',
    'year_end',
    'year',
    'years',
    'annual',
    'quarters',
    'quarterly',
    'since',
    'series',
    'versus',
    'of_time',
  ],
];
const IN_COMPOUNDS = [...CHANGES, 'series', 'mean', 'median'];

const keyOf = (text: string): string => wordsOf(text).map(stem).join(' ');

/** The metric that a phrase is a report's label for, with no word to spare and none that makes it a variant. */
function byLabel(phrase: string, catalogue: Catalogue, isVerb: boolean): Measure | undefined {
  const lexicon = lexiconOf(catalogue);
  const label = lexicon.read(phrase);
  const edges = [wordsOf(phrase)[0]!, wordsOf(phrase).at(-1)!];
  const isLoose = (word: string) => isOnly(word, 'ask_filler') && !lexicon.heads.has(stem(word));
  const { dimension, scale, currency } = label.unit;
  if (/[\d,]/.test(phrase) || namesPeriod(label.period) || (dimension ?? scale ?? currency)) return undefined;
  if (!edges[0] || edges.some(isLoose)) return undefined;
  const match = matchLabel(lexicon, label, { unit: { perShare: label.unit.perShare } });
  if (match?.standing !== 'firm') return undefined;
  const { metric } = match;
  const { fallbackWords } = lexicon.rules.find((rules) => rules.metric === metric)!;
  const isOwn = (list: string) =>
    says(`${metric.name.en} ${metric.name.sv}`, `ask_${list}`) && !(isVerb && CHANGES.includes(list));
  const isChanged =
    label.words.some((word) => fallbackWords.includes(word)) ||
    OPERATORS.some((list) => says(phrase, `ask_${list}`) && !isOwn(list));
  // In "rental income year to date" the year belongs to the period.
  const shorter = phrase.replace(/\W*\w+$/, '');
  const hasSpareEnd =
    shorter && lexicon.harmless.has(stem(edges[1]!)) && byLabel(shorter, catalogue, isVerb) === metric;
  return isChanged || hasSpareEnd ? undefined : metric;
}

type Naming = (phrase: string) => Measure | undefined;

/** Looks a phrase up as an everyday name, a name or any label of the reader's. */
export function namingOf(catalogue: Catalogue, measures: Measure[], isVerb: boolean): Naming {
  const askedAs = measures.filter(({ key }) => hasList(`asked_as_${key}`));
  const byName = new Map(
    measures.toReversed().flatMap((measure) => Object.values(measure.name).map((name) => [keyOf(name), measure])),
  );
  return (phrase) =>
    askedAs.find(({ key }) => !phrase.includes(',') && isPhrase(phrase, `asked_as_${key}`)) ??
    (/[%<>€$]|\b\d/.test(phrase) ? undefined : (byName.get(keyOf(phrase)) ?? byLabel(phrase, catalogue, isVerb)));
}

/** The measure in a compound such as "driftnettotillväxt" or "medianbelåningsgrad", whose other half is left to its own rule. */
function inCompound({ text, start, end }: Token, named: Naming): NamedMeasure | undefined {
  const isOperator = (half: string) => IN_COMPOUNDS.some((list) => isPhrase(half, `ask_${list}`));
  for (let at = MIN_HALF; at <= text.length - MIN_HALF; at++) {
    const [head, tail] = [text.slice(0, at), text.slice(at)];
    const leading = isOperator(tail) ? (named(head) ?? named(head.replace(/s$/, ''))) : undefined;
    if (leading) return { measure: leading, start, end: start + at };
    const closing = isOperator(head) ? named(tail) : undefined;
    if (closing) return { measure: closing, start: start + at, end };
  }
  return undefined;
}

/** The longest phrase wins. */
function takeNamed(words: Words, named: Naming): NamedMeasure[] {
  const found: NamedMeasure[] = [];
  const take = (own: NamedMeasure) => {
    words.use(own, ({ measures }) => measures.includes(own.measure.key) && !own.isPart);
    found.push(own);
  };
  const tokens = words.tokens();
  for (let length = MAX_WORDS; length > 0; length--) {
    for (const [at, { start }] of tokens.slice(0, Math.max(0, tokens.length - length + 1)).entries()) {
      const { end } = tokens[at + length - 1]!;
      const phrase = words.free(start, end);
      const measure = phrase && !/[;?]/.test(phrase) ? named(phrase) : undefined;
      if (measure) take({ measure, start, end });
    }
  }
  for (const token of words.tokens()) {
    const own = inCompound(token, named);
    if (own) take(own);
  }
  return found.sort((a, b) => a.start - b.start);
}

/** "Debt to equity" and "equity yield" are each one thing, for which a query has no place, and not a list of two. */
function markParts(words: Words, found: NamedMeasure[], language: Language): void {
  for (const [at, right] of found.slice(1).entries()) {
    const left = found[at]!;
    const gap = words.between(left, right);
    const isAbbreviation = /^\p{Lu}+$/u.test(words.typed(words.whole.slice(right.start, right.end)));
    const isCompound = gap === '-' || (gap === '' && language === 'en' && !isAbbreviation);
    const isQuotient = gap === '/' || isPhrase(gap, 'ask_quotient') || holdsAny(gap, 'share_of');
    if (left.measure !== right.measure && (isCompound || isQuotient)) left.isPart = right.isPart = true;
  }
}

/** The discount tells one company's P/NAV, but runs the other way and on another scale, so nothing may be done with it. */
function takePriceToNav(words: Words, measure: Measure | undefined): NamedMeasure[] {
  if (!measure) return [];
  const found = words.find('price_to_nav').map(({ start, end }) => ({ measure, start, end }));
  words.take(
    'price_to_nav',
    (query) => query.filters.length === 0 && !(query.order ?? query.change ?? query.aggregate),
  );
  return found;
}

/** The measures that a question names or implies, in its order. */
export function takeMeasures(words: Words, catalogue: Catalogue, language: Language): NamedMeasure[] {
  const measures = measuresOf(catalogue);
  const byKey = (key: string) => measures.find((measure) => measure.key === key);
  const named = namingOf(catalogue, measures, words.has('did'));
  // "Price to earnings capacity" is a measure's own name.
  const isInName = words.tokens().some(({ start }) =>
    words.find('capacity').some((own) => {
      const measure = start < own.start ? named(words.free(start, own.end) ?? '|') : undefined;
      return measure?.key.includes('capacity');
    }),
  );
  const inCapacity =
    !isInName && words.take('capacity', (query) => query.measures.every((key) => key.startsWith('capacity_')));
  const isStressed = words.take('rate_shock', (query) => query.measures.join() === STRESSED_COVER);
  if (isStressed) words.take('what_if', () => true);
  const multiples = takePriceToNav(words, byKey(DISCOUNT));
  const found = [...multiples, ...takeNamed(words, named)].sort((a, b) => a.start - b.start);
  for (const own of found)
    if (isStressed && own.measure.key === COVER) own.measure = byKey(STRESSED_COVER) ?? own.measure;
  markParts(words, found, language);
  words.take('share_of', () => false);
  // "The LTV of the largest company" ranks by one measure and asks for another.
  if (found.length && !words.has('by')) words.take('largest_company', () => false);

  const implied = byKey(inCapacity ? CAPACITY : words.has('size') ? SIZE : '');
  if (found.length === 0 && implied) found.push({ measure: implied, start: 0, end: 0, isSize: !inCapacity });
  for (const own of inCapacity ? found : []) own.measure = byKey(`capacity_${own.measure.key}`) ?? own.measure;
  return found;
}

/** The measure that a word stands closest to. */
export const nearestTo = (word: Stretch, found: NamedMeasure[]): Measure | undefined =>
  maxBy(found, ({ start, end }) => -Math.max(start - word.end, word.start - end))?.measure;
