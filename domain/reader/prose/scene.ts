// What the rules that find a quantity's subject share.
import type { Unit } from '../../language/units.js';
import { phrasesOf, says } from '../../language/word-lists.js';
import { stem, wordsOf } from '../../text.js';
import type { ReportContext } from '../context.js';
import { isExact, type LabelMatch, matchLabel } from '../labels/labels.js';
import type { Doubt } from '../types.js';
import { type Clause, phraseOf } from './clauses.js';
import type { Link } from './links.js';

export interface Subject {
  match: LabelMatch;
  /** The words that name it, as printed. */
  text: string;
  /** The clauses of the lead that come before it. */
  before: Clause[];
  /** What is left of the tail, which may narrow it. */
  tail: string;
  form: 'stated' | 'counted' | 'repeated';
  isObject?: boolean;
  doubt?: Doubt;
}

/** What the paragraph has said so far. */
export interface Discourse {
  /** The last subject of this sentence, whether or not it named a metric. */
  subject?: string;
  /** The first subject of the sentence before. */
  earlierSubject?: string;
  /** A subject that an aside has parted from its verb. */
  waiting?: string;
  /** What the range just before is a range of. */
  range?: string;
  last?: LabelMatch;
  sentenceBefore?: string;
  /** Its heading is about the valuation, so an average yield is the one that the valuers require. */
  isOnValuation: boolean;
  /** The portfolio is being described, so "they" and "a book value" are about it. */
  isOnPortfolio: boolean;
  /** No property was sold, so the unrealised change is the whole change. */
  hasNoSales: boolean;
}

export interface Scene {
  sentence: string;
  link: Link;
  clauses: Clause[];
  discourse: Discourse;
  context: ReportContext;
}

const MAX_PER_SHARE = 5000;

function unitFor(text: string, { link: { quantity }, context }: Scene): Unit {
  const { unit, number } = quantity;
  const isSmall = unit.dimension === 'money' && !unit.scale && Math.abs(number.value) < MAX_PER_SHARE;
  const goesWithoutSaying = says(text, 'always_per_share') || (says(text, 'net_asset_value') && number.step < 1);
  const isSaid = context.lexicon.read(text).unit.perShare && !unit.scale;
  return { ...unit, perShare: unit.perShare ?? (Boolean(isSaid) || (isSmall && goesWithoutSaying) || undefined) };
}

/** The words that the paragraph sets over a subject, as a heading does over a row. */
function topicOf(text: string, { discourse, link, context }: Scene): string[] {
  const isValuers = discourse.isOnValuation && link.quantity.unit.dimension === 'percent' && says(text, 'average');
  if (isValuers) return context.lexicon.read(phrasesOf('valuation_heading')[0]!).words;
  return discourse.isOnPortfolio ? context.lexicon.read(phrasesOf('the_properties')[0]!).words : [];
}

export function matchOf(text: string, scene: Scene): LabelMatch | undefined {
  const { context, discourse } = scene;
  const label = context.lexicon.read(phraseOf(text, context).text);
  if (context.lexicon.read(text).unit.dimension === 'other') return undefined;
  const unit = unitFor(text, scene);
  // A figure per share is no total, whatever its size.
  if (context.lexicon.read(text).unit.perShare && !unit.perShare) return undefined;
  return matchLabel(context.lexicon, label, {
    unit,
    heading: topicOf(text, scene),
    inSentence: true,
    forgiven: discourse.hasNoSales ? phrasesOf('unrealised').flatMap((phrase) => wordsOf(phrase).map(stem)) : [],
    ignored: context.sentenceWords,
    terms: context.terms,
  });
}

/** A subject alone, or with the tail that completes it: "changes in value were 12 Mkr on properties". */
export function withTail(text: string, before: Clause[], form: Subject['form'], scene: Scene): Subject | undefined {
  const { tail } = scene.link;
  const { isObject } = phraseOf(text, scene.context);
  const alone = matchOf(text, scene);
  const joined = tail ? matchOf(`${text} ${tail}`, scene) : undefined;
  if (
    joined &&
    (isExact(joined) || joined.standing === 'excluded' || !alone) &&
    (!isExact(alone) || joined.metric === alone.metric)
  )
    return { match: joined, text: `${text} ${tail}`, before, tail: '', form, isObject };
  return alone && { match: alone, text, before, tail, form, isObject };
}
