import { monthOfDate, parsePeriod, quarterLabel } from '../periods.js';

/** The exchange gives a company two months for its report. */
const MONTHS_TO_REPORT = 2;

/** True when a quarter's report is out, though it is not loaded: a later one is, or its time has passed. */
export const mustHaveReported = (quarter: string, latest: string | null, today: string): boolean =>
  (latest !== null && quarterLabel(latest) > quarter) ||
  monthOfDate(today) - monthOfDate(parsePeriod(quarter)) > MONTHS_TO_REPORT;
