import type { Commitment, Rating } from '../../../domain/commitments/types.js';

const printed = {
  company_id: 'ek',
  company: 'Ek',
  period_end: '2025-09-30',
  report_id: 'r',
  quote: 'As printed.',
  page: 3,
  box: [0, 0, 1, 1] as Commitment['box'],
  origin: 'reported' as const,
};

export const commitment = (own: Partial<Commitment>): Commitment => ({
  ...printed,
  commitment_id: 'c',
  kind: 'covenant',
  metric: 'ltv',
  measure: 'level',
  low: null,
  high: null,
  currency: null,
  for_period_end: null,
  previous: null,
  status: null,
  qualifier: null,
  outcome: null,
  headroom: null,
  outcome_to_date: null,
  value_fall_pct: null,
  rate_rise_bp: null,
  outcome_fact_id: null,
  is_outcome_flagged: false,
  ...own,
});

export const rating = (own: Partial<Rating>): Rating => ({
  ...printed,
  rating_id: 'r',
  agency: 'moodys',
  rating: 'Baa2',
  outlook: null,
  previous_rating: null,
  previous_outlook: null,
  status: 'new',
  ...own,
});
