// Limits and ratings as a person types them.
import type { Measure, Metric } from '../catalogue.js';
import { UsageError } from '../errors.js';
import { parseTypedValue, typedAs } from '../input/typed-values.js';
import type { ReadCommitment, ReadRating } from './types.js';
import { ratingsBy } from './grades.js';
import { AGENCY_NAMES } from './wording.js';

/** A field that is left out stays as it is. One that is null, empty or "none" is taken away. */
export interface TypedLimits {
  low?: string | null;
  high?: string | null;
}

export interface TypedRating {
  rating?: string;
  outlook?: ReadRating['outlook'];
}

type Limits = Pick<ReadCommitment, 'low' | 'high'>;

export function typedLimits(own: ReadCommitment, typed: TypedLimits, measures: Measure[], metrics: Metric[]): Limits {
  const measure = measures.find(({ key }) => key === own.metric);
  if (!measure) throw new UsageError('A commitment with no metric can only be confirmed or rejected.');
  if (typed.low === undefined && typed.high === undefined) throw new UsageError('Give low, high or both.');
  const asGrowth = { ...measure, key: `${measure.key} growth`, unit: 'percent' } as const;
  const rules = typedAs(own.measure === 'growth' ? asGrowth : measure, metrics, false);

  function limit(side: keyof Limits): number | null {
    const text = typed[side];
    if (text === undefined) return own[side];
    if (text === null || /^(none)?$/i.test(text.trim())) return null;
    const { value, currency } = parseTypedValue(text, rules);
    if (currency && own.currency && currency !== own.currency)
      throw new UsageError(`The commitment is in ${own.currency}. Give its limits in that currency.`, {
        code: 'limit_currency',
        params: { currency: own.currency },
      });
    return value;
  }

  const [low, high] = [limit('low'), limit('high')];
  const problem = { code: 'bad_limits', params: {} };
  if (low === null && high === null)
    throw new UsageError('A commitment needs a limit. Reject one that has none.', problem);
  if (low !== null && high !== null && low > high)
    throw new UsageError('The lower limit is above the upper one.', problem);
  return { low, high };
}

export function typedRating(own: ReadRating, typed: TypedRating): Pick<ReadRating, 'rating' | 'outlook'> {
  if (typed.rating === undefined && typed.outlook === undefined)
    throw new UsageError('Give a rating, an outlook or both.');
  const scale = ratingsBy(own.agency);
  const plain = typed.rating
    ?.replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s/g, '')
    .toLowerCase();
  const rating = plain === undefined ? own.rating : scale.find((step) => step.toLowerCase() === plain);
  if (!rating)
    throw new UsageError(
      `"${typed.rating}" is no rating by ${AGENCY_NAMES[own.agency]}, which has ${scale.join(', ')}.`,
    );
  return { rating, outlook: typed.outlook === undefined ? own.outlook : typed.outlook };
}
