// What a person's decision makes of a commitment or a rating.
import type { Measure } from '../catalogue.js';
import type { Language } from '../text.js';
import type { Commitment, Rating, ReadCommitment, ReadRating } from './types.js';
import { AGENCY_NAMES, commitmentWords, ratingText } from './wording.js';

/** `sole_subject_id` is set where the report has no other commitment of that kind, metric and period. */
export type DecidedCommitment = ReadCommitment & { ordinal: number; sole_subject_id: string | null };
export type DecidedRating = ReadRating & { ordinal: number };

/** The whole row, as the decision leaves it. */
export type Decided = DecidedCommitment | DecidedRating;

type OfReport = Pick<Commitment, 'company_id' | 'company' | 'period_end' | 'report_id'>;

const NO_REPORT: OfReport = { company_id: '', company: '', period_end: '', report_id: '' };

/** A commitment that is set against nothing, as one that is rejected. */
export const bareCommitment = (read: ReadCommitment, commitment_id = '', report = NO_REPORT): Commitment => ({
  ...report,
  ...read,
  ...{ commitment_id, outcome: null, headroom: null, outcome_to_date: null, value_fall_pct: null, rate_rise_bp: null },
  ...{ outcome_fact_id: null, is_outcome_flagged: false, origin: 'reported' },
});

export const bareRating = (read: ReadRating, rating_id = '', report = NO_REPORT): Rating => ({
  ...report,
  ...read,
  ...{ rating_id, status: 'new', previous_outlook: null, origin: 'reported' },
});

/** What a decision is about, and what it says of that. */
export function decidedWords(decided: Decided, measures: Measure[], language: Language) {
  if ('agency' in decided)
    return { subject: AGENCY_NAMES[decided.agency], value: ratingText(bareRating(decided), language) };
  const [words, own] = [commitmentWords(measures, language), bareCommitment(decided)];
  return { subject: words.subject(own), value: words.promise(own) };
}
