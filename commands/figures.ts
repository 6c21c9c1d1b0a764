import type { Services } from '../adapters/services.js';
import { answerLines } from '../domain/ask/answer-lines.js';
import { measuresOf } from '../domain/mart/measures.js';
import { figuresFor } from '../steps/figures/figures.js';
import { type FigureRequest, queryOf } from '../steps/figures/request.js';
import { cellTable } from '../steps/mart/cell-table.js';
import { type ExportFormat, fileOf } from '../steps/mart/export.js';
import { print, printJson, tell } from './output.js';

export async function figures(
  services: Services,
  metric: string[],
  { json, format, ...request }: FigureRequest & { json?: boolean; format?: ExportFormat },
): Promise<void> {
  const found = await figuresFor(services, await queryOf(services, { ...request, metric }));
  // With no metric named, the many that a report never prints would drown the rest.
  if (metric.length === 0)
    found.cells = found.cells.filter((cell) => cell.value !== null || cell.missing === 'unresolved');
  if (json) return found.cells.forEach(printJson);
  if (format) return void process.stdout.write(await fileOf(cellTable(found, services.catalogue), format));
  const { lines, notes } = answerLines(found, measuresOf(services.catalogue), 'en');
  lines.forEach(({ text }) => print(text));
  if (metric.length) notes.forEach(tell);
  if (lines.length === 0) tell('There are no such figures. `kvartal reports` lists what is loaded.');
}
