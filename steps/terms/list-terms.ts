import type { Services } from '../../adapters/services.js';

export interface KnownTerm {
  company: string | null;
  metric: string;
  label: string;
  origin: 'glossary' | 'analyst';
  similarity: number | null;
  definition: string | null;
}

/** The labels learned for each company, and the labels that most companies print without a metric to match. */
export async function listTerms(
  services: Services,
): Promise<{ learned: KnownTerm[]; unmapped: { label: string; companies: number; reports: number }[] }> {
  const sql = await services.db();
  return {
    learned: await sql<KnownTerm[]>`
      select distinct on (company, metric, label) companies.name as company, metric, label, origin, similarity, definition
      from (
        select company_id, metric, label, 'glossary' as origin, round(similarity::numeric, 2) as similarity, definition, period_end
        from raw.report_terms join raw.reports on reports.id = report_id
        union all
        select company_id, metric, label, 'analyst', null, null, period_end from raw.corrections where teaches_label and undone_at is null and not is_replaced
      ) as terms
      left join raw.companies on companies.id = company_id
      order by company, metric, label, period_end desc`,
    unmapped: await sql`
      select label, count(distinct company_id) as companies, count(*) as reports
      from raw.unmapped_labels join raw.reports on reports.id = report_id
      group by label order by 2 desc, 3 desc, label limit 30`,
  };
}
