// Subjects that a count or an area has by the noun after it.
import { describesProperties } from '../../catalogue.js';
import { findAllIn, findIn, phrasesOf, says, without } from '../../language/word-lists.js';
import { isExact, matchLabel } from '../labels/labels.js';
import { doubt, FIRM } from '../types.js';
import type { Scene, Subject } from './scene.js';

/** "The portfolio comprised 137 logistics properties" counts them all, unless the sentence counts another kind too. */
function propertiesOfOneKind({ link: { lead, tail }, sentence }: Scene): RegExpExecArray | null {
  const isOnlyCount = findAllIn(sentence, 'count_of_properties').length === 1 && !says(lead, 'of_which_in_text');
  return isOnlyCount && says(lead, 'whole_portfolio') ? findIn(tail, 'counted_of_a_kind') : null;
}

/** "Ytan uppgick till 815 tkvm, fördelat på 88 fastigheter." */
const isSpreadOver = ({ link, discourse: { isOnPortfolio, last } }: Scene): boolean =>
  isOnPortfolio && says(link.lead, 'spread_over') && Boolean(last && describesProperties(last.metric));

/** "88 fastigheter", "80,000,000 shares outstanding". */
export function counted(scene: Scene): Subject | undefined {
  const { link, context, discourse } = scene;
  const { lead, tail, quantity } = link;
  if (quantity.unit.dimension && quantity.unit.dimension !== 'count') return undefined;
  const shares = findIn(tail, 'counted_shares');
  const ofAnyKind = findIn(tail, 'counted_properties');
  const properties = ofAnyKind ?? propertiesOfOneKind(scene);
  const isOwned = says(lead, 'portfolio') || says(lead, 'we_own') || isSpreadOver(scene);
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
  const isNarrowed = says(rest, 'opens_with_participle') && !says(rest, 'valued_or_located');
  if (!match || isNarrowed || says(rest, 'dealt')) return undefined;
  const kindDoubt = shares || ofAnyKind ? undefined : doubt('contextual', 'mentioned_in_passing');
  return {
    match,
    doubt: kindDoubt,
    text: tail.slice(0, noun[0].length).trim(),
    before: [],
    tail: shares ? rest : '',
    form: 'counted',
  };
}

/** "330 783 144 aktier, varav 314 577 096 är utestående". */
export function outstandingOfAll({ link, discourse, context }: Scene): Subject | undefined {
  const metric = discourse.last?.metric;
  const isBare = !/[a-z]/.test(['outstanding', 'verb', 'the_share'].reduce(without, link.tail));
  if (metric?.unit !== 'shares' || !says(link.lead, 'of_which_in_text') || !says(link.tail, 'outstanding') || !isBare)
    return undefined;
  if (says(discourse.subject ?? '', 'other_share_class')) return undefined;
  const match = { ...FIRM, metric, rank: 0, words: context.lexicon.read(link.tail).words };
  return { match, text: link.tail, before: [], tail: '', form: 'counted' };
}

/** "Beståndet består av 88 fastigheter om totalt 815 tkvm." */
export function areaOfPortfolio({ link, discourse, context }: Scene): Subject | undefined {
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
