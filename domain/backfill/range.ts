import { UsageError } from '../errors.js';
import { lastQuarterEnd, parsePeriod, quartersBetween } from '../periods.js';

export interface Range {
  period?: string;
  since?: string;
  until?: string;
}

// Two steps a quarter keep a company's refresh far inside Inngest's 1,000 steps.
const MAX_QUARTERS = 200;

/** The period ends from one quarter to another, or to the last that is over. The newest is first. */
export function quartersSince(since: string, until: string | undefined): string[] {
  const ends = quartersBetween(parsePeriod(since), until ? parsePeriod(until) : lastQuarterEnd(new Date()));
  if (ends.length === 0 || ends.length > MAX_QUARTERS)
    throw new UsageError(`since must come before until, and by at most ${MAX_QUARTERS} quarters.`);
  return ends.reverse();
}

/** The period ends that a request covers, newest first. One undefined entry means the latest. */
export function targetsOf({ period, since, until }: Range): (string | undefined)[] {
  if (period && (since ?? until))
    throw new UsageError('Give either a period or a range with since and until, not both.');
  if (until && !since) throw new UsageError('until needs since.');
  return since ? quartersSince(since, until) : [period && parsePeriod(period)];
}
