// Makes one company of two, and moves what a report brings with it.
import { lockFor, type Queries, upsertRows } from '../../adapters/db/sql.js';
import type { Services } from '../../adapters/services.js';
import { type Company, nameKey, numbersOf } from '../../domain/companies.js';
import { UsageError } from '../../domain/errors.js';
import { distinctNames } from '../../domain/issuers.js';
import { unique } from '../../domain/lists.js';
import { buildMarts } from '../transform/build-marts.js';
import { markStale } from '../transform/news.js';
import { requireCompany } from './list.js';

/** Gives one company's rows in every table to another. Where both have a row, such as a day's price, the other's stands. */
async function moveRows(tx: Queries, from: string, to: string): Promise<void> {
  const tables = await tx<{ name: string; is_in_key: boolean }[]>`
    select conrelid::regclass::text as name, exists (
      select from pg_index where indrelid = conrelid and indisunique and conkey[1] = any (indkey)
    ) as is_in_key
    from pg_constraint where confrelid = 'raw.companies'::regclass`;
  for (const { name, is_in_key } of tables) {
    if (!is_in_key) await tx`update ${tx(name)} set company_id = ${to} where company_id = ${from}`;
    else
      await tx`
        with moved as (delete from ${tx(name)} as own where company_id = ${from} returning own)
        insert into ${tx(name)}
        select renamed.* from moved, jsonb_populate_record(own, jsonb_build_object('company_id', ${to}::text)) as renamed
        on conflict do nothing`;
  }
}

function joined(kept: Company, other: Company): Company {
  const both = (list: 'aliases' | 'tickers' | 'isins' | 'groups') => unique([...kept[list], ...other[list]]);
  const [registration_number = null, ...other_registration_numbers] = unique([kept, other].flatMap(numbersOf));
  const former = [...kept.former_names, other.name, ...other.former_names];
  const listing = kept.mfn_slug ? kept : other;
  const { sector, is_sector_chosen } =
    [kept, other].find((own) => own.is_sector_chosen) ?? (kept.sector ? kept : other);
  return {
    ...kept,
    ...{ sector, is_sector_chosen },
    ...{ aliases: both('aliases'), tickers: both('tickers'), isins: both('isins'), groups: both('groups') },
    ...{ registration_number, other_registration_numbers },
    ...{ mfn_slug: listing.mfn_slug, mfn_entity_id: listing.mfn_entity_id },
    former_names: distinctNames(former.filter((name) => nameKey(name) !== nameKey(kept.name))),
    currency: kept.currency ?? other.currency,
    ir_url: kept.ir_url ?? other.ir_url,
    listed: kept.listed || other.listed,
  };
}

/** The caller holds the lock on the companies. */
export async function absorb(tx: Queries, kept: Company, other: Company): Promise<Company> {
  const company = joined(kept, other);
  await moveRows(tx, other.id, kept.id);
  await tx`update raw.companies set status = 'removed', merged_into = ${kept.id} where id = ${other.id}`;
  await upsertRows(tx, 'raw.companies', ['id'], [company]);
  await markStale(tx, [kept.id, other.id]);
  return company;
}

/** Follows a report that a person has filed under another company. What was typed belongs to its company, and stays. */
export async function moveCitingDecisions(tx: Queries, reportId: string, from: string, to: string): Promise<void> {
  await tx`update raw.decisions set company_id = ${to} where company_id = ${from} and report_id = ${reportId}`;
}

/**
 * Parts the decisions of two companies that were read as one. A decision goes with a report if it cites it. One that cites none
 * goes if the company that is left has no report for its period, or none whose figure is as near to the corrected one.
 */
export async function separateDecisions(tx: Queries, reportId: string, from: string, to: string): Promise<void> {
  const isOrphaned = tx`
    period_end in (select period_end from raw.candidates where report_id = ${reportId} union select period_end from raw.reports where id = ${reportId})
    and period_end not in (
      select period_end from raw.reports where company_id = ${from} and period_end is not null
      union
      select candidates.period_end from raw.candidates join raw.reports on reports.id = report_id where company_id = ${from} and accepted
    )`;
  const isNearest = tx`
    ${reportId} = (
      select report_id from raw.candidates as own join raw.reports on reports.id = report_id
      where accepted and (own.period_end, own.metric, own.basis) = (corrections.period_end, corrections.metric, corrections.basis)
        and (report_id = ${reportId} or reports.company_id = ${from})
      order by abs(own.value - corrections.value), report_id = ${reportId} limit 1
    )`;
  await tx`
    update raw.corrections set company_id = ${to}
    where company_id = ${from} and coalesce(report_id = ${reportId}, ${isOrphaned} or ${isNearest})`;
  await tx`update raw.member_corrections set company_id = ${to} where company_id = ${from} and ${isOrphaned}`;
}

/** For what only a person can know. The first company's name becomes a former name of the second. */
export async function mergeCompanies(
  services: Services,
  typed: string,
  into: string,
): Promise<{ merged: Company; company: Company; reports: number }> {
  const result = await (
    await services.db()
  ).begin(async (tx) => {
    await lockFor(tx, 'companies');
    const [merged, kept] = [await requireCompany(tx, typed), await requireCompany(tx, into)];
    if (merged.id === kept.id) throw new UsageError(`"${typed}" and "${into}" are already one company, ${kept.name}.`);
    // As a person's word, this outlives every later reading of the reports.
    const { count } = await tx`update raw.reports set is_company_assigned = true where company_id = ${merged.id}`;
    return { merged, company: await absorb(tx, kept, merged), reports: count };
  });
  await buildMarts(services);
  return result;
}
