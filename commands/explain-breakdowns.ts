import fs from 'node:fs/promises';
import type { Services } from '../adapters/services.js';
import { formatValue } from '../domain/display/format.js';
import { BREAKDOWN_KINDS, type BreakdownKind } from '../domain/figures/query.js';
import { groupBy } from '../domain/lists.js';
import type { StoredReport } from '../domain/mart/types.js';
import { pagesMentioning } from '../domain/reader/breakdowns/mentions.js';
import type { BreakdownCell } from '../domain/reader/breakdowns/types.js';
import { memberMeasuresOf } from '../steps/figures/breakdowns.js';
import { breakdownCells } from '../steps/persist/breakdowns.js';
import { layoutOf } from '../steps/read/layouts.js';
import { pageImage, tableMarks } from '../steps/review/reports.js';
import { print, printJson, printTable, tell } from './output.js';

interface Options {
  out?: string;
  all?: boolean;
  json?: boolean;
}

/** The kinds that a typed word means: one by its name, or all by "breakdowns". */
export const kindsNamed = (typed: string): BreakdownKind[] =>
  BREAKDOWN_KINDS.filter((kind) => [kind, `${kind}s`, 'breakdown', 'breakdowns'].includes(typed));

function proofOf({ proof, tied_to, total_value }: BreakdownCell): string {
  const tie = tied_to ? `, which is tied to the group's ${tied_to}` : '';
  if (proof === 'arithmetic')
    return `The members add up to ${total_value === null ? `the group's ${tied_to}` : `the total${tie}`}.`;
  return total_value === null
    ? 'No total proves these.'
    : `These do not add up by nature, but they fit the total${tie}.`;
}

/** One metric of one period: its members, their total, and what proves them. */
function printMembers(services: Services, cells: BreakdownCell[]): void {
  const { breakdown, split, metric, period_end, basis, page, label, currency, total_label, total_value } = cells[0]!;
  const unit = memberMeasuresOf(services).find(({ key }) => key === metric)?.unit ?? 'count';
  const shown = (value: number) => formatValue(value, unit, currency);
  const name = breakdown === 'segment' ? `${breakdown}, split ${split}` : breakdown;
  print(`\n${name}: ${metric}, ${period_end}, ${basis}  ·  page ${page}, "${label}"`);
  const isLadder = cells.some(({ from_date }) => from_date);
  const members = cells.map(({ member, printed, value, from_date, to_date }) => ({
    ...{ member, printed, value: shown(value) },
    ...(isLadder ? { from: from_date, to: to_date } : {}),
  }));
  const total = total_value === null ? [] : [{ member: `= ${total_label}`, printed: '', value: shown(total_value) }];
  printTable([...members, ...total]);
  print(proofOf(cells[0]!));
}

/** Prints a report's breakdowns of some kinds, and what is known of those that it lacks. */
export async function printBreakdowns(
  services: Services,
  report: StoredReport,
  kinds: BreakdownKind[],
  { all, json }: Options,
): Promise<BreakdownCell[]> {
  const stored = await breakdownCells(await services.db(), report.id, all ? undefined : report.period_end);
  const cells = stored.filter(({ breakdown }) => kinds.includes(breakdown));
  const tables = groupBy(cells, (cell) =>
    [cell.breakdown, cell.split, cell.metric, cell.period_end, cell.basis].join(),
  );
  if (json) for (const cell of cells) printJson(cell);
  else for (const own of tables.values()) printMembers(services, own);

  for (const kind of kinds.filter((own) => !cells.some(({ breakdown }) => breakdown === own))) {
    const pages = pagesMentioning(kind, await layoutOf(services, report.id)).sort((a, b) => a - b);
    tell(
      pages.length
        ? `No ${kind} table could be proved, though page ${pages.join(', ')} has such a title. It may be a chart, or its sum may fail.`
        : `The report shows no ${kind} table.`,
    );
  }
  return cells;
}

/** Prints the breakdowns, and draws the first page that has one. */
export async function explainBreakdowns(
  services: Services,
  report: StoredReport,
  kinds: BreakdownKind[],
  options: Options,
): Promise<void> {
  const cells = await printBreakdowns(services, report, kinds, options);
  const [first] = cells;
  if (!first) return;
  const marks = cells
    .filter(({ page }) => page === first.page)
    .flatMap(({ box, total_box }) => [
      { box, style: 'chosen' as const },
      ...(total_box ? [{ box: total_box, style: 'candidate' as const }] : []),
    ]);
  const once = [...new Map(marks.map((mark) => [mark.box.join(), mark])).values()];
  const file = options.out ?? `${report.id.slice(0, 8)}-${first.breakdown}-p${first.page}.png`;
  const outlines = await tableMarks(services, report.id, first.page);
  await fs.writeFile(file, await pageImage(services, report.id, first.page, [...outlines, ...once]));
  tell(`Wrote ${file}: page ${first.page}, with tables in blue, members in yellow and their totals in violet.`);
}
