// Fills a model's table, writing only the rows that differ. Until the transaction commits, readers see the old ones.
import type { TransactionSql } from 'postgres';
import { columnsOf } from '../../adapters/db/columns.js';
import { quoteName } from '../../adapters/db/sql.js';
import { batches, sum } from '../../domain/lists.js';
import { type Change, changeOf } from '../../domain/mart/changes.js';
import { inDays, inScope, type Project, type Scope, type SqlModel } from './project.js';

export interface Written {
  change: Change;
  /** How many rows were added or removed. A changed row is one of each. */
  rows: number;
}

interface WrittenOfCompany {
  company_id: string | null;
  first_day: string | null;
  rows: number;
}

// Keeps each statement's sorts and joins small, however many companies there are.
const COMPANIES_PER_INSERT = 35;

/**
 * Pairs the wanted rows with the present ones by their grain, or else by their whole content, and writes those without an identical
 * twin. Repeated rows are numbered, so that each pairs once. The insert waits for the delete, which makes room in the grain's index.
 */
function writingDifferences(model: SqlModel, columns: string, wanted: string, isCovered: string, told: string): string {
  const key = model.grain.length ? model.grain.map(quoteName) : [`row(${columns})::text`];
  const keyed = `
    row(${columns})::${model.relation} as content, row_number() over (partition by ${key.join(', ')}) as turn,
    ${key.map((part, at) => `${part} as key_${at}`).join(', ')}`;
  const isSameKey = key.map((_, at) => `wanted.key_${at} = present.key_${at}`).join(' and ');
  return `
    differing as (
      select present.place, wanted.content
      from (select ${keyed} from (${wanted}) as model) as wanted
      full join (select ctid as place, ${keyed} from ${model.relation} where ${isCovered}) as present
        on ${isSameKey} and wanted.turn = present.turn and wanted.content *= present.content
      where present.turn is null or wanted.turn is null
    ),
    removed as (delete from ${model.relation} where ctid = any (array(select place from differing where place is not null)) returning ${told}),
    added as (
      insert into ${model.relation} (${columns})
      select (content).* from differing where place is null and (select count(*) from removed) >= 0
      returning ${told}
    ),
    written as (table removed union all table added)`;
}

/** Every company's id. The rows of any other are removed. */
async function everyCompany(tx: TransactionSql, model: SqlModel): Promise<{ companies: string[]; removed: number }> {
  const companies = (await tx<{ id: string }[]>`select id from raw.companies order by id`).map(({ id }) => id);
  const { count } = await tx.unsafe(
    `delete from ${model.relation} where (${inScope('company_id', companies)}) is not true`,
  );
  return { companies, removed: count };
}

/** Brings a table's rows up to date for the companies in scope, and from a day on if the model allows that. */
export async function fillTable(
  tx: TransactionSql,
  model: SqlModel,
  project: Project,
  scope: Scope,
  firstDay?: string,
): Promise<Written> {
  const names = (await columnsOf(tx, model.relation)).map(({ name }) => name);
  const columns = names.map(quoteName).join(', ');
  const isScoped = model.isScoped && names.includes('company_id');
  const [day, from] = [
    model.dated_by ? quoteName(model.dated_by) : 'null',
    model.isRebuiltByDays ? firstDay : undefined,
  ];
  const told = `${isScoped ? 'company_id' : 'null'}::text as company_id, ${day}::date as day`;
  const { companies, removed } = isScoped && !scope ? await everyCompany(tx, model) : { companies: scope, removed: 0 };

  const written: WrittenOfCompany[] = [];
  for (const group of isScoped ? batches(companies!, COMPANIES_PER_INSERT) : [undefined]) {
    const isCovered = `${inScope('company_id', group)} and ${inDays(day, from)}`;
    const wanted = `select ${columns} from (${project.render(model, group, undefined, from)}\n) as model where ${inDays(day, from)}`;
    const hasRows = (await tx.unsafe(`select from ${model.relation} where ${isCovered} limit 1`)).count > 0;
    const writing = hasRows
      ? writingDifferences(model, columns, wanted, isCovered, told)
      : `written as (insert into ${model.relation} (${columns}) ${wanted} returning ${told})`;
    written.push(
      ...(await tx.unsafe<WrittenOfCompany[]>(`
        with ${writing}
        select company_id, case when count(day) = count(*) then min(day) end as first_day, count(*) as rows from written group by company_id`)),
    );
  }
  const rows = removed + sum(written.map((own) => own.rows));
  if (!scope && rows > 0) await tx.unsafe(`analyze ${model.relation}`);
  const isOfAnyone = removed > 0 || written.some(({ company_id }) => company_id === null);
  return { rows, change: isOfAnyone ? 'all' : changeOf(written.map((own) => [own.company_id!, own.first_day])) };
}
