// The part of a question that asks for a breakdown, or for one of its members.
import type { Member } from '../figures/breakdown.js';
import { BREAKDOWN_KINDS, type Query } from '../figures/query.js';
import { DEBT_DUE } from '../mart/credit-measures.js';
import { type Month, yearOf } from '../periods.js';
import { escapeRegExp, wordsOf } from '../text.js';
import type { Shows, Words } from './words.js';

export type NameableMember = Pick<Member, 'company_id' | 'breakdown' | 'member' | 'member_key'>;

export interface NamedBreakdown {
  breakdown: Query['breakdown'];
  /** A measure that the words mean, without naming it. */
  measure?: string;
}

const MIN_NAME = 3;

export const isLadder = ({ kind }: NonNullable<Query['breakdown']>): boolean =>
  ['debt_maturity', 'interest_maturity', 'lease_expiry'].includes(kind);

/** A table of members can be ranked and followed over time, but not filtered or averaged. */
const showsBreakdown: Shows = ({ breakdown, filters, aggregate, change }) =>
  breakdown !== null &&
  filters.length === 0 &&
  !aggregate &&
  (!change || (change === 'year' && breakdown.kind === 'segment'));

/** "When does the debt mature?", "leases that expire in 2027" and "debt due within a year". */
function takeFallingDue(words: Words, latest: Month): NamedBreakdown | undefined {
  if (words.take('due_in_year', ({ measures }) => measures.includes(DEBT_DUE)))
    return { breakdown: null, measure: DEBT_DUE };
  const unsaid = words.has('debt_falls_due') && !words.has('due_to') ? 'debts' : undefined;
  const subject = ['debts', 'leases'].find((list) => words.has(list)) ?? unsaid;
  if (!subject || !words.has('falls_due')) return undefined;
  const isWithinYear = subject === 'debts' && words.has('within_year');
  const shows: Shows = isWithinYear ? ({ measures }) => measures.includes(DEBT_DUE) : showsBreakdown;
  for (const list of [subject, 'falls_due', 'part_of', isWithinYear ? 'within_year' : 'when']) words.take(list, shows);
  if (isWithinYear) return { breakdown: null, measure: DEBT_DUE };
  const isAhead = (year: string) => Number(year) >= yearOf(latest + 1);
  const years = words.takeEach(
    String.raw`(?<!q\d ?)\b20\d\d\b(?! ?q\d)`,
    ([year]) => (isAhead(year) ? year : undefined),
    (query, year) => query.breakdown?.member === year,
  );
  const next = String(yearOf(latest) + 1);
  if (words.take('next_year', (query) => query.breakdown?.member === next)) years.push(next);
  return { breakdown: { kind: subject === 'debts' ? 'debt_maturity' : 'lease_expiry', member: years[0] ?? null } };
}

/** It comes before the measures, since "debt maturity profile" holds a metric's name. */
export function takeBreakdown(words: Words, latest: Month): NamedBreakdown {
  const due = takeFallingDue(words, latest);
  if (due) return due;
  // The longer phrases of the later kinds hold the words of debt_maturity.
  const kind = BREAKDOWN_KINDS.toReversed().find((own) =>
    words.take(own, (query) => showsBreakdown(query) && query.breakdown!.kind === own),
  );
  if (kind === 'tenant') words.take('tenant_share', showsBreakdown);
  return { breakdown: kind ? { kind, member: null } : null };
}

/**
 * A year that the named companies' reports have not reached is a ladder's bucket, and no period. It is settled last,
 * when the companies are known. `latest` has the end of each company's latest report.
 */
export function withYearAsBucket(query: Query, latest: Map<string, string>): Query {
  const { breakdown, periods, series, companies } = query;
  const [year, ...others] = periods;
  if (!breakdown || !isLadder(breakdown) || series || others.length || !year?.is_year || !year.end) return query;
  const reached = companies.length ? companies.flatMap((id) => latest.get(id) ?? []) : [...latest.values()];
  if (reached.length === 0 || reached.some((end) => end >= year.end!)) return query;
  return { ...query, periods: [], breakdown: { ...breakdown, member: breakdown.member ?? year.end.slice(0, 4) } };
}

/** A segment or a tenant of the named companies, from the words that nothing else has taken. The longest name wins. */
export function takeMember(words: Words, asked: Query['breakdown'], members: NameableMember[]): Query['breakdown'] {
  const forms = members
    .filter(({ breakdown }) => breakdown === (asked?.kind ?? 'segment'))
    .flatMap((own) => [own.member, own.member_key].map((name) => ({ own, form: wordsOf(name) })))
    .filter(({ form }) => form.join('').length >= MIN_NAME)
    .sort((a, b) => b.form.join().length - a.form.join().length);
  for (const { own, form } of forms) {
    const source = `(?<![a-z\\d])${form.map(escapeRegExp).join('[^a-z\\d|]+')}s?(?![a-z\\d])`;
    if (words.takeEach(source, () => true, showsBreakdown).length)
      return { kind: own.breakdown, member: own.member_key };
  }
  return asked;
}
