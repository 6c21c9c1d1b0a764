// A figure that equals one member of a sum is that member's, and so are the figures that stand with it.
import { describesProperties } from '../../catalogue.js';
import { significantDigits } from '../../language/numbers.js';
import { groupBy } from '../../lists.js';
import { type Candidate, doubt } from '../types.js';
import { mayWin, nearlySame, restate, sameFigure, slotOf } from './contest.js';

const OF_OTHERS = ['equals_a_member', 'beside_figure_of_others'];

/** A ratio may equal a member's by chance, and so may a count of one digit. */
const isTelling = (one: Candidate): boolean =>
  ['money', 'sqm', 'count'].includes(one.metric.unit) && significantDigits(one) >= 2;

/** Sets aside the tables, sections and tiles that repeat a member's figures more than the total's. */
export function doubtMembers(candidates: Candidate[]): void {
  const members = groupBy(
    candidates.filter(({ whole }) => whole !== undefined),
    slotOf,
  );
  if (members.size === 0) return;
  const live = candidates.filter((one) => mayWin(one) && !one.inStatement);
  for (const source of groupBy(live, (one) => one.source).values()) {
    const compared = source.filter(isTelling).map((one) => {
      const others = members.get(slotOf(one))?.filter((member) => member.source !== one.source) ?? [];
      const isWhole = others.some((member) => nearlySame(one, { ...member, value: member.whole! }));
      return { one, isWhole, member: isWhole ? undefined : others.find((member) => sameFigure(one, member)) };
    });
    const ofMembers = compared.filter(({ member }) => member);
    if (ofMembers.length === 0) continue;
    const isMixed = compared.some(({ isWhole }) => isWhole);
    const { header, page } = ofMembers[0]!.member!;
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
    const ofProperties = live.filter(
      ({ metric }) => describesProperties(metric) || metric.traits.includes('earned_by_property'),
    );
    if (!live.some(isBorneOut))
      restate(ofProperties, doubt('unconfirmed', 'section_of_others', { heading: section[0]!.section! }));
  }
}
