import type { Services } from '../../adapters/services.js';
import type { Known } from '../../domain/ask/read-query.js';
import { type Intent, intentOf } from '../../domain/library/questions.js';
import { lastQuarterEnd, monthOfDate } from '../../domain/periods.js';
import { allCompanies } from '../companies/list.js';
import { knownMembers } from '../figures/breakdowns.js';
import { freshMarts } from '../mart/fresh.js';

/** Reads questions by rules, against what the store holds. */
export interface QuestionReader {
  /** The end of each company's latest report. */
  latest: Map<string, string>;
  read: (question: string) => Intent;
  /** What the rules know, with the clock set by these companies' reports. */
  knownFor: (companies: string[]) => Known;
}

export const isUnderstood = ({ route, unused }: Intent): boolean => route === 'metrics' && unused.length === 0;

export async function questionReader(services: Services): Promise<QuestionReader> {
  const { catalogue } = services;
  const sql = await services.db();
  const loaded = await sql<{ company_id: string; latest: string }[]>`
    select coalesce(company_id, '') as company_id, max(period_end) as latest from raw.reports
    where period_end is not null group by 1 order by latest desc`;
  const companies = await allCompanies(sql);
  const members = await knownMembers(await freshMarts(services));
  const latestOf = (ids: string[]) =>
    (loaded.find(({ company_id }) => ids.includes(company_id)) ?? loaded[0])?.latest ?? lastQuarterEnd(new Date());
  const readAt = (question: string, end: string) => intentOf(question, catalogue, companies, end, members);
  return {
    latest: new Map(loaded.map((own) => [own.company_id, own.latest])),
    // A quarter with no year is the named company's latest such, and who is named is known only after a reading.
    read(question) {
      const intent = readAt(question, latestOf([]));
      const own = latestOf(intent.query.companies);
      return own === latestOf([]) ? intent : readAt(question, own);
    },
    knownFor: (ids) => ({
      ...{ catalogue, companies, members },
      thisYear: new Date().getFullYear(),
      latest: monthOfDate(latestOf(ids)),
    }),
  };
}
