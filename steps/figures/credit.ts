// marts.credit_profile, as figures.
import type { Sql } from '../../adapters/db/sql.js';
import type { Figure } from '../../domain/figures/cell.js';
import type { Measure } from '../../domain/mart/measures.js';
import type { Fact, Slot } from '../../domain/mart/types.js';

interface Profile extends Pick<Figure, 'company_id' | 'company' | 'period_end' | 'currency'> {
  derived_from: Record<string, Fact['derived_from'] | undefined>;
  [measure: string]: unknown;
}

export async function loadCredit(
  sql: Sql,
  ids: string[],
  measures: Measure[],
  since: string | undefined,
): Promise<Figure[]> {
  if (measures.length === 0) return [];
  const profiles = await sql<Profile[]>`
    select * from marts.credit_profile
    where company_id = any (${ids}::text[]) ${since ? sql`and period_end >= ${since}` : sql``} order by period_end`;
  return profiles.flatMap(({ company_id, company, period_end, currency, ...values }) =>
    measures.flatMap(({ key, unit }): Figure | [] => {
      const value = values[key];
      if (typeof value !== 'number') return [];
      return {
        ...{ company_id, company, metric: key, period_end, basis: 'instant', months: null, value },
        currency: unit === 'money' ? currency : null,
        ...{ origin: 'derived', flags: [], proof: null, definition: null, source: null, notes: [] },
      };
    }),
  );
}

/** The facts and the rows of ladders that a credit figure was worked out from. */
export async function creditInputs(sql: Sql, { company_id, period_end, metric }: Slot): Promise<Fact['derived_from']> {
  const [profile] = await sql<Pick<Profile, 'derived_from'>[]>`
    select derived_from from marts.credit_profile where company_id = ${company_id} and period_end = ${period_end}`;
  return profile?.derived_from[metric] ?? null;
}
