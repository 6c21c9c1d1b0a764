// A sheet of one kind of breakdown, with periods across. A member keeps its row when its name drifts.
import type { WorkbookCell, WorkbookSheet } from '../../adapters/workbook.js';
import { unitLabel } from '../../domain/display/format.js';
import { BREAKDOWN_NAMES, type BreakdownTable, type Member } from '../../domain/figures/breakdown.js';
import type { BreakdownKind } from '../../domain/figures/query.js';
import { groupBy } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { figureCell } from './workbook-cells.js';
import { Shelf } from './workbook-shelf.js';
import type { LinkTo } from './workbook-statements.js';

interface Series {
  labels: WorkbookCell[];
  byEnd: Record<string, WorkbookCell>;
}

const pageOf = ({ company_id, source }: Member) => ({
  id: company_id,
  page: [source!.report_id, source!.page, ...source!.box].join(),
});

/** One member's figures, the latest first. */
function seriesOf(members: Member[], measures: Measure[], linkTo: LinkTo): Series {
  const { company, metric, member, basis, currency, split } = members[0]!;
  const measure = measures.find(({ key }) => key === metric)!;
  const unit = [unitLabel(measure.unit, currency), basis !== 'instant' && basis].filter(Boolean).join(', ');
  const byEnd: Series['byEnd'] = {};
  for (const own of members) byEnd[own.period_end] ??= figureCell(own, measure, (place) => linkTo(place, pageOf(own)));
  return { labels: [company, measure.name.en, member, unit, { value: split, format: '0' }], byEnd };
}

/** It is given the companies' tables, one company at a time. */
export class MemberSheet {
  private readonly shelf = new Shelf<Series>();
  private readonly ends = new Set<string>();

  constructor(
    private readonly kind: BreakdownKind,
    private readonly measures: Measure[],
    private readonly linkTo: LinkTo,
  ) {}

  add(companyId: string, tables: BreakdownTable[]): void {
    const members = tables.filter(({ breakdown }) => breakdown === this.kind).flatMap((table) => table.members);
    for (const { period_end } of members) this.ends.add(period_end);
    const latestFirst = members.toSorted((a, b) => b.period_end.localeCompare(a.period_end));
    const blocks = groupBy(latestFirst, (own) => [own.metric, own.basis, own.currency, own.split].join());
    const series = [...blocks]
      .sort(([a], [b]) => a.localeCompare(b))
      .flatMap(([, block]) => [...groupBy(block, ({ member_key }) => member_key).values()])
      .map((own) => seriesOf(own, this.measures, this.linkTo));
    this.shelf.put(companyId, series);
  }

  /** There is none if no company has members. */
  sheet(): WorkbookSheet | undefined {
    const ends = [...this.ends].sort();
    if (ends.length === 0) return undefined;
    return {
      name: BREAKDOWN_NAMES[this.kind].en,
      rows: [['Company', 'Metric', 'Member', 'Unit', 'Split', ...ends.map((date) => ({ date }))]],
      more: this.rows(ends),
      frozen: [1, 3],
      widths: [24, 34, 30, 15, 6],
    };
  }

  private async *rows(ends: string[]): AsyncGenerator<WorkbookCell[][]> {
    for await (const series of this.shelf.take())
      yield series.map(({ labels, byEnd }) => [...labels, ...ends.map((end) => byEnd[end] ?? null)]);
  }
}
