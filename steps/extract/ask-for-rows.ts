// The question of which printed row is which metric. It holds only text, and its answer only ids.
import { z } from 'zod';
import type { Services } from '../../adapters/services.js';
import type { Metric } from '../../domain/catalogue.js';
import { groupBy } from '../../domain/lists.js';
import { endDate } from '../../domain/periods.js';
import type { PrintedRow } from '../../domain/series/types.js';
import { askModel, withModelRetries } from '../llm/ask-model.js';
import type { Extraction } from './layout-tier.js';

const INSTRUCTIONS = `These are tables of a financial report. Say which row is which of the listed metrics, by the row's id.
A row with no id is there only to show the table. Name a row only if it is the whole metric, as defined, and the group's own
outcome: never a part of it, an adjusted variant, a segment's figure, a target or earnings capacity. Most rows are none of
the metrics. Leave out any metric that you are unsure of: a missing value is better than a wrong one.`;

/** The tables that have an open row, whole, so that each row is seen among its neighbours. */
function tablesOf(rows: PrintedRow[], open: Set<number>, periodEnd: string) {
  const tables = [...groupBy(rows, ({ table_number }) => table_number).values()];
  return tables
    .filter((own) => own.some(({ position }) => open.has(position)))
    .map((own) => ({
      page: own[0]!.page,
      title: own[0]!.table_title,
      rows: own.map(({ position, section, part, label, unit, cells }) => ({
        ...(open.has(position) && { id: position }),
        ...{ under: [part, section].filter(Boolean).join(' › ') || undefined, label, unit },
        figures: cells.flatMap((cell) => (cell.period_end === periodEnd ? `${cell.basis}: ${cell.printed}` : [])),
      })),
    }));
}

/** `open` are the positions of the rows that may be named. `best` is undefined if the model gave no answer. */
export function askForRows(
  services: Services,
  runId: string,
  { report }: Extraction,
  { rows, open, metrics }: { rows: PrintedRow[]; open: Set<number>; metrics: Metric[] },
) {
  const question = {
    name: 'row_names',
    instructions: INSTRUCTIONS,
    schema: z.object({
      names: z.array(z.object({ row: z.number().int(), metric: z.enum(metrics.map(({ key }) => key)) })),
    }),
    data: {
      metrics: metrics.map(({ key, name, definition, kind, unit }) => ({
        ...{ key, kind, unit },
        names: [name.sv, name.en],
        definition: definition.en,
      })),
      tables: tablesOf(rows, open, endDate(report.period!.end)),
    },
  };
  const account = { runId, reportId: report.id, tier: 'naming' };
  return withModelRetries(services, {
    attempt: async (...retry) => (await askModel(services, account, question, retry)).answer?.names ?? [],
  });
}
