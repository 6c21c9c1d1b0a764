// Finds what a quantity is the amount of. Each way of saying so is one small rule, and the first that fits is taken.
import { findAllIn, findIn, phrasesOf, says, without } from '../../language/word-lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import { stem, wordsOf } from '../../text.js';
import type { Unit } from '../../language/units.js';
import type { ReportContext } from '../context.js';
import { isExact, type LabelMatch, matchLabel } from '../labels/labels.js';
import { FIRM } from '../types.js';
import { type Clause, clausesOf, hasHead, lacksSubject, narrowingOwner, opensWithHead, phraseOf } from './clauses.js';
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
}

/** What the paragraph has said so far. */
export interface Discourse {
  /** The last subject of this sentence, whether or not it named a metric. */
  subject?: string;
  /** The first subject of the sentence before. */
  earlierSubject?: string;
  /** A subject that an aside has parted from its verb. */
  waiting?: string;
  last?: LabelMatch;
  /** The portfolio is being described, so "they" and "a book value" are about it. */
  isOnPortfolio: boolean;
  /** No property was sold, so the unrealised change is the whole change. */
  hasNoSales: boolean;
}

interface Scene {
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

function matchOf(text: string, scene: Scene): LabelMatch | undefined {
  const { context, discourse } = scene;
  const label = context.lexicon.read(phraseOf(text, context).text);
  if (context.lexicon.read(text).unit.dimension === 'other') return undefined;
  const unit = unitFor(text, scene);
  // A figure per share is no total, whatever its size.
  if (context.lexicon.read(text).unit.perShare && !unit.perShare) return undefined;
  return matchLabel(context.lexicon, label, {
    unit,
    heading: discourse.isOnPortfolio ? context.lexicon.read(phrasesOf('the_properties')[0]!).words : [],
    inSentence: true,
    forgiven: discourse.hasNoSales ? phrasesOf('unrealised').flatMap((phrase) => wordsOf(phrase).map(stem)) : [],
    ignored: context.sentenceWords,
    terms: context.terms,
  });
}

/** A subject alone, or with the tail that completes it: "changes in value were 12 Mkr on properties". */
function withTail(text: string, before: Clause[], form: Subject['form'], scene: Scene): Subject | undefined {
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

/** Swedish puts the verb before the subject when a sentence opens with something else: "Efter räntor uppgick resultatet". */
function partedAtVerb(clause: Clause, previous: Clause | undefined, context: ReportContext): Clause[] {
  const verb = findIn(clause.text, 'verb')?.index;
  const [opening, rest] = [clause.text.slice(0, verb), clause.text.slice(verb)];
  const isFronted =
    says(opening, 'opens_with_preposition') ||
    (previous && says(previous.text, 'opens_with_preposition') && !says(previous.text, 'verb') && !clause.isAfterComma);
  const isPartOfName = says(opening, 'per_share') || says(opening, 'net_of_tax');
  return verb && isFronted && !isPartOfName && opensWithHead(without(rest, 'verb'), context)
    ? [
        { ...clause, text: opening },
        { text: rest, isAfterComma: true },
      ]
    : [clause];
}

/** The last clause that names something, and the clauses after it that only carry it on. */
function namedClauses({ clauses, context, discourse }: Scene): { text: string; before: Clause[] }[] {
  const isAside = (clause: Clause, at: number) =>
    clause.isAfterComma && clauses[at + 1]?.isAfterComma && says(clause.text, 'harmless_aside');
  const main = clauses
    .filter((clause, at) => !isAside(clause, at))
    .flatMap((clause, at, all) => partedAtVerb(clause, all[at - 1], context));
  const at = main.findLastIndex(({ text }) => hasHead(text, context) || !lacksSubject(text, context));
  if (at < 0)
    return discourse.waiting && main.length
      ? [{ text: `${discourse.waiting} ${main.map(({ text }) => text).join(' ')}`, before: [] }]
      : [];
  const from = (start: number) => ({
    text: main
      .slice(start)
      .map(({ text }) => text)
      .join(' '),
    before: main.slice(0, start),
  });
  // A name may hold a comma or an "and" of its own.
  return at > 0 && hasHead(main[at - 1]!.text, context) && !says(main[at - 1]!.text, 'verb')
    ? [from(at), from(at - 1)]
    : [from(at)];
}

/** The words that the paragraph lets a subject go without. */
function completed(text: string, { discourse }: Scene): string {
  const properties = phrasesOf('the_properties')[0]!;
  if (discourse.isOnPortfolio && says(text, 'they')) return `${properties} ${without(text, 'they')}`;
  return discourse.hasNoSales && says(text, 'unrealised') && !says(text, 'properties') ? `${text} ${properties}` : text;
}

/** "Costs and rental income were" is not about rent alone. */
function isJoint({ before, text }: Subject, { clauses, discourse }: Scene): boolean {
  const [first] = before;
  if (!first || before.length > 1 || discourse.subject || clauses[1]?.isAfterComma) return false;
  return !says(first.text, 'verb') && !says(first.text, 'opens_with_preposition') && !says(text, 'opens_with_article');
}

/** "Driftnettot ökade till 840 Mkr." */
function stated(scene: Scene): Subject | undefined {
  const [own, longer] = namedClauses(scene).map(({ text, before }) =>
    withTail(completed(text, scene), before, 'stated', scene),
  );
  const isOneOfTwo = own && isJoint(own, scene);
  if (isExact(longer?.match) && (!isExact(own?.match) || isOneOfTwo)) return longer;
  return own && isOneOfTwo ? { ...own, isObject: true } : own;
}

/** "…to start from an equity ratio of 43.5 percent": the noun that a number hangs on begins at its article. */
function attached(scene: Scene): Subject | undefined {
  const text = scene.clauses.at(-1)?.text ?? '';
  const opener = scene.link.isAttached ? findAllIn(text, 'opens_noun').at(-1) : undefined;
  if (!opener) return undefined;
  const before = [...scene.clauses.slice(0, -1), { text: text.slice(0, opener.index), isAfterComma: false }];
  const subject = withTail(text.slice(opener.index + opener[0].length), before, 'stated', scene);
  // "Offices have an occupancy of" and "a lease with a rental value of" name their owner first.
  const owner = narrowingOwner(before.at(-1)!.text, scene.context);
  return isExact(subject?.match) && !owner ? subject : undefined;
}

/** "Värdeförändringarna var 130 Mkr, varav fastigheter 120 Mkr": a part that makes the subject before it a metric. */
function partOfEarlier(scene: Scene): Subject | undefined {
  const { discourse, clauses, link } = scene;
  const whole = discourse.subject ?? discourse.earlierSubject;
  const part = without(clauses.at(-1)?.text ?? '', 'accounts_for');
  const isPart = says(link.lead, 'accounts_for') || says(link.lead, 'of_which_in_text');
  if (!whole || !isPart || isExact(discourse.last) || !says(part, 'properties')) return undefined;
  const match = matchOf(`${whole} ${part}`, scene);
  return isExact(match) && match.metric.traits.includes('is_change')
    ? { match, text: `${whole} ${part}`, before: [], tail: '', form: 'repeated' }
    : undefined;
}

/** "88 fastigheter", "80,000,000 shares outstanding". */
function counted(scene: Scene): Subject | undefined {
  const { link, context, discourse } = scene;
  const { lead, tail, quantity } = link;
  if (quantity.unit.dimension && quantity.unit.dimension !== 'count') return undefined;
  const shares = findIn(tail, 'counted_shares');
  const properties = findIn(tail, 'counted_properties');
  const isOwned = says(lead, 'portfolio') || says(lead, 'we_own');
  const isIssued =
    says(lead, 'share_capital') ||
    says(lead, 'company_has') ||
    says(tail, 'outstanding') ||
    (discourse.last?.metric.unit === 'shares' && says(tail, 'ordinary_shares'));
  const noun = shares && isIssued ? shares : properties && isOwned ? properties : undefined;
  if (!noun) return undefined;
  const isOneClass = shares && says(tail.slice(noun[0].length), 'one_share_class');
  if (isOneClass) return undefined;
  const name = shares ? noun[0] : phrasesOf('the_properties')[0]!;
  const match = phrasesOf('number_of')
    .map((number) =>
      matchLabel(context.lexicon, context.lexicon.read(`${number} ${name}`), { unit: {}, terms: context.terms }),
    )
    .find(isExact);
  const rest = tail.slice(noun[0].length);
  if (!match || says(rest, 'opens_with_participle') || says(rest, 'dealt')) return undefined;
  return { match, text: tail.slice(0, noun[0].length).trim(), before: [], tail: shares ? rest : '', form: 'counted' };
}

/** "41,6 procents belåningsgrad", "642,000 square metres of lettable area". */
function namedAfter(scene: Scene): Subject | undefined {
  const { tail, quantity } = scene.link;
  if (
    !quantity.unit.dimension ||
    says(tail, 'verb') ||
    says(tail, 'opens_with_article') ||
    !opensWithHead(tail, scene.context)
  )
    return undefined;
  const isOfIt = says(tail, 'opens_with_preposition');
  // "5 per cent of rental income" is a share of it.
  if (isOfIt && says(tail, 'opens_with_of') && quantity.unit.dimension !== 'sqm') return undefined;
  if (isOfIt && !says(tail, 'opens_with_of') && quantity.unit.dimension !== 'money') return undefined;
  const match = matchOf(tail, scene);
  return isExact(match) ? { match, text: tail, before: scene.clauses, tail: '', form: 'counted' } : undefined;
}

/** ", motsvarande 5,20 kr per aktie", "och för kvartalet 415 mkr": the subject before is meant again. */
function repeated(scene: Scene): Subject | undefined {
  const { link, discourse, context } = scene;
  const rest = without(without(link.lead, 'equals'), 'of_which_in_text');
  const clauses = clausesOf(rest);
  const own = clauses.at(-1)?.text ?? '';
  const isPerShare = link.quantity.unit.perShare ?? context.lexicon.read(own).unit.perShare;
  const named = (text: string) => mentionsPeriod(text) || says(text, 'the_period') || says(text, 'the_year');
  const isOtherPart = !says(link.lead, 'of_which_in_text') && !discourse.last && hasHead(link.tail, context);
  if (!isPerShare && discourse.last?.metric.kind === 'balance') return undefined;
  if (!discourse.subject || !(isPerShare || named(own) || named(link.tail) || isOtherPart)) return undefined;
  const plain = without(without(own, 'per_share'), 'dilution');
  if (
    context.lexicon
      .read(phraseOf(plain, context).text)
      .words.some((word) => !context.sentenceWords.has(word) && !context.lexicon.harmless.has(word))
  )
    return undefined;
  if (!lacksSubject(plain, context)) return undefined;
  const subject = withTail(`${discourse.subject} ${own}`, [], 'repeated', scene);
  const isOnlyOtherPart = !isPerShare && !named(own) && !named(link.tail);
  return isOnlyOtherPart && !subject?.match.metric.traits.includes('is_change') ? undefined : subject;
}

/** "Fastigheterna steg i värde med 212 Mkr." */
function changedInValue(scene: Scene): Subject | undefined {
  const { link, context } = scene;
  const text = `${scene.clauses.at(-1)?.text ?? ''} ${link.tail}`;
  const metric = context.lexicon.rules.find((rules) => rules.metric.role === 'value_change')?.metric;
  const isBare = !/[a-z]/.test(
    ['in_value', 'the_properties', 'verb', 'time', 'determiner', 'preposition', 'adverb'].reduce(without, text),
  );
  if (!metric || !link.quantity.unit.scale || !says(text, 'in_value') || !says(text, 'the_properties') || !isBare)
    return undefined;
  return {
    match: { ...FIRM, metric, rank: 1, words: [] },
    text,
    before: scene.clauses.slice(0, -1),
    tail: '',
    form: 'stated',
  };
}

/** "Beståndet består av 88 fastigheter om totalt 815 tkvm." */
function areaOfPortfolio({ link, discourse, context }: Scene): Subject | undefined {
  const metric = context.lexicon.rules.find((rules) => rules.metric.unit === 'sqm')?.metric;
  const rest = ['counted_properties', 'preposition', 'whole', 'verb', 'determiner'].reduce(without, link.lead);
  if (
    !metric ||
    link.quantity.unit.dimension !== 'sqm' ||
    discourse.last?.metric.unit !== 'count' ||
    /[a-z]/.test(rest)
  )
    return undefined;
  return {
    match: { ...FIRM, metric, rank: 2, words: [] },
    text: link.lead,
    before: [],
    tail: link.tail,
    form: 'stated',
  };
}

/** The subject of a quantity, and the words that a later quantity may refer back to. */
export function subjectOf(
  link: Link,
  discourse: Discourse,
  context: ReportContext,
): { subject?: Subject; named?: string; waiting?: string } {
  const scene = { link, clauses: clausesOf(link.lead), discourse, context };
  const isItsOwnChange = (subject?: Subject) =>
    subject &&
    (subject.match.metric.traits.includes('is_growth') ||
      (subject.match.metric.traits.includes('is_change') && says(link.lead, 'contributes')));
  const isChange =
    link.isChange && (hasHead(link.lead, context) || says(link.lead, 'verb') || Boolean(discourse.subject));
  const rules = isChange
    ? [changedInValue, stated]
    : [counted, partOfEarlier, repeated, stated, attached, namedAfter, areaOfPortfolio];
  const isSure = ({ match }: Subject) => isExact(match) || (match.standing === 'excluded' && !link.isAttached);
  let subject: Subject | undefined;
  for (const rule of rules) {
    const found = rule(scene);
    if (!found || (isChange && rule !== changedInValue && !isItsOwnChange(found))) continue;
    if (!subject || isSure(found)) subject = found;
    if (isSure(subject)) break;
  }
  const [own] = namedClauses(scene);
  const last = own?.before.at(-1);
  const isInAside =
    scene.clauses.at(-1)?.isAfterComma && last && hasHead(last.text, context) && !says(last.text, 'verb');
  return {
    subject,
    named: subject?.form === 'repeated' ? discourse.subject : (own?.text ?? discourse.subject),
    waiting: isInAside ? last.text : undefined,
  };
}
