import type { Sql } from '../adapters/db/sql.js';
import { writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { columnOf } from '../domain/catalogue.js';
import { codeOf, KvartalError, messageOf, UsageError } from '../domain/errors.js';
import { measuresOf } from '../domain/mart/measures.js';
import type { ExportFormat } from '../steps/mart/export.js';
import type { MartFilter } from '../steps/figures/relations.js';
import type { Span } from '../steps/figures/request.js';
import { freshMarts } from '../steps/mart/fresh.js';
import { distrustMarts, projectOf } from '../steps/transform/build-marts.js';
import { storedFaults } from '../steps/transform/own-models.js';
import { printJson, printRows, printTable, type Row, tell } from './output.js';

interface Options {
  json?: boolean;
}

const WRITES = /\b(insert|update|delete|merge|truncate|drop|alter|or\s+replace)\b/i;

/** Columns that share a name are numbered from the second: count, count_2. */
function apart(names: string[]): string[] {
  const taken = new Set(names);
  return names.map((name, at) => {
    if (names.indexOf(name) === at) return name;
    let number = 2;
    while (taken.has(`${name}_${number}`)) number++;
    taken.add(`${name}_${number}`);
    return `${name}_${number}`;
  });
}

/** Runs a query where the mart's tables need no schema. A read-only one is a single statement, so that it cannot end its transaction. */
async function runQuery(db: Sql, query: string, readOnly: boolean) {
  const connection = await db.reserve();
  try {
    await connection`select set_config('search_path', current_setting('search_path') || ', marts', false)`;
    if (readOnly) await connection`begin read only`;
    const result = await connection.unsafe(query, [], { simple: !readOnly } as object).values();
    // Several statements give a result each.
    const last = ('command' in result ? result : (result as unknown[]).at(-1)) as typeof result;
    const columns = apart(last.columns?.map(({ name }) => name) ?? []);
    const rows = last.map((values): Row => Object.fromEntries(columns.map((name, at) => [name, values[at]])));
    return { columns, rows, command: last.command };
  } catch (error) {
    throw new KvartalError('sql', `The query failed: ${messageOf(error)}`);
  } finally {
    await connection.unsafe('rollback; reset search_path').finally(() => connection.release());
  }
}

export async function sql(
  services: Services,
  query: string,
  { json, readOnly = false }: Options & { readOnly?: boolean },
): Promise<void> {
  const upToDate = () =>
    freshMarts(services).catch((error: unknown) => {
      if (!['bad_model', 'failed_test', 'database_busy'].includes(codeOf(error) ?? '')) throw error;
      tell(messageOf(error));
      return services.db();
    });
  const db = await upToDate();
  const isOfMart = projectOf(services).models.some(({ name, schema }) =>
    new RegExp(`(?<!raw\\.)\\b(${name}|${schema})\\b`, 'i').test(query),
  );
  for (const { name, message } of await storedFaults(db)) if (query.includes(name)) services.warn(message);
  const mayDamage = !readOnly && isOfMart && WRITES.test(query.replace(/'[^']*'/g, ''));
  const { columns, rows, command } = await runQuery(db, query, readOnly).finally(() => mayDamage && distrustMarts(db));
  if (json) rows.forEach(printJson);
  else if (columns.length) printTable(rows, columns);
  else tell(command ?? 'Done');
  if (!mayDamage) return;
  await upToDate();
  tell(
    'The mart is built from the stored reports, and has been built anew. To change a figure, use `kvartal correct`.',
  );
}

export function metrics({ catalogue }: Services, { json }: Options): void {
  const measures = measuresOf(catalogue);
  const rows = measures.map((metric) => ({
    key: metric.key,
    column: columnOf(metric),
    kind: metric.kind,
    unit: metric.unit,
    swedish: metric.name.sv,
    english: metric.name.en,
  }));
  printRows(
    rows.map((row, index) => ({
      ...row,
      definition: measures[index]!.definition,
      is_derived: Boolean(measures[index]!.is_derived),
    })),
    json,
    '',
    rows,
  );
}

export async function exportMart(
  services: Services,
  options: Omit<MartFilter, 'company'> & {
    company?: string[];
    relation?: string;
    format?: ExportFormat | 'workbook';
    out?: string;
    group?: string;
    facts?: boolean;
    basis?: Span;
    asOf?: string;
  },
): Promise<void> {
  const { out } = options;
  const format =
    options.format ??
    (/\.(xlsx|jsonl|parquet)$/i.exec(out ?? '')?.[1]?.toLowerCase() as ExportFormat | undefined) ??
    'csv';
  if (options.asOf && format === 'workbook')
    throw new UsageError('--as-of does not serve a workbook. Use --format xlsx.');
  if (format === 'workbook' && (options.company?.[1] ?? options.relation ?? options.from ?? options.to))
    throw new UsageError('A workbook is of one company or one group, and has all its periods.');
  if (options.basis && format !== 'workbook')
    throw new UsageError('--basis needs --format workbook. For a table on one basis, use `kvartal figures`.');
  if (['xlsx', 'workbook', 'parquet'].includes(format) && !out && process.stdout.isTTY)
    throw new UsageError(`That format needs a file: add --out figures.${format.replace('workbook', 'xlsx')}.`);
  const origin = `http://127.0.0.1:${services.settings.KVARTAL_PORT}`;
  const bytes =
    format === 'workbook'
      ? await (
          await import('../steps/mart/workbook.js')
        ).analystWorkbook(services, { ...options, company: options.company?.[0] }, origin)
      : await (
          await import('../steps/mart/export.js')
        ).exportMart(services, format, { ...options, as_of: options.asOf });
  if (!out) return void process.stdout.write(bytes);
  await writeWhole(out, bytes);
  tell(`Wrote ${out}.`);
}
