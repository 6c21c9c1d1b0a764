import type { Metric, MetricUnit } from '../../catalogue.js';
import { concatMap, maxBy } from '../../lists.js';
import { stem } from '../../text.js';
import type { Dimension, Unit } from '../../language/units.js';
import type { Label, Lexicon, MetricRules, Pattern } from './lexicon.js';
import { type Doubt, doubt, FIRM, gravest, type Term } from '../types.js';

export interface LabelMatch extends Doubt {
  metric: Metric;
  rank: number;
  words: string[];
}

/** What stands around a label. */
export interface LabelContext {
  unit: Unit;
  /** The words of its sub-heading, and of its table's title. */
  heading?: string[];
  title?: string[];
  /** The words of the subtotal that a row of a balance sheet is part of. */
  subtotal?: string[];
  inBalanceSheet?: boolean;
  inSentence?: boolean;
  /** In a table of earnings capacity the usual labels name other metrics. */
  inCapacity?: boolean;
  isUnderPerShare?: boolean;
  /** Words to pass over besides the harmless ones: a sentence's verbs, the company's own name. */
  ignored?: Set<string>;
  /** Look-alike words that here make only a variant of the metric. */
  forgiven?: string[];
  /** The company's own labels, by metric key. */
  terms?: Map<string, Label & Term>;
}

const DIMENSIONS: Record<MetricUnit, Dimension[]> = {
  money: ['money'],
  money_per_share: ['money'],
  percent: ['percent'],
  multiple: ['multiple'],
  years: ['years', 'months'],
  sqm: ['sqm'],
  count: ['count'],
  shares: ['count'],
};
const MAX_UNKNOWN_WORDS = 3;
const SHARE = stem('share');
const FALLBACK_RANK = 2;
/** A label that an analyst picked comes after an exact one, and before every variant. */
export const TAUGHT_RANK = 0.5;

/** Whether a metric can be printed in this unit. */
export function fitsUnit(metric: Pick<Metric, 'unit' | 'percent_is_multiple'>, { dimension, perShare }: Unit): boolean {
  if (metric.unit === 'money' ? perShare : metric.unit === 'money_per_share' && !perShare) return false;
  return (
    !dimension || DIMENSIONS[metric.unit].includes(dimension) || (dimension === 'percent' && metric.percent_is_multiple)
  );
}

/** The words left when a pattern has taken its own, or undefined if it does not match. */
function leftOver(pattern: Pattern, words: string[]): string[] | undefined {
  if (!pattern.every((part) => words.some((word) => part.has(word)))) return undefined;
  return words.filter((word) => !pattern.some((part) => part.has(word)));
}

type Scored = LabelMatch & { fit: number };

/** One unknown word may be harmless, and so is worth a person's look. Several seldom are. */
function unknownWordsDoubt(printed: string): Doubt {
  const [word = '', ...more] = printed.split(' ');
  return more.length
    ? doubt('doubtful', 'label_has_unknown_words', { word, more: more.join(' ') })
    : doubt('doubtful', 'label_has_unknown_word', { word });
}

