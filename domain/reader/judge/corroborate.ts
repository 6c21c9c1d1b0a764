import { says } from '../../language/word-lists.js';
import { groupBy, unique } from '../../lists.js';
import { significantDigits } from '../../language/numbers.js';
import { type Claim, claimsOf, leaderOf, mayWin, nearlySame, restate, sameFigure, slotOf } from './contest.js';
import { doubtMembers, doubtMembersSections, doubtNeighbours, type Member } from './members.js';
import { rivalsOfDoubtedRows, standInsAmong } from './missing-cells.js';
import { type Candidate, doubt, FIRM } from '../types.js';

export { slotOf };

/** The leading claim of each slot, before identities are weighed. */
export function leadersOf(candidates: Candidate[], currency: string): Map<string, Claim> {
  const slots = [...groupBy(candidates, slotOf)].map(
    ([slot, own]) => [slot, leaderOf(claimsOf(own, currency))] as const,
  );
  return new Map(slots.flatMap(([slot, claim]) => (claim ? [[slot, claim] as const] : [])));
}

/** A table that prints two figures under one label and period holds parts, and says nothing about the whole. */
function doubtRepeatedRows(candidates: Candidate[]): void {
  const inTables = candidates.filter((one) => one.form === 'table' && mayWin(one));
  for (const twins of groupBy(inTables, (one) => `${one.source} ${slotOf(one)} ${one.rank} ${one.currency}`).values()) {
    if (twins.every((other) => nearlySame(other, twins[0]!))) continue;
    const isOneRow = twins.every((other) => other.row === twins[0]!.row);
    const ownPeriod = twins.filter((other) => !other.isRollingColumn);
    if (isOneRow && ownPeriod.length && ownPeriod.every((other) => nearlySame(other, ownPeriod[0]!))) {
      restate(
        twins.filter((other) => other.isRollingColumn),
        doubt('excluded', 'for_rolling_year'),
      );
      continue;
    }
    const totals = twins.filter((other) => says(other.label.split(' › ').at(-1)!, 'total'));
    if (totals.length && totals.every((other) => nearlySame(other, totals[0]!))) {
      restate(
        twins.filter((other) => !nearlySame(other, totals[0]!)),
        doubt('excluded', 'total_under_same_label'),
      );
      continue;
    }
    const code = isOneRow ? 'row_disagrees_with_itself' : 'label_repeated_in_table';
    restate(twins, doubt('unconfirmed', code));
  }
}

/** Where a table's plain row lacks a number, the variant beside it is still another measure. */
function doubtVariants(candidates: Candidate[]): void {
  const inTables = candidates.filter(({ form, standing }) => form === 'table' && standing === 'firm');
  for (const own of groupBy(
    inTables,
    (one) => `${one.source} ${one.metric.key} ${one.basis} ${one.currency}`,
  ).values()) {
    const plainest = Math.min(...own.map(({ rank }) => rank));
    const isFilled = ({ end }: Candidate) => own.some((other) => other.rank === plainest && other.end === end);
    restate(
      own.filter((one) => !isFilled(one)),
      doubt('unconfirmed', 'plainer_measure_printed'),
    );
  }
}

/** Gives a flow without a period that of the table figure it repeats; its neighbours then follow it. */
function borrowPeriods(candidates: Candidate[], leaders: Map<string, Claim>): void {
  const undated = candidates.filter((candidate) => candidate.basis === null && candidate.standing === 'unconfirmed');
  for (const section of groupBy(undated, (candidate) => candidate.source).values()) {
    const twins = section.map((candidate) =>
      (['quarter', 'ytd'] as const)
        .flatMap((basis) => leaders.get(slotOf({ ...candidate, basis }))?.cited ?? [])
        .filter((cited) => sameFigure(cited, candidate)),
    );
    const matched = twins.filter((found) => found.length === 1).flat();
    const isUnanimous = matched.length >= 2 && unique(matched.map((cited) => cited.basis)).length === 1;
    section.forEach((candidate, index) => {
      const model = twins[index]!.length === 1 ? twins[index]![0] : isUnanimous ? matched[0] : undefined;
      if (!model) return;
      Object.assign(candidate, { basis: model.basis, months: model.months });
      if (candidate.lacksOnlyPeriod && isUnanimous) restate([candidate], FIRM);
    });
  }
}

/** A row that may or may not be the metric is, once a sentence that names the metric repeats one of its numbers. */
function confirmRows(candidates: Candidate[], leaders: Map<string, Claim>): void {
  const named = groupBy(
    candidates.filter((one) => one.form !== 'table' && (one.standing === 'firm' || one.lacksOnlyPeriod)),
    (one) => one.metric,
  );
  const unsure = candidates.filter(
    (one) => one.form === 'table' && one.standing === 'unconfirmed' && one.basis && !one.isSuspect,
  );
  for (const row of groupBy(unsure, (candidate) => candidate.row).values()) {
    if (unique(row.map(slotOf)).length < row.length) continue;
    const repeats = (cell: Candidate, other: Candidate) =>
      other.end === cell.end &&
      (other.basis ?? cell.basis) === cell.basis &&
      sameFigure(cell, other) &&
      significantDigits(other) >= 2;
    const isRepeated = row.some((cell) => named.get(cell.metric)?.some((other) => repeats(cell, other)));
    const isContradicted = row.some((cell) => {
      const leader = leaders.get(slotOf(cell))?.cited;
      return leader && !nearlySame(leader, cell);
    });
    if (isRepeated && !isContradicted) restate(row, FIRM);
  }
}

