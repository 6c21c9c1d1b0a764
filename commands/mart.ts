import { writeWhole } from '../adapters/files.js';
import type { Services } from '../adapters/services.js';
import { columnOf } from '../domain/catalogue.js';
import { UsageError } from '../domain/errors.js';
import { measuresOf } from '../domain/mart/measures.js';
import type { ExportFormat } from '../steps/mart/export.js';
import type { MartFilter } from '../steps/figures/relations.js';
import type { Span } from '../steps/figures/request.js';
import { printRows, tell } from './output.js';

interface Options {
  json?: boolean;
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

/** Waits for a slow reader, and stops when the reader does. */
async function printBytes(chunks: AsyncIterable<Uint8Array>): Promise<void> {
  for await (const chunk of chunks) {
    const failure = await new Promise((resolve) => process.stdout.write(chunk, resolve));
    if (failure) return;
  }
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
  if (!out) return printBytes(bytes);
  await writeWhole(out, bytes);
  tell(`Wrote ${out}.`);
}
