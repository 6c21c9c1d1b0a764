// The answer to a question about guidance, targets, covenants or ratings.
import { gradeOf } from '../commitments/scale.js';
import type { Commitment, Rating } from '../commitments/types.js';
import { AGENCY_NAMES, commitmentWords, inSentence } from '../commitments/wording.js';
import type { AskedCompany } from '../figures/cell.js';
import type { Measure } from '../mart/measures.js';
import { quarterEndOf, quarterLabel } from '../periods.js';
import { fold, type Language } from '../text.js';
import { sayIn } from './commitment-words.js';
import type { CommitmentQuestion, Subject } from './read-commitments.js';

type Row = Commitment | Rating;

export interface CommitmentLine {
  text: string;
  /** What it cites. A line that only says what is missing has nothing. */
  row?: Row;
}

/** A company, with the period ends of its loaded reports, the earliest first. */
export type Reporter = Pick<AskedCompany, 'company_id' | 'company'> & { ends: string[] };

const isRating = (row: Row): row is Rating => 'agency' in row;

function isAbout(row: Row, subject: Subject, { query, typed, agencies }: CommitmentQuestion): boolean {
  if (isRating(row)) return subject === 'rating' && (agencies.length === 0 || agencies.includes(row.agency));
  if (row.kind !== subject) return false;
  const [period] = query.periods;
  if (subject === 'guidance' && period?.is_year && !row.for_period_end?.startsWith(period.end!.slice(0, 4)))
    return false;
  if (query.measures.length === 0 || row.status === 'withdrawn') return true;
  if (!row.metric) return typed.some((phrase) => fold(row.quote).includes(phrase));
  return query.measures.some((key) => [key, `${key}_per_share`].includes(row.metric!));
}

/** The report to look in. For guidance a year is the one that is forecast, and otherwise that of the report. */
function reportOf({ ends }: Reporter, subject: Subject, { query }: CommitmentQuestion): string | undefined {
  const [period] = query.periods;
  if (!period || (period.is_year && subject === 'guidance')) return ends.at(-1);
  if (period.is_year) return ends.findLast((end) => end.startsWith(period.end!.slice(0, 4)));
  return ends.findLast((end) => quarterEndOf(end) === quarterEndOf(period.end!));
}

function hasMoved({ status }: Row, { moves }: CommitmentQuestion): boolean {
  const isChange = status === 'raised' || status === 'lowered' || status === 'withdrawn';
  return moves.length === 0 || (isChange && (moves.includes(status) || moves.includes('changed')));
}

export function commitmentLines(
  asked: CommitmentQuestion,
  found: { companies: Reporter[]; rows: Row[]; measures: Measure[] },
  language: Language,
): { lines: CommitmentLine[]; isAnswer: boolean } {
  const { query, subjects, moves, grade, agencies } = asked;
  const [say, words] = [sayIn(language), commitmentWords(found.measures, language)];
  const year = query.periods[0]?.is_year ? query.periods[0].end!.slice(0, 4) : undefined;

  /** What was looked for, as "covenant (loan-to-value)". */
  function sought(subject: Subject): string {
    const names = query.measures.map((key) =>
      inSentence(found.measures.find((own) => own.key === key)!.name[language]),
    );
    const within = subject === 'rating' ? agencies.map((own) => AGENCY_NAMES[own]) : names;
    const narrowed = [...within, ...(subject === 'guidance' && year ? [year] : [])].join(', ');
    return narrowed ? `${say(`no_${subject}`)} (${narrowed})` : say(`no_${subject}`);
  }

  function lineOf(row: Row): CommitmentLine {
    const graded = isRating(row) && grade && gradeOf([row]);
    const text = isRating(row) ? words.ratingLine(row) + (graded ? `; ${say(graded)}` : '') : words.line(row);
    return { text: `${row.company}, ${quarterLabel(row.period_end)}. ${text} (${say('page')} ${row.page})`, row };
  }

  /** The rows of the report that is asked about, or else those of the last before it that has any. */
  function lookUp(company: Reporter, subject: Subject) {
    const end = reportOf(company, subject, asked);
    const own = found.rows.filter(
      (row) => row.company_id === company.company_id && end && row.period_end <= end && isAbout(row, subject, asked),
    );
    const last = own.reduce((latest, { period_end }) => (period_end > latest ? period_end : latest), '');
    const rows = own.filter(({ period_end }) => period_end === last);
    return { company, end, rows, isCurrent: last === end || (subject === 'guidance' && Boolean(year && last)) };
  }

  function ofNamed(company: Reporter, subject: Subject): CommitmentLine[] {
    const { end, rows, isCurrent } = lookUp(company, subject);
    if (!end) return [{ text: say('no_report', { company: company.company }) }];
    if (isCurrent) return rows.map(lineOf);
    const where = subject === 'guidance' && year ? 'not_in_reports' : 'not_in_report';
    const text = say(where, { what: sought(subject), company: company.company, quarter: quarterLabel(end) });
    return [{ text: rows.length ? `${text} ${say('earlier')}` : text }, ...rows.map(lineOf)];
  }

  /** Among many, an earlier report's word may no longer hold, and is left out. */
  function ofMany(companies: Reporter[], subject: Subject) {
    const all = companies.map((own) => lookUp(own, subject)).filter(({ end }) => end);
    const known = all.filter(({ isCurrent }) => isCurrent);
    const passing = known
      .filter(({ rows }) => subject !== 'rating' || !grade || gradeOf(rows.filter(isRating)) === grade)
      .map(({ rows }) => rows.filter((row) => hasMoved(row, asked)))
      .filter((rows) => rows.length);
    const lines = passing.flat().map(lineOf);
    const isFiltered = moves.length > 0 || (subject === 'rating' && grade !== undefined);
    if (isFiltered && known.length) lines.push({ text: say('matching', { count: passing.length, of: known.length }) });
    const lacking = all.filter(({ isCurrent }) => !isCurrent).map(({ company }) => company.company);
    if (lacking.length)
      lines.push({ text: say('not_in_theirs', { what: sought(subject), companies: lacking.join(', ') }) });
    return { lines, isJudged: known.length > 0 };
  }

  const named = found.companies.filter(({ company_id }) => query.companies.includes(company_id));
  const others = found.companies.filter((own) => !named.includes(own));
  const many = subjects.map((subject) => ofMany(others, subject));
  const all = [
    ...named.flatMap((company) => subjects.flatMap((subject) => ofNamed(company, subject))),
    ...many.flatMap((own) => own.lines),
  ];
  const lines = all.filter(({ text, row }, at) => row ?? all.findIndex((own) => own.text === text) === at);
  return { lines, isAnswer: lines.some(({ row }) => row) || many.some(({ isJudged }) => isJudged) };
}
