// "And for Testhus?" as a whole question: the one before, with the parts that are named anew put in their place.
import { LATEST, type Query } from '../figures/query.js';
import { measuresOf } from '../mart/measures.js';
import { endDate, monthOfDate, quarterLabel } from '../periods.js';
import { languageOf } from './language.js';
import { takeBreakdown } from './named-breakdowns.js';
import { takeCompanies, takeGroups, takeSectors, takeShortNames } from './named-companies.js';
import { takeMeasures } from './named-measures.js';
import { takePeriods } from './named-periods.js';
import { RANKS } from './ranking.js';
import { type Known, readQuery } from './read-query.js';
import { Words } from './words.js';

type Role = 'opening' | 'year_before' | 'quarter_before' | 'who' | 'what' | 'when' | 'among' | 'filler' | 'other';

/** A word as it was typed, with the signs and spaces that follow it. */
interface Part {
  role: Role;
  text: string;
}

const always = (): boolean => true;
const having = (parts: Part[], ...roles: Role[]): Part[] => parts.filter(({ role }) => roles.includes(role));
const textOf = (parts: Part[]): string =>
  parts
    .map(({ text }) => text.replace('?', ' '))
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

function partsOf(question: string, known: Known, isFollowUp: boolean): Part[] {
  const words = new Words(question);
  const tokens = words.tokens();
  const roles = new Map<number, Role>();
  function mark(role: Role, take: () => unknown): void {
    take();
    for (const { start, end } of tokens) if (!roles.has(start) && !words.free(start, end)) roles.set(start, role);
  }
  const markLists = (role: Role, lists: string[]) => mark(role, () => lists.map((list) => words.take(list, always)));

  if (isFollowUp) markLists('opening', ['follow_up']);
  markLists('other', ['on_year', 'on_quarter']);
  if (isFollowUp) for (const list of ['year_before', 'quarter_before'] as const) markLists(list, [list]);
  mark('who', () => {
    const named = takeCompanies(words, question, known.companies);
    takeGroups(words, known.companies);
    takeSectors(words, known.companies, named.length > 0);
  });
  mark('filler', () => words.skipAsSpelled('as_spelled'));
  mark('what', () => {
    takeBreakdown(words, known.latest);
    takeMeasures(words, known.catalogue, languageOf(words, measuresOf(known.catalogue)));
  });
  mark('who', () => takeShortNames(words, question, known.companies));
  mark('when', () => [takePeriods(words, known, []), words.take('latest', always)]);
  markLists('among', [...RANKS, 'rank', 'top', 'every', 'median']);
  markLists('filler', ['filler']);
  const spellings = words.spellings();
  return tokens.map(({ start, end }, at) => ({
    role: roles.get(start) ?? 'other',
    text: spellings[at]! + (words.whole.slice(end, tokens[at + 1]?.start) || (tokens[at + 1] ? '' : ' ')),
  }));
}

/** From a role's first word to its last, so that "Testhus and Provgården" keeps its "and". */
function runOf(parts: Part[], role: Role): Part[] {
  const own = having(parts, role);
  const run = own.length ? parts.slice(parts.indexOf(own[0]!), parts.indexOf(own.at(-1)!) + 1) : [];
  return having(run, role, 'filler');
}

function replaced(parts: Part[], role: Role, text: string): Part[] {
  if (!text) return parts;
  const old = runOf(parts, role);
  const part = { role, text: ` ${text} ` };
  return old.length ? parts.flatMap((own) => (own === old[0] ? part : old.includes(own) ? [] : own)) : [...parts, part];
}

/** The periods that were asked about, or else the latest, some months earlier. */
function earlier({ periods }: Query, months: number, { latest }: Known): string {
  const asked = periods.length ? periods : [LATEST];
  const texts = asked.map((period) => {
    const end = endDate((period.end ? monthOfDate(period.end) : latest) - months);
    if (months < 12) return quarterLabel(end);
    if (period.is_year) return end.slice(0, 4);
    if (period.to_date) return `${quarterLabel(end)} YTD`;
    if (period.months === 12) return end.endsWith('-12-31') ? `FY ${end.slice(0, 4)}` : `R12 ${quarterLabel(end)}`;
    if (period.months === 6 && end.endsWith('-12-31')) return `H2 ${end.slice(0, 4)}`;
    return period.months && period.months > 3 ? `Q1-Q${period.months / 3} ${end.slice(0, 4)}` : quarterLabel(end);
  });
  return texts.join(', ');
}

/**
 * The whole questions that a follow-up may mean, the likeliest first. There are none if it is whole already.
 * `known.latest` is the period that "the latest" meant in the question before.
 */
export function followUpsOf(question: string, before: { question: string; query: Query }, known: Known): string[] {
  const said = partsOf(question, known, true);
  const has = (...roles: Role[]) => having(said, ...roles).length > 0;
  const isFragment = has('opening') || !has('what', 'among', 'other');
  if (!isFragment || said.length === having(said, 'opening', 'filler').length) return [];
  if (has('what') && has('among')) return [];

  let parts = partsOf(before.question, known, false);
  // With no measure, it was a printed row or a commitment that was asked for.
  if (having(parts, 'what').length === 0)
    parts = parts.map((own) => (own.role === 'other' ? { ...own, role: 'what' } : own));
  // "Who has the highest" is not asked of one company.
  if (readQuery(question, known).query.companies.length > 0 && before.query.companies.length === 0) {
    const ranking = runOf(parts, 'among');
    parts = parts.filter((own) => !ranking.includes(own));
  }
  if (has('among') && !has('who') && before.query.companies.length === 1)
    parts = parts.filter(({ role }) => role !== 'who');

  const back = has('year_before') ? 12 : has('quarter_before') ? 3 : 0;
  for (const role of ['who', 'what', 'among'] as const) parts = replaced(parts, role, textOf(runOf(said, role)));
  const when = [back && earlier(before.query, back, known), textOf(runOf(said, 'when'))];
  parts = replaced(parts, 'when', when.filter(Boolean).join(' '));
  const rest = textOf(having(said, 'other'));
  const added = `${textOf(parts)} ${rest}`.trim();
  return rest && !has('what') ? [added, textOf(replaced(parts, 'what', rest))] : [added];
}
