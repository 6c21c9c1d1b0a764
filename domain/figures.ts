import type { Box } from './layout/types.js';
import { type Basis, endDate } from './periods.js';
import type { Confidence, Judged } from './reader/judge/judge.js';

export type Tier = 'layout' | 'ocr' | 'vision' | 'web';
export type Signal = 'clean' | 'partial_fallback' | 'full_fallback' | 'failed';

/** A candidate as it is stored, accepted or not. */
export interface Figure {
  metric: string;
  tier: Tier;
  basis: Basis | null;
  period_end: string;
  months: number | null;
  value: number;
  step: number;
  currency: string | null;
  page: number;
  box: Box;
  label: string;
  header: string;
  printed: string;
  form: string;
  accepted: boolean;
  confidence: Confidence;
  reason: string;
  checks: string[];
  definition: string | null;
  citation: string | null;
}

/** A judged candidate in the form that is stored. */
export function figureOf(
  candidate: Judged,
  extras: Partial<Pick<Figure, 'tier' | 'definition' | 'citation'>> = {},
): Figure {
  const {
    basis,
    value,
    step,
    currency,
    page,
    box,
    label,
    header,
    printed,
    form,
    accepted,
    confidence,
    reason,
    checks,
  } = candidate;
  return {
    metric: candidate.metric.key,
    tier: extras.tier ?? (candidate.isOcr ? 'ocr' : 'layout'),
    period_end: endDate(candidate.end),
    months: candidate.months ?? null,
    ...{ basis, value, step, currency, page, box, label, header, printed, form, accepted, confidence, reason, checks },
    definition: extras.definition ?? null,
    citation: extras.citation ?? null,
  };
}

/** How much of a report's result had to come from the web. */
export function signalOf(values: { tier: Tier }[]): Signal {
  const fromWeb = values.filter(({ tier }) => tier === 'web').length;
  if (values.length === 0) return 'failed';
  if (fromWeb === 0) return 'clean';
  return fromWeb === values.length ? 'full_fallback' : 'partial_fallback';
}
