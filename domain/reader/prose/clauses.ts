// The grammar of the words before a quantity: which of them name its subject, which narrow it, and which only carry it.
import { findAllIn, isOnly, says, without } from '../../language/word-lists.js';
import { readPeriodPhrase } from '../../language/period-phrases.js';
import { memoize, oncePer } from '../../lists.js';
import { matchesIn, stem } from '../../text.js';
import type { ReportContext } from '../context.js';

/** Words between two commas or conjunctions. */
export interface Clause {
  text: string;
  /** It follows a comma, with no conjunction. */
  isAfterComma: boolean;
}

type Kind = 'head' | 'time' | 'preposition' | 'determiner' | 'verb' | 'known' | 'unknown';

interface Token {
  text: string;
  kind: Kind;
}

/** A subject without the words that only carry it to its number. */
export interface Phrase {
  text: string;
  /** Its first naming word is the object of a preposition: "the target for the equity ratio". */
  isObject: boolean;
}

/** Cuts a text at commas and conjunctions, but not within a set phrase such as "before and after dilution". */
export function clausesOf(text: string): Clause[] {
  const masked = without(text, 'set_phrase');
  const source = masked.length === text.length ? text : masked;
  const marks = [...matchesIn(masked, /[,;](?= |$)| - /g), ...findAllIn(masked, 'conjunction')].sort(
    (a, b) => a.index - b.index,
  );
  const clauses: Clause[] = [];
  let [from, isAfterComma] = [0, false];
  for (const mark of [...marks, undefined]) {
    const own = source.slice(from, mark?.index).trim();
    if (own) clauses.push({ text: own, isAfterComma });
    if (mark) [from, isAfterComma] = [Math.max(from, mark.index + mark[0].length), mark[0] === ','];
  }
  return clauses;
}

function kindOf(word: string, { lexicon, sentenceWords }: ReportContext): Kind {
  if (isOnly(word, 'preposition')) return 'preposition';
  if (isOnly(word, 'determiner')) return 'determiner';
  if (isOnly(word, 'verb')) return 'verb';
  if (isOnly(word, 'time') || !/[a-z]/.test(readPeriodPhrase(word).rest)) return 'time';
  const { words } = lexicon.read(word);
  if (words.some((own) => lexicon.heads.has(own) && !lexicon.harmless.has(own))) return 'head';
  const isKnown = (own: string) => lexicon.harmless.has(own) || sentenceWords.has(own) || lexicon.qualifiers.has(own);
  return words.every(isKnown) || isOnly(word, 'adverb') ? 'known' : 'unknown';
}

