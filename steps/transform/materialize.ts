// Fills a model's table, writing only the rows that differ. Until the transaction commits, readers see the old ones.
import type { TransactionSql } from 'postgres';
import { quoteName } from '../../adapters/db/sql.js';
import { batches, sum } from '../../domain/lists.js';
import { type Change, changeOf, type Reach, type Slice } from '../../domain/mart/changes.js';
import { inDays, inScope, type Project, type CompanySet, type SqlModel } from './project.js';

export interface Written {
  change: Change;
  /** How many rows were added or removed. A changed row is one of each. */
  rows: number;
}

interface WrittenOfCompany {
  company_id: string | null;
  first_day: string | null;
  metrics: string[] | null;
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

/** What is told of each written row. */
function toldOf(model: SqlModel, names: string[]): string {
  const ifThere = (name: string | undefined) => (name && names.includes(name) ? quoteName(name) : 'null');
  return `${model.isScoped ? ifThere('company_id') : 'null'}::text as company_id, ${ifThere(model.dated_by)}::date as day, ${ifThere('metric')}::text as metric`;
}

async function fillSlice(
  tx: TransactionSql,
  model: SqlModel,
  project: Project,
  names: string[],
  { companySet, from, metrics }: Slice,
  hasRows: boolean,
): Promise<WrittenOfCompany[]> {
  const [columns, told] = [names.map(quoteName).join(', '), toldOf(model, names)];
  const isReached = `${inDays(quoteName(model.dated_by ?? ''), from)} and ${inScope('metric', metrics)}`;
  const isCovered = `${inScope('company_id', companySet)} and ${isReached}`;
  const wanted = `select ${columns} from (${project.render(model, companySet, undefined, { from, metrics })}\n) as model where ${isReached}`;
  const writing = hasRows
    ? writingDifferences(model, columns, wanted, isCovered, told)
    : `written as (insert into ${model.relation} (${columns}) ${wanted} returning ${told})`;
  return tx.unsafe<WrittenOfCompany[]>(`
    with ${writing}
    select company_id, count(*) as rows,
      case when count(day) = count(*) then min(day) end as first_day,
      case when count(metric) = count(*) then array_agg(distinct metric) end as metrics
    from written group by company_id`);
}

/** Brings a table's rows up to date for the companies in scope, and only within `reach` if the model allows that. */
export async function fillTable(
  tx: TransactionSql,
  model: SqlModel,
  project: Project,
  companySet: CompanySet,
  reach: Reach = {},
): Promise<Written> {
  const sample = await tx.unsafe(`select * from ${model.relation} limit 1`);
  const names = sample.columns.map(({ name }) => name);
  const isScoped = model.isScoped && names.includes('company_id');
  const from = model.isRebuiltByDays ? reach.from : undefined;
  const metrics = model.isRebuiltByMetrics ? reach.metrics : undefined;
  const { companies, removed } =
    isScoped && !companySet ? await everyCompany(tx, model) : { companies: companySet, removed: 0 };

  const written: WrittenOfCompany[] = [];
  for (const group of isScoped ? batches(companies!, COMPANIES_PER_INSERT) : [undefined])
    written.push(
      ...(await fillSlice(tx, model, project, names, { companySet: group, from, metrics }, sample.count > 0)),
    );
  const rows = removed + sum(written.map((own) => own.rows));
  if (!companySet && rows > 0) await tx.unsafe(`analyze ${model.relation}`);
  if (removed > 0 || written.some(({ company_id }) => company_id === null)) return { rows, change: 'all' };
  const reachOf = (own: WrittenOfCompany) => ({ from: own.first_day ?? undefined, metrics: own.metrics ?? undefined });
  return { rows, change: changeOf(written.map((own) => [own.company_id!, reachOf(own)])) };
}
