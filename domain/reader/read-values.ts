import { type Reason, reason, type Reasons, wordsFor } from '../language/reasons.js';
import { agree } from '../language/numbers.js';
import type { Box } from '../layout/types.js';
import { type Basis, endDate } from '../periods.js';
import type { SumTerm } from './types.js';
import type { Confidence, Judged, Proof } from './judge/judge.js';

export type Tier = 'layout' | 'ocr' | 'naming' | 'vision' | 'web';
export type Signal = 'clean' | 'partial_fallback' | 'full_fallback' | 'failed';

/** A candidate as it is stored, accepted or not. */
export interface ReadValue {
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
  /** Why it won or lost, and the checks that it passed, in English. */
  reason: string;
  checks: string[];
  /** Null for a stored sentence that no seed knows. */
  reason_code: string | null;
  reason_params: Reason['params'] | null;
  /** In the order of `checks`, with null for a stored sentence that no seed knows. */
  check_reasons: (Reason | null)[] | null;
  proof: Proof | null;
  /** The sum that proves it: the parts, then the total. */
  sum: SumTerm[] | null;
  definition: string | null;
  citation: string | null;
}

/** A reason as it is stored: in English, and as its code. */
const storedReason = (reasons: Reasons, given: Reason) => ({
  reason: wordsFor(reasons, given),
  reason_code: given.code,
  reason_params: given.params ?? null,
});

/** A judged candidate in the form that is stored. */
export function readValueOf(
  candidate: Judged,
  reasons: Reasons,
  extras: Partial<Pick<ReadValue, 'tier' | 'definition' | 'citation'>> = {},
): ReadValue {
  const { basis, value, step, currency, page, box, label, header, printed, form, accepted, confidence } = candidate;
  return {
    metric: candidate.metric.key,
    tier: extras.tier ?? (candidate.isOcr ? 'ocr' : 'layout'),
    period_end: endDate(candidate.end),
    months: candidate.months ?? null,
    ...{ basis, value, step, currency, page, box, label, header, printed, form, accepted, confidence },
    ...storedReason(reasons, candidate.reason),
    checks: candidate.checks.map((check) => wordsFor(reasons, check)),
    check_reasons: candidate.checks,
    proof: candidate.proof,
    sum: candidate.sum ?? null,
    definition: extras.definition ?? null,
    citation: extras.citation ?? null,
  };
}

/** How much of a report's result had to come from the web. One that lost a table of key figures, or has a disputed figure, is only partial too. */
export function signalOf(values: { tier: Tier }[], isInDoubt = false): Signal {
  const fromWeb = values.filter(({ tier }) => tier === 'web').length;
  if (values.length === 0) return 'failed';
  if (fromWeb === 0) return isInDoubt ? 'partial_fallback' : 'clean';
  return fromWeb === values.length ? 'full_fallback' : 'partial_fallback';
}

/** The reason of a model's answer that waits for a person. */
export const DOUBTED = 'model_answer_doubted';

export const isDoubted = ({ reason_code }: Pick<ReadValue, 'reason_code'>): boolean => reason_code === DOUBTED;

/** Several calls may answer for one figure. It is kept once if they agree, and left to a person if they do not. */
export function withoutRivals(figures: ReadValue[], reasons: Reasons): ReadValue[] {
  const why = storedReason(reasons, reason(DOUBTED, { doubt: reason('model_gave_another') }));
  return figures.flatMap((figure) => {
    const twins = figures.filter((own) => own.accepted && own.metric === figure.metric && own.basis === figure.basis);
    if (!figure.accepted) return figure;
    if (twins.some((own) => !agree(own, figure))) return { ...figure, accepted: false, proof: null, ...why };
    return twins[0] === figure ? figure : [];
  });
}

const withCheck = <T extends ReadValue>(figure: T, reasons: Reasons, check: Reason): T => ({
  ...figure,
  checks: [...figure.checks, wordsFor(reasons, check)],
  check_reasons: figure.check_reasons ? [...figure.check_reasons, check] : null,
});

/**
 * Settles the figures that both the layout and a model have read. The layout's stays the accepted one. It is noted when the
 * model read the same, and the model's is kept beside it, for review, when it did not.
 */
export function withSecondReadings<T extends ReadValue>(figures: T[], reasons: Reasons): T[] {
  const isModel = ({ tier }: ReadValue) => tier === 'vision' || tier === 'web';
  const twinOf = (one: ReadValue) =>
    figures.find(
      (other) =>
        other.accepted &&
        isModel(other) !== isModel(one) &&
        other.metric === one.metric &&
        other.basis === one.basis &&
        other.period_end === one.period_end,
    );
  return figures.map((figure) => {
    const twin = figure.accepted ? twinOf(figure) : undefined;
    if (!twin) return figure;
    const isSame = agree(figure, twin);
    if (isModel(figure))
      return {
        ...figure,
        accepted: false,
        proof: null,
        ...storedReason(
          reasons,
          isSame ? reason('agrees_with_chosen', { page: twin.page }) : reason('model_disagrees'),
        ),
      };
    return isSame ? withCheck(figure, reasons, reason('model_agrees')) : figure;
  });
}
