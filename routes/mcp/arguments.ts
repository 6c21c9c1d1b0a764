// The arguments that several tools share.
import { z } from 'zod';
import { UsageError } from '../../domain/errors.js';
import { parsePeriod, quarterLabel } from '../../domain/periods.js';
import { SECTORS } from '../../domain/sectors.js';
import { SPANS } from '../../steps/figures/request.js';

export const list = (what: string) => z.array(z.string()).max(50).optional().describe(what);
const period = z.string().describe('A quarter (2025Q3), a half-year (2025H2) or a whole year (2025)');
export const quarter = z.string().optional();

export const query = {
  company: list('Names, tickers or ISINs. Leave out for all companies'),
  group: list(`Names of the user's groups of companies, or sectors: ${SECTORS.join(', ')}`),
  period: z.array(period).max(50).optional().describe("Leave out for each company's latest report"),
  from: period.optional().describe('Every period from this one'),
  to: period.optional().describe('Every period up to this one'),
  basis: z.enum(SPANS).optional().describe('The span of a flow: a quarter, year to date, rolling 12 months, or year'),
};

export const one = {
  company: z.string().describe('A name, ticker or ISIN'),
  period: period.optional().describe('Such as 2025Q3. Leave out for the latest report'),
};

/** A typed quarter as 2025Q3. */
export function quarterOf(typed: string, argument: string): string {
  try {
    return quarterLabel(parsePeriod(typed));
  } catch {
    throw new UsageError(`The argument ${argument} takes a quarter such as 2025Q3, not "${typed}".`);
  }
}
