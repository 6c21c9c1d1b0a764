// The list of decisions, of figures and of members alike, and undoing any one of them.
import { paged, type Paging } from '../../adapters/db/paging.js';
import type { Queries } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { KvartalError } from '../../domain/errors.js';
import type { ListedDecision } from '../../domain/mart/decisions.js';
import { requireCompany } from '../companies/list.js';
import { buildMarts, markStale } from '../transform/build-marts.js';

/** A member's first quarter is stored on both its bases at once. Each row gets the id that stands for the pair. */
const memberDecisions = (sql: Queries) => sql`
  select own.*, coalesce(
    (
      select twin.id from raw.member_corrections as twin
      where (twin.company_id, twin.period_end, twin.breakdown, twin.member_key, twin.metric, twin.action)
          = (own.company_id, own.period_end, own.breakdown, own.member_key, own.metric, own.action)
        and twin.split is not distinct from own.split and twin.value is not distinct from own.value
        and twin.basis < own.basis and abs(extract(epoch from twin.created_at - own.created_at)) < 0.1
      order by twin.basis, abs(extract(epoch from twin.created_at - own.created_at)) limit 1
    ),
    own.id
  ) as decision_id
  from raw.member_corrections as own`;

/** Every decision, the newest first. Those that are undone stay on record. */
export async function listDecisions(
  services: Services,
  company?: string,
  paging: Paging = {},
): Promise<ListedDecision[]> {
  const sql = await services.db();
  const companyId = company ? (await requireCompany(sql, company)).id : null;
  return sql<ListedDecision[]>`
    with of_figures as (
      select distinct on (coalesce(decision_id, id))
        coalesce(decision_id, id) as id, company_id, period_end, metric, basis, action, value, currency, reason, created_at, undone_at,
        report_id, case when teaches_label then label end as label,
        (
          select count(distinct (period_end, months)) from raw.corrections
          where decision_id = own.decision_id and (period_end, months) is distinct from (own.period_end, own.months)
        ) as others,
        null::jsonb as member
      from raw.corrections as own
      order by coalesce(decision_id, id), own.id = decision_id desc, created_at, period_end desc
    ),
    of_members as (
      select id, company_id, period_end, metric, basis, action, value,
        (select currency from raw.reports where company_id = own.company_id order by abs(period_end - own.period_end) limit 1),
        reason, created_at, undone_at, null, null, 0,
        jsonb_build_object('breakdown', breakdown, 'split', split, 'member', coalesce(
          (
            select min(member) from marts.breakdown_facts
            where (company_id, period_end, breakdown, member_key) = (own.company_id, own.period_end, own.breakdown, own.member_key)
          ),
          member_key
        ))
      from (${memberDecisions(sql)}) as own
      where id = decision_id
    )
    select decisions.*, companies.name as company
    from (select * from of_figures union all select * from of_members) as decisions
    join raw.companies on companies.id = company_id
    where company_id = coalesce(${companyId}::text, company_id)
    order by decisions.created_at desc, decisions.id ${paged(sql, paging)}`;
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
      update raw.corrections set undone_at = now() where coalesce(decision_id, id) = any (${ids}::uuid[]) and undone_at is null`;
    await tx`
      update raw.member_corrections set undone_at = now()
      where id in (select id from (${memberDecisions(tx)}) as own where decision_id = any (${ids}::uuid[])) and undone_at is null`;
    await markStale(
      tx,
      decisions.map(({ company_id }) => company_id),
    );
  });
  await buildMarts(services);
}
