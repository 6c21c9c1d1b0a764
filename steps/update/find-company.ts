// Tells whose a workbook is by its numbers.
import { UsageError } from '../../domain/errors.js';
import { unique } from '../../domain/lists.js';
import { endDate, monthOfDate } from '../../domain/periods.js';
import { blocksOf } from '../../domain/update/headers.js';
import { sureFitsOf } from '../../domain/update/link.js';
import { typedRowsOf } from '../../domain/update/model-rows.js';
import type { Grid } from '../../domain/update/workbook.js';
import { sectorOf } from '../figures/sector.js';
import type { Mart } from '../mart/open.js';
import { metricSourcesAt } from './sources.js';

const [PERIODS_TRIED, FEWEST_ROWS] = [8, 2];

/** The company whose metrics explain over twice as many rows as any other's. */
export async function companyOfWorkbook(mart: Mart, grids: Grid[]): Promise<string> {
  const { periods } = await sectorOf(mart);
  const newest = Math.max(...[...periods.values()].map((own) => monthOfDate(own.at(-1)!.period_end)));
  const ends = unique(grids.flatMap(blocksOf).flatMap(({ columns }) => columns.map(({ end }) => end)))
    .filter((end) => end <= newest)
    .sort((a, b) => a - b);
  const byCompany = await metricSourcesAt(mart, ends.slice(-2 * PERIODS_TRIED).map(endDate));
  const rows = grids.flatMap(typedRowsOf);
  const scored = [...byCompany].map(([id, sources]) => {
    // The workbook's cells for the company's latest report are still forecasts.
    const latest = monthOfDate(periods.get(id)?.at(-1)?.period_end ?? endDate(newest));
    const histories = rows.map((typed) => typed.filter(({ end }) => end < latest).slice(-PERIODS_TRIED));
    return { id, count: histories.filter((history) => sureFitsOf(history, sources).length).length };
  });
  const [best, next] = scored.sort((a, b) => b.count - a.count);
  if (best && best.count >= FEWEST_ROWS && best.count > 2 * (next?.count ?? 0)) return best.id;
  throw new UsageError(
    "The workbook's numbers do not tell which of the loaded companies it is for. Name the company.",
    { code: 'whose_workbook', params: {} },
  );
}
