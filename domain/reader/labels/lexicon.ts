import { distance } from 'fastest-levenshtein';
import type { Catalogue, Metric } from '../../catalogue.js';
import { says } from '../../language/word-lists.js';
import { groupBy, maxBy, memoize, oncePer } from '../../lists.js';
import { type PeriodPhrase, readPeriodPhrase } from '../../language/period-phrases.js';
import { fold, stem } from '../../text.js';
import { splitUnit, type Unit } from '../../language/units.js';

/** Words that must all be there, in any order; each may be any one of its set. */
export type Pattern = Set<string>[];

/** A label taken apart. */
export interface Label {
  words: string[];
  unit: Unit;
  period: PeriodPhrase;
  /** The spelling that each word was printed with, for messages. */
  spelling: string[];
  text: string;
  /** The metrics whose default labels it could match. */
  cued: MetricRules[];
}

export interface MetricRules {
  metric: Metric;
  plain: Pattern[];
  fallback: Pattern[];
  unconfirmed: Pattern[];
  under: [heading: Pattern, label: Pattern][];
  balanceSheet: Pattern[];
  sentence: Pattern[];
  harmless: Set<string>;
  fallbackWords: string[];
  lookAlikes: Set<string>;
  notUnder: Set<string>;
  /** The words of the rarest part of each pattern: a label with none of them cannot match. */
  cues: Set<string>;
}

/** The catalogue, ready for matching. */
export interface Lexicon {
  rules: MetricRules[];
  harmless: Set<string>;
  lookAlikes: Set<string>;
  sentenceWords: Set<string>;
  /** Every word that some label pattern holds. */
  heads: Set<string>;
  /** Every word that some metric takes as harmless, a variant or a look-alike; and the look-alikes alone. */
  qualifiers: Set<string>;
  narrowing: Set<string>;
  /** A text, folded, with each set phrase as one word. */
  rephrase: (text: string) => string;
  /** One of a label's words as the report prints it, for messages. */
  asPrinted: (label: Label, word: string) => string;
  /** A quick test that spares most sentences a full reading. */
  mayName: (text: string) => boolean;
  read: (text: string) => Label;
}

const MAX_PIECES = 5;
const ENDING_LETTERS = /^[adenorst]+$/;

const stemsOf = (words: string): string[] => fold(words).split(/\s+/).filter(Boolean).map(stem);
const patternOf = (source: string): Pattern =>
  source
    .trim()
    .split(' ')
    .map((part) => new Set(stemsOf(part.replaceAll('|', ' '))));

function rulesOf(metric: Metric, ratioWords: string): MetricRules {
  const isRatio = ['percent', 'multiple', 'years'].includes(metric.unit);
  const sources = [
    ...metric.labels,
    ...metric.fallback_labels,
    ...metric.unconfirmed_labels,
    ...metric.balance_sheet_labels,
    ...metric.sentence_labels,
    ...metric.labels_under.map((source) => source.split('>')[1]!),
  ];
  const rarest = (pattern: Pattern) => maxBy(pattern, (part) => Math.min(...[...part].map((word) => word.length)))!;
  return {
    metric,
    cues: new Set(sources.flatMap((source) => [...rarest(patternOf(source))])),
    plain: metric.labels.map(patternOf),
    fallback: metric.fallback_labels.map(patternOf),
    unconfirmed: metric.unconfirmed_labels.map(patternOf),
    under: metric.labels_under.map((source) => source.split('>').map(patternOf) as [Pattern, Pattern]),
    balanceSheet: metric.balance_sheet_labels.map(patternOf),
    sentence: metric.sentence_labels.map(patternOf),
    harmless: new Set(stemsOf(`${metric.harmless_words} ${isRatio ? ratioWords : ''}`)),
    fallbackWords: stemsOf(metric.fallback_words),
    lookAlikes: new Set(stemsOf(metric.look_alikes)),
    notUnder: new Set(stemsOf(metric.not_under)),
  };
}

/** Mends a long word that is one slip away from a known one. Two slips already turn one real word into another. */
function speller(known: Set<string>, heads: Set<string>): (word: string) => string {
  const targets = groupBy(
    [...heads].filter((word) => word.length >= 6),
    (word) => word.slice(0, 2),
  );
  return memoize((word) => {
    if (known.has(word) || word.length < 6) return word;
    const isNear = (target: string) =>
      Math.max(target.length, word.length) >= 7 &&
      Math.abs(target.length - word.length) <= 1 &&
      distance(target, word) === 1;
    return targets.get(word.slice(0, 2))?.find(isNear) ?? word;
  });
}

/** How many words from one on could be pieces of a known word: they spell its beginning, and then perhaps an ending. */
function piecesToTry(words: string[], start: number, beginnings: Set<string>): number {
  const most = Math.min(MAX_PIECES, words.length - start);
  let [length, joined] = [1, words[start]!];
  while (length < most && beginnings.has(joined)) joined += words[start + length++];
  while (length > 1 && length < most && ENDING_LETTERS.test(words[start + length]!)) length++;
  return length;
}

