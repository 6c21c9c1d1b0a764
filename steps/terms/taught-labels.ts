import type { Services } from '../../adapters/services.js';

/** The same services with no model, since a decision must not spend money unasked. */
export const unpaid = (services: Services): Services =>
  Object.create(services, { settings: { value: { ...services.settings, OPENAI_API_KEY: undefined } } }) as Services;

/** By metric, a text that changes when the labels that a company's reports are read with do: the latest pick's, and its glossaries'. */
export async function taughtLabels(services: Services, companyId: string | null): Promise<Map<string, string>> {
  const rows = await (await services.db())<{ metric: string; labels: string }[]>`
    select metric, string_agg(taught, '|' order by taught) as labels from (
      (
        select distinct on (metric) metric, 'analyst ' || label as taught from raw.corrections
        where company_id = ${companyId} and teaches_label and undone_at is null and not is_replaced order by metric, created_at desc
      )
      union
      select metric, language || ' ' || label from raw.report_terms join raw.reports on reports.id = report_id
      where company_id = ${companyId}
    ) as terms
    group by metric`;
  return new Map(rows.map(({ metric, labels }) => [metric, labels]));
}