const tokenizerFor = oncePer((context: ReportContext) => {
  const kindOfWord = memoize((word) => kindOf(word, context));
  const tokenOf = (word: string): Token => ({ text: word, kind: kindOfWord(word) });
  return memoize((text) => (context.lexicon.rephrase(text).match(/[a-z\d][a-z\d'/-]*/g) ?? []).map(tokenOf), 200);
});

const tokensOf = (text: string, context: ReportContext): Token[] => tokenizerFor(context)(text);

/** True when some word of a text could name a metric. */
export const hasHead = (text: string, context: ReportContext): boolean =>
  tokensOf(text, context).some(({ kind }) => kind === 'head');

const isGenitive = ({ text }: Token): boolean => /(?:'s|[a-z]{3}(?:en|et|na)s)$/.test(text);

/** "I Göteborg", "for the group's offices": a preposition leads up to it through nothing but articles and owners. */
function followsPreposition(tokens: Token[], at: number, skipped: Kind[] = ['determiner']): boolean {
  const before = tokens
    .slice(0, at)
    .findLast((token) => !skipped.includes(token.kind) && !isGenitive(token) && !isOnly(token.text, 'adjective'));
  return before?.kind === 'preposition';
}

/** "For the ten largest tenants": the object of a preposition may have several words that the reader does not know. */
function isInObject(tokens: Token[], at: number): boolean {
  const goesOn = tokens[at - 1]?.kind === 'unknown' && isInObject(tokens, at - 1);
  return goesOn || followsPreposition(tokens, at);
}

/** "Den justerade soliditeten", "green loans": it stands directly before the naming words. */
function isAttribute(tokens: Token[], at: number): boolean {
  const next = tokens.slice(at + 1).find(({ kind }) => kind !== 'known' && kind !== 'unknown');
  const run = tokens.slice(at + 1, next && tokens.indexOf(next));
  if (next?.kind !== 'head' || run.some(({ text }) => isOnly(text, 'adverb'))) return false;
  // A Swedish noun in its definite form takes an attribute only after an article, so the word before it is its verb.
  const hasArticle =
    tokens.slice(0, at).findLast(({ kind }) => kind !== 'known' && kind !== 'unknown')?.kind === 'determiner';
  const isVerb =
    at > 0 &&
    !hasArticle &&
    !isGenitive(tokens[at]!) &&
    !/s$/.test(tokens[at]!.text) &&
    says(tokens[at + 1]!.text, 'definite_noun');
  return !isVerb;
}

/** "Rental income guarantees were": a word between a noun and its verb is a noun too. */
const isLastOfCompound = (tokens: Token[], at: number): boolean =>
  tokens[at - 1]?.kind === 'head' &&
  (tokens[at + 1]?.kind === 'verb' ||
    (!says(tokens[at]!.text, 'verb_ending') &&
      tokens.slice(at).some(({ kind }) => kind === 'verb') &&
      !tokens.slice(0, at).some(({ kind }) => kind === 'verb')));

/** Drops the verbs and adverbs of a subject, known or not. A word that narrows it stays, and will keep it from matching. */
export function phraseOf(text: string, context: ReportContext): Phrase {
  const { lexicon } = context;
  const tokens = tokensOf(text, context);
  const kept = tokens.filter((token, at) => {
    const { words } = lexicon.read(token.text);
    if (token.kind === 'verb' || token.kind === 'time')
      return [...words, stem(token.text)].some((word) => lexicon.heads.has(word));
    if (token.kind === 'preposition')
      return (
        words.some((word) => lexicon.lookAlikes.has(word) || lexicon.qualifiers.has(word)) ||
        /^per$/.test(token.text) ||
        says(token.text, 'with_or_without')
      );
    if (
      token.kind === 'determiner' ||
      isOnly(token.text, 'adverb') ||
      (isOnly(token.text, 'adjective') && !words.some((word) => lexicon.heads.has(word)))
    )
      return false;
    if (token.kind !== 'unknown' || words.some((word) => lexicon.lookAlikes.has(word))) return true;
    return isInObject(tokens, at) || isAttribute(tokens, at) || isLastOfCompound(tokens, at);
  });
  const first = tokens.findIndex(({ kind }) => kind === 'head');
  const isObject =
    first > 0 && followsPreposition(tokens, first, ['determiner', 'known']) && !isGenitiveOfTime(tokens, first);
  return { text: kept.map((token) => token.text).join(' '), isObject };
}

/** In "under 2025 rental income" the preposition has had its object. */
const isGenitiveOfTime = (tokens: Token[], at: number): boolean =>
  tokens.slice(0, at).findLast(({ kind }) => kind === 'preposition' || kind === 'time')?.kind === 'time';

/** True for a clause that goes on about the subject before it: "and came to", ", reaching". */
export function lacksSubject(text: string, context: ReportContext): boolean {
  const tokens = tokensOf(text, context);
  const isVerbLike = (token: Token, at: number) => tokens[at + 1]?.kind !== 'verb' && says(token.text, 'verb_ending');
  const first = tokens.findIndex(
    ({ kind, text: word }) => kind !== 'determiner' && kind !== 'time' && !isOnly(word, 'adverb'),
  );
  const token = tokens[first];
  return (
    !token ||
    token.kind === 'verb' ||
    token.kind === 'preposition' ||
    token.kind === 'known' ||
    (first === 0 && isVerbLike(token, 0))
  );
}

/** The words of a prepositional phrase that are neither about time nor about the whole group. */
export function narrowingWords(text: string, context: ReportContext): string[] {
  const tokens = tokensOf(text, context);
  const isWhole = ({ text: word }: Token) =>
    ['whole_portfolio', 'the_properties', 'whole'].some((list) => says(word, list));
  return tokens
    .filter((token, at) => {
      const isContent =
        token.kind === 'head' ||
        token.kind === 'unknown' ||
        context.lexicon.read(token.text).words.some((word) => context.lexicon.narrowing.has(word));
      return isContent && token.kind !== 'time' && !isWhole(token) && followsPreposition(tokens, at);
    })
    .map((token) => token.text);
}

/** True when the last word before a number is a verb that the reader has never met. */
export const endsInUnknownWord = (text: string, context: ReportContext): boolean =>
  tokensOf(text, context).at(-1)?.kind === 'unknown';

/** True when a text begins, but for small words, with one that could name a metric. */
export const opensWithHead = (text: string, context: ReportContext): boolean =>
  tokensOf(text, context).find(({ kind }) => kind !== 'preposition' && kind !== 'known' && kind !== 'determiner')
    ?.kind === 'head';

/** True when the words before "a yield of" name a segment or anything else that has one of its own. */
export function narrowingOwner(text: string, context: ReportContext): boolean {
  const isOwner = ({ text: word }: Token) =>
    says(word, 'segment') ||
    (!says(word, 'the_properties') &&
      context.lexicon
        .read(word)
        .words.some((own) => context.lexicon.narrowing.has(own) && !context.lexicon.lookAlikes.has(own)));
  return tokensOf(text, context).some(isOwner) || says(text, 'has_own');
}
