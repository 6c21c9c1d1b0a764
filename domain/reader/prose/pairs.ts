// "A och B uppgick till 4,2 respektive 2,9 år" is two sentences that share their words.
import { findIn, says, without } from '../../language/word-lists.js';
import type { ReportContext } from '../context.js';
import { hasHead } from './clauses.js';
import type { Link } from './links.js';

type Leads = [first: string, second: string];

/** "Kapital- och räntebindningen". */
function withSharedEnding(lead: string): Leads | undefined {
  const [, start, one, other, ending] = /^(.*?)(\p{L}+)- \p{L}+ (\p{L}+)(.*)$/u.exec(lead) ?? [];
  const shared =
    other &&
    findIn(other, 'shared_ending') &&
    [...other].findIndex((_, at) => says(other.slice(at), 'shared_ending_alone'));
  if (!shared || shared < 0) return undefined;
  return [`${start}${one}${other.slice(shared)}${ending}`, `${start}${other}${ending}`];
}

/** "The fixed-interest period and debt maturity were". */
function withSharedVerb(lead: string, context: ReportContext): Leads | undefined {
  const [and, verb] = [findIn(lead, 'pair_joiner'), findIn(lead, 'verb')];
  if (!and || !verb || verb.index < and.index) return undefined;
  const [one, other] = [lead.slice(0, and.index), lead.slice(and.index + and[0].length, verb.index)];
  // In "the term and rate of the bonds" the last words are about both.
  if (!hasHead(one, context) || !hasHead(other, context) || says(other, 'preposition')) return undefined;
  return [one + lead.slice(verb.index), other + lead.slice(verb.index)];
}

/** The two links of such a sentence, each with its own subject. */
export function pairedLinks(sentence: string, links: Link[], context: ReportContext): Link[] | undefined {
  const [first, second, ...more] = links;
  if (!first || !second || more.length || !says(sentence, 'respectively')) return undefined;
  const isBare = !/[a-z]/.test(without(without(second.lead, 'respectively'), 'pair_joiner'));
  const leads = withSharedEnding(first.lead) ?? (isBare ? withSharedVerb(first.lead, context) : undefined);
  if (!leads) return undefined;
  const unit = { ...second.quantity.unit, ...first.quantity.unit };
  return [
    { ...first, quantity: { ...first.quantity, unit }, lead: leads[0], tail: second.tail },
    { ...second, lead: leads[1], isAttached: false },
  ];
}
