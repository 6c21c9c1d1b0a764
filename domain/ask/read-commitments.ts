// A question about guidance, targets, covenants or ratings, by rules. As for figures, every word must be taken.
import { type Agency, COMMITMENT_KINDS } from '../commitments/types.js';
import { type Query, queryFor } from '../figures/query.js';
import { unique } from '../lists.js';
import type { Language } from '../text.js';
import { takeCompanies, takeGroups, takeRoles, takeSectors, takeShortNames } from './named-companies.js';
import { takeMeasures } from './named-measures.js';
import { takePeriods } from './named-periods.js';
import { holdsAny, isPhrase } from './phrases.js';
import type { Known } from './read-query.js';
import { Words } from './words.js';

const SUBJECTS = [...COMMITMENT_KINDS, 'rating'] as const;
const MOVES = ['raised', 'lowered', 'withdrawn', 'changed'] as const;
const GRADES = ['high_yield', 'investment_grade'] as const;
const AGENCIES: Agency[] = ['moodys', 'sp', 'fitch', 'scope', 'ncr'];
const MIN_HEAD = 3;

export type Subject = (typeof SUBJECTS)[number];

export interface CommitmentQuestion {
  subjects: Subject[];
  /** Its companies, groups, measures and at most one period. */
  query: Query;
  /** The measures as they were typed, by which a promise with no metric is found. */
  typed: string[];
  /** Any of these will do. */
  moves: (typeof MOVES)[number][];
  grade?: (typeof GRADES)[number];
  agencies: Agency[];
}

const always = (): boolean => true;

/** Also as the end of a compound, such as "soliditetsmål", whose head is left to name a measure. */
function takeSubject(words: Words, subject: Subject): boolean {
  if (words.take(`promise_${subject}`, always)) return true;
  return words.tokens().some(({ text, start, end }) => {
    const at = [...text].findIndex((_, own) => own >= MIN_HEAD && isPhrase(text.slice(own), `ask_promise_${subject}`));
    if (at < 0) return false;
    words.use({ start: start + at - Number(text[at - 1] === 's'), end }, always);
    return true;
  });
}

function takeSubjects(words: Words): Pick<CommitmentQuestion, 'subjects' | 'grade' | 'agencies'> {
  const [grade, otherGrade] = GRADES.filter((own) => words.take(`promise_${own}`, always));
  const agencies = AGENCIES.filter((own) => words.take(`promise_${own}`, always));
  const subjects = SUBJECTS.filter((own) => takeSubject(words, own));
  if (grade ?? agencies[0]) subjects.push('rating');
  if (subjects.includes('rating')) words.take('promise_rating_words', always);
  const asksRoom = words.take('promise_headroom', () => subjects.some((own) => own !== 'rating'));
  if (asksRoom && subjects.length === 0) subjects.push('covenant', 'target');
  return { subjects: otherGrade ? [] : unique(subjects), grade, agencies };
}

/** Undefined if the question is of another kind, or holds a word that this reading would drop. */
export function readCommitmentQuestion(
  question: string,
  known: Known,
  language: Language,
): CommitmentQuestion | undefined {
  const words = new Words(question);
  const named = takeCompanies(words, question, known.companies);
  const groups = [...takeGroups(words, known.companies), ...takeSectors(words, known.companies, named.length > 0)];
  const asked = takeSubjects(words);
  if (asked.subjects.length === 0) return undefined;

  const moves = MOVES.filter((own) => words.take(`promise_${own}`, always));
  words.take('aside', always);
  words.skipAsSpelled('as_spelled');
  const found = takeMeasures(words, known.catalogue, language).filter(({ start, end }) => end > start);
  words.take('promise_words', always);
  named.push(...takeShortNames(words, question, known.companies));
  const { companies, excluded } = takeRoles(words, named);
  const periods = takePeriods(words, known, []).flatMap(({ period }) => (period.end ? period : []));
  words.take('latest', always);
  words.take('year', () => periods.length > 0);
  for (const list of ['ratio', 'filler', 'every']) words.take(list, always);
  words.take('peers', () => companies.length === 0);

  // A rating is of no measure.
  const measures = asked.subjects.join() === 'rating' ? [] : unique(found.map(({ measure }) => measure.key));
  const query = queryFor({ measures, companies, groups, excluded, periods: periods.slice(0, 1) });
  const isDefinition = holdsAny(words.whole, 'what_is') && named.length + groups.length + measures.length === 0;
  if (isDefinition || words.unusedBy(query).length) return undefined;
  return { ...asked, query, moves, typed: found.map(({ start, end }) => words.whole.slice(start, end)) };
}