function matchesOf(rules: MetricRules, label: Label, context: LabelContext, lexicon: Lexicon): Scored[] {
  const { heading = [], title = [], subtotal = [] } = context;
  const isUnder = ([above]: [Pattern, Pattern]) =>
    leftOver(above, heading) ?? leftOver(above, subtotal) ?? (!heading.length && leftOver(above, title));
  const term = context.terms?.get(rules.metric.key);
  const termPattern = term?.words.filter((word) => !lexicon.harmless.has(word)).map((word) => new Set([word]));
  const isPicked = term?.origin === 'analyst';
  const kinds: [patterns: Pattern[], rank: number, doubt: Doubt, bonus: number][] = [
    [termPattern?.length ? [termPattern] : [], isPicked ? TAUGHT_RANK : 0, FIRM, isPicked ? 0.4 : 0.6],
    [rules.under.filter(isUnder).map(([, own]) => own), 0, FIRM, 2],
    [rules.plain, 0, FIRM, 0.5],
    [context.inBalanceSheet ? rules.balanceSheet : [], 0, FIRM, 0.5],
    [context.inSentence ? rules.sentence : [], 1, FIRM, 0.2],
    [rules.fallback, FALLBACK_RANK, FIRM, 0],
    [rules.unconfirmed, FALLBACK_RANK * 2, doubt('unconfirmed', 'label_ambiguous'), -0.5],
  ];
  const isHarmless = (word: string) =>
    rules.harmless.has(word) || lexicon.harmless.has(word) || Boolean(context.ignored?.has(word));
  const isVariant = (word: string) =>
    rules.fallbackWords.includes(word) || (rules.lookAlikes.has(word) && context.forgiven?.includes(word));
  const asPrinted = (words: string[]) => words.map((word) => lexicon.asPrinted(label, word)).join(' ');

  return concatMap(kinds, ({ 0: patterns, 1: rank, 2: ownDoubt, 3: bonus }) =>
    concatMap(patterns, (pattern) => {
      const rest = leftOver(pattern, label.words);
      if (!rest) return [];
      const variants = rest.filter(isVariant);
      const others = rest.filter((word) => !variants.includes(word) && !rules.harmless.has(word));
      const lookAlikes = others.filter((word) => rules.lookAlikes.has(word) || lexicon.lookAlikes.has(word));
      const unknown = others.filter((word) => !lookAlikes.includes(word) && !isHarmless(word));
      // A loose pattern such as "income" says nothing once other words stand beside it.
      if (unknown.length > MAX_UNKNOWN_WORDS || (bonus < 0.5 && pattern.length === 1 && unknown.length)) return [];
      const isAmongShareData = rules.notUnder.has(SHARE) && Boolean(context.isUnderPerShare);
      const isMisplaced =
        isAmongShareData ||
        (bonus < 2 &&
          [...heading, ...subtotal, ...(heading.length ? [] : title)].some((word) => rules.notUnder.has(word)));
      const { standing, reason } = gravest(
        ownDoubt,
        unknown.length > 0 && unknownWordsDoubt(asPrinted(unknown)),
        lookAlikes.length > 0 && doubt('excluded', 'label_of_look_alike', { words: asPrinted(lookAlikes) }),
        isMisplaced && doubt('excluded', 'heading_of_look_alike'),
      );
      const variantRank = variants.length
        ? FALLBACK_RANK + Math.max(...variants.map((word) => rules.fallbackWords.indexOf(word))) / 10
        : 0;
      const fit = pattern.length + bonus - 4 * (unknown.length + lookAlikes.length);
      return [{ metric: rules.metric, rank: rank + variantRank, words: label.words, fit, standing, reason }];
    }),
  );
}

/** The rules of the metrics that a label could name. */
export function rulesFor(lexicon: Lexicon, label: Label, terms?: LabelContext['terms']): MetricRules[] {
  const termed: string[] = [];
  terms?.forEach(({ words }, key) => words.some((word) => label.words.includes(word)) && termed.push(key));
  if (termed.length === 0) return label.cued;
  return lexicon.rules.filter((rules) => label.cued.includes(rules) || termed.includes(rules.metric.key));
}

/** The metric that a label names best, if any, and how far it can be trusted. */
export function matchLabel(lexicon: Lexicon, label: Label, context: LabelContext): LabelMatch | undefined {
  const possible = rulesFor(lexicon, label, context.terms).filter(
    ({ metric }) =>
      fitsUnit(metric, context.unit) && metric.traits.includes('from_capacity') === Boolean(context.inCapacity),
  );
  return maxBy(
    concatMap(possible, (rules) => matchesOf(rules, label, context, lexicon)),
    (match) => match.fit,
  );
}

/** True when every word of the label was understood. */
export const isExact = (match: LabelMatch | undefined): match is LabelMatch & { standing: 'firm' | 'unconfirmed' } =>
  match?.standing === 'firm' || match?.standing === 'unconfirmed';
