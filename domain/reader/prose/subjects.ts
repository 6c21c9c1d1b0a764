// Finds what a quantity is the amount of. Each way of saying so is one small rule, and the first that fits is taken.
import { findAllIn, findIn, phrasesOf, says, without } from '../../language/word-lists.js';
import { mentionsPeriod } from '../../language/period-phrases.js';
import type { ReportContext } from '../context.js';
import { isExact } from '../labels/labels.js';
import { changedInValue, closedAt, invested, likeForLike, likeForLikeOfEarlier, partOfEarlier } from './changes.js';
import { type Clause, clausesOf, hasHead, lacksSubject, narrowingOwner, opensWithHead, phraseOf } from './clauses.js';
import { areaOfPortfolio, counted, outstandingOfAll } from './counts.js';
import type { Link } from './links.js';
import { type Discourse, matchOf, type Scene, type Subject, withTail } from './scene.js';
import { termOfTopic } from './terms.js';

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

/** An aside runs from comma to comma, and may have an "and" of its own. */
function withoutHarmlessAsides(clauses: Clause[]): Clause[] {
  return clauses.filter((clause, at) => {
    const start = clauses.findLastIndex((other, own) => own <= at && other.isAfterComma);
    const isClosed = clauses.slice(at + 1).some(({ isAfterComma }) => isAfterComma);
    const goesOn = start === at || !says(clause.text, 'verb');
    return !(start >= 0 && isClosed && goesOn && says(clauses[start]!.text, 'harmless_aside'));
  });
}

/** The last clause that names something, and the clauses after it that only carry it on. */
function namedClauses({ clauses, context, discourse }: Scene): { text: string; before: Clause[] }[] {
  const main = withoutHarmlessAsides(clauses).flatMap((clause, at, all) => partedAtVerb(clause, all[at - 1], context));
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

/** "Including derivatives, the average rate was": an opening that is one set phrase of the metric's is a part of its name. */
function withOpening(scene: Scene): Subject | undefined {
  const [own] = namedClauses(scene);
  const opening = own?.before.length === 1 ? own.before[0]!.text : '';
  if (!own || !says(opening, 'narrowing_opener') || scene.context.lexicon.read(opening).words.length !== 1)
    return undefined;
  const subject = withTail(`${opening} ${own.text}`, [], 'stated', scene);
  return isExact(subject?.match) ? subject : undefined;
}

/** "Driftnettot gynnades av en mild vinter och uppgick till": what the first verb adds is no part of the name. */
function cameTo(scene: Scene): Subject | undefined {
  const { clauses, context } = scene;
  const [first, last] = clauses.slice(-2);
  if (!first || !last || last.isAfterComma || findIn(last.text, 'verb')?.index !== 0 || hasHead(last.text, context))
    return undefined;
  const verb = findIn(first.text, 'verb')?.index;
  const added = first.text.slice(verb);
  if (!verb || !says(last.text, 'link_to') || says(added, 'within') || narrowingOwner(added, context)) return undefined;
  const subject = withTail(`${first.text.slice(0, verb)} ${last.text}`, clauses.slice(0, -2), 'stated', scene);
  return isExact(subject?.match) ? { ...subject, text: `${first.text} ${last.text}` } : undefined;
}

/** "…ranged from 4.0 to 8.5 per cent, with an average of 5.9 per cent". */
function averageOfRange(scene: Scene): Subject | undefined {
  const { link, discourse } = scene;
  if (!discourse.range || !says(link.lead, 'only_average')) return undefined;
  const subject = withTail(discourse.range, [], 'stated', scene);
  return isExact(subject?.match) ? subject : undefined;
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

/** The subject of a quantity, and the words that a later quantity may refer back to. */
export function subjectOf(
  link: Link,
  sentence: string,
  discourse: Discourse,
  context: ReportContext,
): { subject?: Subject; named?: string; waiting?: string } {
  const scene = { sentence, link, clauses: clausesOf(link.lead), discourse, context };
  const isItsOwnChange = (subject?: Subject) =>
    subject &&
    (subject.match.metric.traits.includes('is_growth') ||
      (subject.match.metric.traits.includes('is_change') && says(link.lead, 'contributes')));
  const isChange =
    link.isChange && (hasHead(link.lead, context) || says(link.lead, 'verb') || Boolean(discourse.subject));
  const rules = isChange
    ? [changedInValue, likeForLike, stated]
    : [
        counted,
        outstandingOfAll,
        partOfEarlier,
        averageOfRange,
        repeated,
        likeForLikeOfEarlier,
        likeForLike,
        withOpening,
        stated,
        cameTo,
        attached,
        namedAfter,
        invested,
        closedAt,
        termOfTopic,
        areaOfPortfolio,
      ];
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