/** The equity behind a figure per share is often only the ordinary shareholders' part of the group's. */
function setAsideShareholdersParts(candidates: Candidate[], leaders: Map<string, Claim>): void {
  const inTables = candidates.filter(({ form, standing }) => form === 'table' && standing === 'firm');
  const perShare = new Set(
    inTables.filter(({ metric }) => metric.unit === 'money_per_share').map(({ source }) => source),
  );
  const totals = inTables.filter(
    ({ source, metric }) => perShare.has(source) && metric.traits.includes('shared_with_minorities'),
  );
  for (const row of groupBy(totals, (candidate) => candidate.row).values()) {
    const isPart = row.some((cell) => {
      const whole = leaders.get(slotOf(cell))?.cited;
      return whole && !nearlySame(whole, cell) && cell.value < whole.value && cell.value > whole.value / 2;
    });
    if (isPart) restate(row, doubt('doubtful', 'maybe_ordinary_shareholders_part'));
  }
}

/** A table or section that repeats the group's figures is the group's; one that contradicts them is someone else's. */
function weighSources(candidates: Candidate[], leaders: Map<string, Claim>): void {
  const live = candidates.filter(mayWin);
  for (const source of groupBy(live, (candidate) => candidate.source).values()) {
    if (source.some(({ inStatement }) => inStatement)) continue;
    const compared = source.flatMap((candidate) => {
      const leader = leaders.get(slotOf(candidate));
      const isIndependent = leader?.members.some(
        (member) =>
          member.source !== candidate.source &&
          member.standing === 'firm' &&
          (member.weight >= candidate.weight || nearlySame(member, candidate)),
      );
      return leader && isIndependent ? { candidate, agrees: nearlySame(leader.cited, candidate) } : [];
    });
    const latest = Math.max(...compared.map(({ candidate }) => candidate.end));
    const current = compared.filter(({ candidate }) => candidate.end === latest);
    const agreeing = current.filter(({ agrees, candidate }) => agrees && significantDigits(candidate) >= 2);
    const opposed = current.filter(
      ({ agrees, candidate }) => !agrees && candidate.metric.traits.includes('tells_owner') && candidate.rank <= 0,
    );
    if (opposed.length > agreeing.length) {
      restate(
        source,
        doubt('doubtful', 'beside_figure_of_others', { metric: opposed[0]!.candidate.metric.name.en.toLowerCase() }),
      );
    } else if (agreeing.length && !opposed.length) restate(source, FIRM);
  }
}

/** Two pages do not print the same long number for the same metric by chance. But a segment's is still a segment's. */
function confirmAcrossPages(candidates: Candidate[]): void {
  const long = candidates.filter((one) => one.standing === 'contextual' && significantDigits(one) >= 4);
  for (const twins of groupBy(long, (one) => `${slotOf(one)} ${one.value}`).values()) {
    const isOfSegment = twins.some(({ reason }) => reason.code === 'under_segment_heading');
    if (!isOfSegment && unique(twins.map(({ page }) => page)).length > 1) restate(twins, FIRM);
  }
}

/** A row that contradicts a proved statement is another measure under the same name, in its other columns too. */
function doubtContradictions(candidates: Candidate[], leaders: Map<string, Claim>): void {
  const others = candidates.filter((one) => one.form === 'table' && !one.inStatement && mayWin(one));
  for (const row of groupBy(others, (candidate) => candidate.row).values()) {
    const compared = row.flatMap((cell) => {
      const proved = leaders.get(slotOf(cell))?.members.find(({ sum, standing }) => sum && standing === 'firm');
      return proved && proved.currency === cell.currency ? { cell, agrees: nearlySame(proved, cell), proved } : [];
    });
    const against = compared.filter(({ agrees }) => !agrees);
    if (against.length * 2 > compared.length)
      restate(row, doubt('doubtful', 'contradicts_statement', { page: against[0]!.proved.page }));
  }
}

/** Raises and lowers the standing of candidates by what the rest of the report says. */
export function corroborate(candidates: Candidate[], currency: string, segments: Member[]): void {
  doubtRepeatedRows(candidates);
  doubtVariants(candidates);
  doubtMembers(candidates, segments);
  doubtMembersSections(candidates, segments);
  const leaders = leadersOf(candidates, currency);
  confirmRows(candidates, leaders);
  setAsideShareholdersParts(candidates, leaders);
  borrowPeriods(candidates, leadersOf(candidates, currency));
  weighSources(candidates, leadersOf(candidates, currency));
  doubtNeighbours(candidates);
  confirmAcrossPages(candidates);
  doubtContradictions(candidates, leadersOf(candidates, currency));
  restate(rivalsOfDoubtedRows(candidates), doubt('unconfirmed', 'statement_row_in_doubt'));
  restate(standInsAmong(candidates), doubt('unconfirmed', 'better_row_lacks_number'));
}
