// The list of decisions, of figures and of members alike, and undoing any one of them.
import { paged, type Paging } from '../../adapters/db/paging.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import type { ListedDecision } from '../../domain/mart/decisions.js';
import { requireCompany } from '../companies/list.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';

/** Every decision, the newest first. Those that are undone stay on record. */
export async function listDecisions(
  services: Services,
  company?: string,
  paging: Paging = {},
): Promise<ListedDecision[]> {
  const sql = await services.db();
  const companyId = company ? (await requireCompany(sql, company)).id : null;
  return sql<ListedDecision[]>`
    select * from (
      select distinct on (coalesce(decision_id, own.id))
        coalesce(decision_id, own.id) as id, company_id, period_end, metric, basis, action, value, split_factor,
        coalesce(own.currency, case when breakdown is not null then (
          select currency from raw.reports where company_id = own.company_id order by abs(period_end - own.period_end) limit 1
        ) end) as currency,
        reason, created_at, undone_at, report_id, case when teaches_label then label end as label,
        (
          select count(distinct (period_end, months)) from raw.decisions
          where company_id = own.company_id and decision_id = own.decision_id and (period_end, months) is distinct from (own.period_end, own.months)
        ) as others,
        case when breakdown is not null then jsonb_build_object('breakdown', breakdown, 'split', split, 'member', coalesce(
          (
            select min(member) from marts.breakdown_facts
            where (company_id, period_end, breakdown, member_key) = (own.company_id, own.period_end, own.breakdown, own.member_key)
          ),
          member_key
        )) end as member,
        companies.name as company,
        case when series_id is not null then jsonb_build_object('label', label, 'typed', printed) end as row,
        quoted
      from raw.decisions as own join raw.companies on companies.id = company_id
      where company_id = coalesce(${companyId}::text, company_id)
      order by coalesce(decision_id, own.id), own.id = decision_id desc, created_at, period_end desc
    ) as decisions
    order by created_at desc, id ${paged(sql, paging)}`;
}

export async function findDecision(services: Services, id: string): Promise<ListedDecision> {
  const found = (await listDecisions(services)).find((own) => own.id === id);
  if (!found) throw new KvartalError('not_found', `No decision has the id ${id}.`);
  return found;
}

/** Undoes decisions, each with all that it settled. One that is undone already is left as it is. */
export async function undoDecisions(services: Services, decisions: ListedDecision[]): Promise<void> {
  const ids = decisions.map(({ id }) => id);
  await (
    await services.db()
  ).begin(async (tx) => {
    await tx`
      update raw.decisions set undone_at = now() where coalesce(decision_id, id) = any (${ids}::uuid[]) and undone_at is null`;
    await markStale(
      tx,
      decisions.map(({ company_id }) => company_id),
    );
  });
  await buildMarts(services);
}