/** Joins the pieces of a word that letter spacing, kerning or a detached accent broke. */
function mendSplitWords(words: string[], known: Set<string>, beginnings: Set<string>): string[] {
  const mended: string[] = [];
  for (let start = 0; start < words.length;) {
    let length = piecesToTry(words, start, beginnings);
    for (; length > 1; length--) {
      const pieces = words.slice(start, start + length);
      const whole = pieces.join('');
      if (whole.length > 5 && known.has(stem(whole)) && pieces.some((piece) => !known.has(stem(piece)))) break;
    }
    mended.push(words.slice(start, start + length).join(''));
    start += length;
  }
  return mended;
}

function compile({ metrics, vocabulary }: Catalogue): Lexicon {
  const rules = metrics.map((metric) => rulesOf(metric, vocabulary.ratio_words));
  const patterns = rules.flatMap((own) =>
    [own.plain, own.fallback, own.unconfirmed, own.balanceSheet, own.sentence, own.under.flat()].flat(),
  );
  const heads = new Set(patterns.flat().flatMap((part) => [...part]));
  const harmless = new Set(stemsOf(vocabulary.harmless_words));
  const lookAlikes = new Set(stemsOf(vocabulary.look_alikes));
  const sentenceWords = new Set(stemsOf(vocabulary.sentence_words));
  const qualifiers = rules.flatMap((own) => [...own.harmless, ...own.fallbackWords, ...own.lookAlikes]);
  const known = new Set([...heads, ...harmless, ...lookAlikes, ...sentenceWords, ...qualifiers]);
  const beginnings = new Set([...known].flatMap((word) => word.split('').map((_, index) => word.slice(0, index + 1))));
  const spell = speller(known, heads);
  const phrases = Object.entries(vocabulary.phrases).map(
    ([word, source]) => [new RegExp(`(?<![a-z])(?:${source})(?![a-z])`, 'g'), ` ${word} `] as const,
  );
  const anyPhrase = new RegExp(`(?<![a-z])(?:${Object.values(vocabulary.phrases).join('|')})(?![a-z])`);

  const rephrase = (text: string) => {
    const folded = fold(text);
    return anyPhrase.test(folded)
      ? phrases.reduce((rest, [pattern, word]) => rest.replace(pattern, word), folded)
      : folded;
  };
  const asPrinted = ({ text, words, spelling }: Label, word: string) => {
    const own = spelling[words.indexOf(word)] ?? word;
    const phrase = phrases.find(([, joined]) => joined.trim() === own);
    const typed = text.match(/\p{L}+/gu) ?? [];
    return ((phrase && fold(text).match(phrase[0])?.[0]) ?? own).replace(
      /[a-z]+/g,
      (part) => typed.find((one) => fold(one) === part) ?? part,
    );
  };
  const cues = new Set(rules.flatMap((own) => [...own.cues]));
  const cuedBy = memoize((joined) => {
    const words = joined.split(' ');
    return rules.filter((own) => words.some((word) => own.cues.has(word)));
  });
  const mayName = (text: string) => {
    const folded = fold(text);
    const hasCue = (folded.match(/[a-z]+/g) ?? []).some((word) => word.length > 13 || cues.has(stem(word)));
    return hasCue || anyPhrase.test(folded) || says(text, 'we_own') || says(text, 'the_share');
  };

  const read = memoize((text): Label => {
    const unmarked = fold(text).replace(
      /(?<=[a-z]{3}|%|[a-z]\))\d(?:,\d)?\)?(?![\da-z])|(?<= )\d\)|[<>≤≥] ?[\d ,.]+/g,
      ' ',
    );
    const { unit: printedUnit, rest } = splitUnit(rephrase(unmarked).replace(/ {2,}/g, ' '));
    const unit = !printedUnit.scale && says(text, 'price_of_share') ? { ...printedUnit, perShare: true } : printedUnit;
    const period = readPeriodPhrase(rest.replace(/ {2,}/g, ' '));
    const printed = mendSplitWords(period.rest.match(/[a-z][a-z\d]*/g) ?? [], known, beginnings);
    const words = printed.map((word) => spell(stem(word)));
    return {
      words,
      unit,
      period,
      spelling: printed,
      text,
      cued: cuedBy(words.filter((word) => cues.has(word)).join(' ')),
    };
  });
  return {
    rules,
    harmless,
    lookAlikes,
    sentenceWords,
    heads,
    qualifiers: new Set(qualifiers),
    narrowing: new Set([...lookAlikes, ...rules.flatMap((own) => [...own.lookAlikes])]),
    rephrase,
    asPrinted,
    mayName,
    read,
  };
}

/** The lexicon of a catalogue, compiled once. */
export const lexiconOf: (catalogue: Catalogue) => Lexicon = oncePer(compile);
