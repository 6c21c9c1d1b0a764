// Subjects of quantities that are changes or outlays by nature, or that a verb names.
import { phrasesOf, says, without } from '../../language/word-lists.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { FIRM } from '../types.js';
import { hasHead } from './clauses.js';
import { matchOf, type Scene, type Subject } from './scene.js';

/** "Värdeförändringarna var 130 Mkr, varav fastigheter 120 Mkr": a part that makes the subject before it a metric. */
export function partOfEarlier(scene: Scene): Subject | undefined {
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

/** "Fastigheterna steg i värde med 212 Mkr." */
export function changedInValue(scene: Scene): Subject | undefined {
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

/** "In comparable portfolios, rental income rose 4 percent": the opening words are a part of the name. */
export function likeForLike(scene: Scene): Subject | undefined {
  const { clauses, link } = scene;
  const [opening, own] = [clauses[0]?.text ?? '', clauses.at(-1)?.text ?? ''];
  const isFronted = says(opening, 'opens_with_preposition') && says(opening, 'like_for_like');
  if (!isFronted || link.quantity.unit.dimension !== 'percent') return undefined;
  const text = clauses.length > 1 ? `${opening} ${own}` : own;
  const match = matchOf(text, scene);
  return isExact(match) && match.metric.traits.includes('is_growth')
    ? { match, text, before: [], tail: link.tail, form: 'stated' }
    : undefined;
}

/** "Rental income rose to SEK 809m. On a like-for-like basis, the increase was 2.3 per cent." */
export function likeForLikeOfEarlier(scene: Scene): Subject | undefined {
  const { link, discourse } = scene;
  if (link.quantity.unit.dimension !== 'percent' || !says(link.lead, 'the_change') || !says(link.lead, 'like_for_like'))
    return undefined;
  if (!says(without(link.lead, 'the_change'), 'link_to') || says(link.lead, 'share_of_change')) return undefined;
  const whole =
    discourse.subject ?? (says(discourse.sentenceBefore ?? '', 'revenue') ? discourse.earlierSubject : undefined);
  const text = `${whole} ${without(without(link.lead, 'the_change'), 'of_which_in_text')}`;
  const match = whole ? matchOf(text, scene) : undefined;
  return isExact(match) && match.metric.traits.includes('is_growth')
    ? { match, text: `${whole} ${link.lead}`, before: [], tail: link.tail, form: 'repeated' }
    : undefined;
}

/** "Under året investerades 612 mkr i befintliga fastigheter", "SEK 612m was invested in existing properties". */
export function invested(scene: Scene): Subject | undefined {
  const { link, clauses, context } = scene;
  const lead = clauses.at(-1)?.text ?? '';
  if (!link.quantity.unit.scale || !says(`${lead} ${link.tail}`, 'invested') || !says(link.tail, 'existing'))
    return undefined;
  if (hasHead(without(lead, 'invested'), context)) return undefined;
  const match = matchOf(`${phrasesOf('investments')[0]} ${without(without(link.tail, 'invested'), 'verb')}`, scene);
  const text = `${lead} ${link.tail}`;
  return isExact(match) ? { match, text, before: clauses.slice(0, -1), tail: '', form: 'stated' } : undefined;
}

/** "Aktien stängde på 38,45 kr." */
export function closedAt({ link, clauses, context }: Scene): Subject | undefined {
  const text = clauses.at(-1)?.text ?? '';
  const { dimension, scale } = link.quantity.unit;
  if (dimension !== 'money' || scale || !says(text, 'share_closed') || says(text, 'other_share_class'))
    return undefined;
  const match = matchLabel(context.lexicon, context.lexicon.read(phrasesOf('closing_price')[0]!), {
    unit: { perShare: true },
  });
  return isExact(match) ? { match, text, before: clauses.slice(0, -1), tail: link.tail, form: 'stated' } : undefined;
}
