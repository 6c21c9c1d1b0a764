import { z } from 'zod';

export const BREAKDOWN_KINDS = ['segment', 'debt_maturity', 'interest_maturity', 'lease_expiry', 'tenant'] as const;
export type BreakdownKind = (typeof BREAKDOWN_KINDS)[number];

/** What is asked of the figures. A question, a URL or flags fill it in, and only steps/figures answers it. */
export const querySchema = (keys: string[]) =>
  z.object({
    measures: z.array(z.enum(keys)).describe('The first is the one that is ranked.'),
    companies: z.array(z.string()).describe('Empty for all.'),
    groups: z.array(z.string()),
    excluded: z.array(z.string()).describe('Companies that are left out.'),
    periods: z
      .array(
        z.object({
          end: z.string().nullable().describe("The last day, as 2025-09-30. Null for each company's latest."),
          months: z
            .number()
            .int()
            .nullable()
            .describe('The length of a flow: 3 for a quarter, 12 for a year. Null if not said.'),
          to_date: z.boolean(),
          is_year: z.boolean().describe("A bare year, in which a balance is each company's last."),
        }),
      )
      .describe("Empty for each company's latest."),
    series: z
      .object({ step_months: z.number().int(), last: z.number().int().nullable() })
      .nullable()
      .describe('Every quarter (3) or year (12), from the first period to the second, or the last few.'),
    change: z
      .enum(['year', 'quarter', 'between', 'cagr'])
      .nullable()
      .describe('On a year or a quarter earlier, between the two periods, or compounded a year between them.'),
    filters: z.array(
      z.object({
        measure: z.enum(keys),
        comparison: z.enum(['>', '>=', '<', '<=']),
        value: z.number().nullable().describe('In base units: kronor, not millions.'),
        company: z.string().nullable().describe("Compare with this company's figure instead."),
        is_change: z.boolean(),
      }),
    ),
    order: z.enum(['highest', 'lowest']).nullable(),
    limit: z.number().int().nullable(),
    skip: z.number().int().describe('1 for the second highest.'),
    aggregate: z.enum(['median', 'mean', 'sum']).nullable(),
    breakdown: z
      .object({
        kind: z.enum(BREAKDOWN_KINDS),
        member: z.string().nullable().describe("One segment or tenant by name, or a ladder's year. Null for all."),
      })
      .nullable()
      .default(null)
      .describe("A table of members, in place of the group's figure. Its measures may be empty."),
    currency: z
      .string()
      .nullable()
      .default(null)
      .describe('The ISO code that amounts are asked for in. Null if not said.'),
  });

/** Its companies are ids. */
export type Query = z.infer<ReturnType<typeof querySchema>>;
export type AskedPeriod = Query['periods'][number];
export type Filter = Query['filters'][number];

export const LATEST: AskedPeriod = { end: null, months: null, to_date: false, is_year: false };

/** A query for every company's latest figures, except for what is given. */
export const queryFor = (given: Partial<Query> & Pick<Query, 'measures'>): Query => ({
  companies: [],
  groups: [],
  excluded: [],
  periods: [],
  series: null,
  change: null,
  filters: [],
  order: null,
  limit: null,
  skip: 0,
  aggregate: null,
  breakdown: null,
  currency: null,
  ...given,
});
