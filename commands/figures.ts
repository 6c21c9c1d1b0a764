import type { Services } from '../adapters/services.js';
import { answerLines } from '../domain/ask/answer-lines.js';
import { breakdownLines } from '../domain/ask/breakdown-lines.js';
import { UsageError } from '../domain/errors.js';
import type { BreakdownKind } from '../domain/figures/query.js';
import { measuresOf } from '../domain/mart/measures.js';
import { requestedFigures } from '../steps/figures/as-of.js';
import { breakdownsFor, memberMeasuresOf } from '../steps/figures/breakdowns.js';
import { breakdownQueryOf, type FigureRequest } from '../steps/figures/request.js';
import { cellTable } from '../steps/mart/cell-table.js';
import { answerFileOf, type ExportFormat } from '../steps/mart/export.js';
import { memberTable } from '../steps/mart/member-table.js';
import { print, printJson, tell } from './output.js';

type Options = FigureRequest & {
  json?: boolean;
  format?: ExportFormat;
  by?: BreakdownKind;
  member?: string;
  asOf?: string;
};

async function members(services: Services, { json, format, by, ...request }: Options): Promise<void> {
  const found = await breakdownsFor(services, await breakdownQueryOf(services, { ...request, breakdown: by }));
  if (json) return found.tables.flatMap((table) => table.members).forEach(printJson);
  if (format) return void process.stdout.write(await answerFileOf(memberTable(found.tables), format));
  const { lines, notes } = breakdownLines(found, memberMeasuresOf(services), 'en');
  lines.forEach(({ text }) => print(text));
  notes.forEach(tell);
}

export async function figures(services: Services, typed: string[], options: Options): Promise<void> {
  const metric = typed.flatMap((own) => own.split(',')).filter((own) => own.trim());
  if (options.asOf && (options.by ?? options.member)) throw new UsageError('--as-of does not serve breakdowns.');
  if (options.by ?? options.member) return members(services, { ...options, metric });
  const { json, format, asOf, ...request } = options;
  const found = await requestedFigures(services, { ...request, metric, as_of: asOf });
  // With no metric named, the many that a report never prints would drown the rest.
  if (metric.length === 0)
    found.cells = found.cells.filter((cell) => cell.value !== null || cell.missing === 'unresolved');
  if (json) return found.cells.forEach(printJson);
  if (format) return void process.stdout.write(await answerFileOf(cellTable(found, services.catalogue), format));
  const { lines, notes } = answerLines(found, measuresOf(services.catalogue), 'en');
  lines.forEach(({ text }) => print(text));
  if (metric.length) notes.forEach(tell);
  if (lines.length === 0) tell('There are no such figures. `kvartal reports` lists what is loaded.');
}
