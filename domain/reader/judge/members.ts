// A figure that equals one member of a sum is that member's, and so are the figures that stand with it.
import { describesProperties } from '../../catalogue.js';
import { agree, significantDigits } from '../../language/numbers.js';
import { says } from '../../language/word-lists.js';
import { groupBy, sum } from '../../lists.js';
import { fold } from '../../text.js';
import { type Candidate, doubt } from '../types.js';
import { mayWin, nearlySame, restate, sameFigure, slotOf } from './contest.js';

const OF_OTHERS = ['equals_a_member', 'beside_figure_of_others'];
const QUALIFIED = ['label_has_unknown_word', 'label_has_unknown_words', 'label_of_look_alike'];

/** A ratio may equal a member's by chance, and so may a count of one digit. */
const isTelling = (one: Candidate): boolean =>
  ['money', 'sqm', 'count'].includes(one.metric.unit) && significantDigits(one) >= 2;

const isOfProperties = ({ metric }: Candidate): boolean =>
  describesProperties(metric) || metric.traits.includes('earned_by_property');

/** One part's figure, the whole that it is proved to be a part of, and the part's name. */
export type Member = Pick<Candidate, 'basis' | 'end' | 'value' | 'step' | 'currency' | 'page'> & {
  metric: { key: string };
  name: string;
  whole: number;
  /** Its table, where that has candidates of its own. */
  source?: string;
};

/** "Net operating income, Hotels" and "…, Offices" are members if they add up to their table's plain row. */
function membersInRows(candidates: Candidate[]): Member[] {
  const inTables = candidates.filter((one) => one.form === 'table' && isTelling(one));
  return [...groupBy(inTables, (one) => `${one.source} ${slotOf(one)}`).values()].flatMap((rows) => {
    const parts = rows.filter(({ reason }) => QUALIFIED.includes(reason.code));
    if (parts.length < 2) return [];
    const all = { value: sum(parts.map(({ value }) => value)), step: parts[0]!.step * parts.length };
    const whole = rows.find((one) => mayWin(one) && agree(one, all));
    return whole ? parts.map((part) => ({ ...part, name: part.label, whole: whole.value })) : [];
  });
}

const membersInColumns = (candidates: Candidate[]): Member[] =>
  candidates.flatMap((one) => (one.whole === undefined ? [] : { ...one, name: one.header, whole: one.whole }));

/** A heading that is a member's name is that member's, as one that names a town is. */
export function doubtMembersSections(candidates: Candidate[], segments: Member[]): void {
  const names = new Set(segments.map(({ name }) => fold(name)).filter((name) => !says(name, 'whole_business')));
  if (names.size === 0) return;
  for (const one of candidates) {
    const heading = [one.section, one.form === 'table' ? '' : one.header].find((text) => text && names.has(fold(text)));
    if (heading && one.standing === 'firm' && !one.inStatement && isOfProperties(one))
      restate([one], doubt('contextual', 'under_segment_heading', { heading }));
  }
}

/** Sets aside the tables, sections and tiles that repeat a member's figures more than the total's. */
export function doubtMembers(candidates: Candidate[], segments: Member[]): void {
  const members = groupBy([...segments, ...membersInColumns(candidates), ...membersInRows(candidates)], slotOf);
  if (members.size === 0) return;
  const live = candidates.filter((one) => mayWin(one) && !one.inStatement);
  for (const source of groupBy(live, (one) => one.source).values()) {
    const compared = source.filter(isTelling).map((one) => {
      const others = members.get(slotOf(one))?.filter((member) => member.source !== one.source) ?? [];
      const isWhole = others.some((member) => nearlySame(one, { ...member, value: member.whole }));
      return { one, isWhole, member: isWhole ? undefined : others.find((member) => sameFigure(one, member)) };
    });
    const ofMembers = compared.filter(({ member }) => member);
    if (ofMembers.length === 0) continue;
    const isMixed = compared.some(({ isWhole }) => isWhole);
    const { name: header, page } = ofMembers[0]!.member!;
    restate(isMixed ? ofMembers.map(({ one }) => one) : source, doubt('doubtful', 'equals_a_member', { header, page }));
  }
}

/** A page's section that has someone else's figures, and none that the rest of the report bears out, is all theirs. */
export function doubtNeighbours(candidates: Candidate[]): void {
  const slots = groupBy(candidates.filter(mayWin), slotOf);
  const isBorneOut = (one: Candidate) =>
    one.inStatement ||
    slots
      .get(slotOf(one))!
      .some((other) => other.page !== one.page && other.standing === 'firm' && sameFigure(one, other));
  const headed = candidates.filter(({ section }) => section);
  for (const section of groupBy(headed, ({ page, section }) => `${page} ${section}`).values()) {
    if (!section.some(({ reason }) => OF_OTHERS.includes(reason.code))) continue;
    const live = section.filter(mayWin);
    const ofProperties = live.filter(isOfProperties);
    if (!live.some(isBorneOut))
      restate(ofProperties, doubt('unconfirmed', 'section_of_others', { heading: section[0]!.section! }));
  }
}
