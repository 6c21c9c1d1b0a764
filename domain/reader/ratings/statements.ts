// The ratings that one sentence, row or tile gives to whoever it is about.
import type { Agency, ReadRating } from '../../commitments/types.js';
import { findAllIn, says } from '../../language/word-lists.js';
import { unique } from '../../lists.js';
import { matchesIn } from '../../text.js';
import { agenciesIn, gradesIn, isOnScaleOf, type Mark, type Outlook, outlooksIn } from './marks.js';

export type Stated = Pick<ReadRating, 'agency' | 'rating' | 'outlook' | 'previous_rating'>;

interface Clause {
  start: number;
  end: number;
  /** It is about a long-term rating that is held. */
  counts: boolean;
}

const OUTLOOK_REACH = 45;

/** What one clause turns to, the next ones go on with: "The bonds are rated BB by one, and Ba2 by another". */
function clausesOf(text: string): Clause[] {
  const breaks = [...matchesIn(text, /[,;(] ?(?!\d)/g), ...findAllIn(text, 'rating_joins')].map(({ index }) => index);
  const starts = unique([0, ...breaks]).sort((a, b) => a - b);
  let [isLost, isOtherKind] = [false, false];
  return starts.map((start, at) => {
    const end = starts[at + 1] ?? text.length;
    const words = text.slice(start, end);
    isLost ||= says(words, 'rating_of_others') || says(words, 'rating_not_held');
    isOtherKind = says(words, 'rating_of_other_kind') || (isOtherKind && !says(words, 'rating_of_issuer'));
    return { start, end, counts: !isLost && !isOtherKind };
  });
}

const isEarlier = (text: string, { start }: Mark<unknown>): boolean =>
  says(text.slice(Math.max(0, start - 40), start), 'rating_earlier') && /\p{L}:? $/u.test(text.slice(0, start));

/** Blanks the brackets that hold an earlier rating, keeping every offset. */
function withoutComparatives(text: string): { current: string; earlier: Mark<string>[] } {
  const earlier: Mark<string>[] = [];
  const current = text.replace(/\([^()]*\)/g, (bracket, at: number) => {
    const before = text.slice(0, at);
    const grades = gradesIn(bracket);
    const isWorded = [...grades, ...outlooksIn(bracket)].some((mark) => isEarlier(bracket, mark));
    const last = [...gradesIn(before), ...outlooksIn(before)].some(({ end }) => at - end < 12);
    const isBare = grades.length > 0 && last && !agenciesIn(bracket).length && !agenciesIn(before.slice(-12)).length;
    if (isWorded) earlier.push(...grades);
    return isWorded || isBare ? ' '.repeat(bracket.length) : bracket;
  });
  return { current, earlier };
}

/** The one current outlook of a text. "Stable" must follow a grade, or stand near the word for outlook. */
export function outlookIn(text: string): Outlook | null {
  const grades = gradesIn(text);
  const marks = outlooksIn(text).filter((mark) => {
    const near = text.slice(Math.max(0, mark.start - OUTLOOK_REACH), mark.end + OUTLOOK_REACH);
    const followsGrade = grades.some(({ end }) => end < mark.start && !/\p{L}/u.test(text.slice(end, mark.start)));
    const isWatch = says(text.slice(Math.max(0, mark.start - 25), mark.end + 14), 'rating_watch');
    return (followsGrade || says(near, 'rating_outlook')) && !isWatch && !isEarlier(text, mark);
  });
  const values = unique(marks.map(({ value }) => value));
  return values.length === 1 ? values[0]! : null;
}

/** Each agency's grade: the only one on its scale, or the one in its own place in the order. */
function paired(text: string, agencies: Mark<Agency>[], grades: Mark<string>[]): [Mark<Agency>, Mark<string>][] {
  return agencies.flatMap((agency): [Mark<Agency>, Mark<string>][] => {
    const own = grades.filter(({ value }) => isOnScaleOf(agency.value, value));
    const rivals = agencies.filter(({ value }) => (value === 'moodys') === (agency.value === 'moodys'));
    if (own.length === rivals.length) return [[agency, own[rivals.indexOf(agency)]!]];
    const areListed = rivals
      .slice(1)
      .every(({ start }, at) => !/\p{Ll}{2} \p{Ll}{2}/u.test(between(text, rivals[at]!, start)));
    return areListed && unique(own.map(({ value }) => value)).length === 1 ? [[agency, own[0]!]] : [];
  });
}

/** The words between two agencies, without the rest of the first one's name. */
const between = (text: string, { end }: Mark<Agency>, start: number): string =>
  text.slice(end, start).replace(/\p{Lu}\p{L}+/gu, '');

/** `implied` is the agency that a heading or an earlier sentence has named. */
export function ratingsStatedIn(printed: string, implied?: Agency): Stated[] {
  const { current, earlier } = withoutComparatives(printed);
  const clauses = clausesOf(current);
  const clauseAt = (at: number) => clauses.findLast(({ start }) => start <= at)!;
  const text = clauses
    .map(({ start, end, counts }) => (counts ? current.slice(start, end) : ' '.repeat(end - start)))
    .join('');
  const allGrades = gradesIn(text);
  const grades = allGrades.filter((grade) => !isEarlier(text, grade));
  earlier.push(...allGrades.filter((grade) => !grades.includes(grade)));

  const firstOfEach = (marks: Mark<Agency>[]) =>
    marks.filter((mark) => marks.find(({ value }) => value === mark.value) === mark);
  const [named, anywhere] = [firstOfEach(agenciesIn(text)), firstOfEach(agenciesIn(printed))];
  const only = anywhere.length === 1 ? anywhere[0]!.value : anywhere.length ? undefined : implied;
  const pairs = paired(text, named.length || !only ? named : [{ value: only, start: 0, end: 0 }], grades);

  const startOf = ([agency, grade]: (typeof pairs)[number]) => clauseAt(Math.min(agency.start, grade.start)).start;
  const starts = unique(pairs.map(startOf)).sort((a, b) => a - b);
  const isShared = starts.length === 1 || (says(text, 'rating_for_both') && outlooksIn(text).length === 1);
  return pairs.map((pair) => {
    const [{ value: agency }, { value: rating }] = pair;
    const own = isShared ? text : text.slice(startOf(pair), starts[starts.indexOf(startOf(pair)) + 1]);
    const before = earlier.filter(({ value }) => isOnScaleOf(agency, value) && value !== rating);
    const isAlone = pairs.filter(([other]) => isOnScaleOf(other.value, rating)).length === 1;
    return {
      agency,
      rating,
      outlook: outlookIn(own),
      previous_rating: before.length === 1 && isAlone ? before[0]!.value : null,
    };
  });
}
