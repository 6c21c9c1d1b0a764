// Periods across and metrics down, with each company's margins and growth as formulas over its rows.
import { addressOf, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import { type Cell, type Figure, type Mark, noteOn } from '../../domain/figures/cell.js';
import { marksOf } from '../../domain/figures/marks.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { figureCell, figuresIn, FORMATS, shownValue, unitOf, withMarks } from './workbook-cells.js';
import { Shelf } from './workbook-shelf.js';
import type { LinkTo } from './workbook-statements.js';

const [MARGIN, SURPLUS, INCOME] = ['surplus_ratio', 'net_operating_income', 'rental_income'];
const GROWTH = [
  INCOME,
  SURPLUS,
  'income_from_property_management',
  'ifpm_per_share',
  'epra_nrv_per_share',
  'property_value',
];
/** The mart's margin has one decimal. */
const MARGIN_ROUNDING = 0.0501;
const LABEL_COLUMNS = 3;

type Amount = Pick<Figure, 'period_end' | 'value'>;

/** A figure's cell, and as much of the figure as the formulas need. */
interface Entry extends Amount, Pick<Figure, 'company' | 'metric'> {
  cell: WorkbookCell;
  unit: string | null;
  isConverted: boolean;
  marks: Mark[];
  /** Its yearly change, where that has a percent. */
  growth: { base: Amount; percent: number; marks?: Mark[] } | undefined;
}

type Placed = Entry & { address: string };
type Find = (metric: string, end: string | undefined) => Placed | undefined;

function entryOf(figure: Figure, measure: Measure, linkTo: LinkTo): Entry {
  const { company, metric, period_end, value, change } = figure;
  return {
    company,
    metric,
    period_end,
    value,
    cell: figureCell(figure, measure, linkTo),
    unit: unitOf(figure, measure),
    isConverted: Boolean(noteOn(figure, 'converted')),
    marks: marksOf([figure]),
    growth:
      change && change.percent !== null
        ? {
            base: { period_end: change.base.period_end, value: change.base.value },
            percent: change.percent,
            marks: change.marks,
          }
        : undefined,
  };
}

const ratio = (formula: string, value: number, marks: Mark[] | undefined): WorkbookCell => ({
  formula,
  value,
  format: withMarks(FORMATS.percent, marks),
});

/** It stands only where it gives the mart's own margin. */
function marginCell(end: string, find: Find): WorkbookCell {
  const [margin, part, income] = [MARGIN, SURPLUS, INCOME].map((key) => find(key, end));
  if (!margin || !part || !income?.value) return null;
  const value = part.value / income.value;
  if (Math.abs(100 * value - margin.value) > MARGIN_ROUNDING) return null;
  return ratio(
    `${part.address}/${income.address}`,
    value,
    unique([margin, part, income].flatMap(({ marks }) => marks)),
  );
}

/**
 * Last year's cell serves unless the report restates it. Then its own comparative stands in the formula. A change is in the
 * report's own currency, so converted cells cannot give it.
 */
function growthCell(now: Placed | undefined, find: Find, measure: Measure): WorkbookCell {
  if (!now?.growth || now.isConverted) return null;
  const { base, percent, marks } = now.growth;
  const before = find(measure.key, base.period_end);
  const divisor = before?.value === base.value ? before.address : shownValue(base.value, measure);
  const formula = base.value > 0 ? `${now.address}/${divisor}-1` : `1-${now.address}/${divisor}`;
  return ratio(formula, percent / 100, marks);
}

function formulaRows(company: string, ends: string[], find: Find, measures: Measure[]): WorkbookCell[][] {
  const of = (key: string) => measures.find((measure) => measure.key === key)!;
  const row = (name: string, cellAt: (end: string) => WorkbookCell) => [company, name, '%', ...ends.map(cellAt)];
  return [
    row(`Margin: ${of(SURPLUS).name.en}`, (end) => marginCell(end, find)),
    ...GROWTH.map((key) => row(`Growth y/y: ${of(key).name.en}`, (end) => growthCell(find(key, end), find, of(key)))),
  ].filter((cells) => cells.slice(LABEL_COLUMNS).some(Boolean));
}

/** One company's rows, of which the first is the sheet's row number `firstRow`, from zero. */
function companyRows(company: string, entries: Entry[], ends: string[], measures: Measure[], firstRow: number) {
  const rows: WorkbookCell[][] = [];
  const placed = new Map<string, Placed>();
  const byMetric = groupBy(entries, ({ metric }) => metric);
  for (const measure of measures)
    // A change of currency starts a new row.
    for (const [unit, series] of groupBy(byMetric.get(measure.key) ?? [], (entry) => entry.unit)) {
      const across = ends.map((end, at) => {
        const entry = series.find(({ period_end }) => period_end === end);
        if (!entry) return null;
        placed.set(`${measure.key} ${end}`, {
          ...entry,
          address: addressOf(firstRow + rows.length, LABEL_COLUMNS + at),
        });
        return entry.cell;
      });
      rows.push([company, measure.name.en, unit, ...across]);
    }
  return [...rows, ...formulaRows(company, ends, (metric, end) => placed.get(`${metric} ${end}`), measures)];
}

/** A sheet of one span. It is given the companies' cells, one company at a time. */
export class MetricSheet {
  private readonly shelf = new Shelf<Entry>();
  private readonly ends = new Set<string>();
  private hasConverted = false;

  constructor(
    private readonly name: string,
    private readonly measures: Measure[],
    private readonly linkTo: LinkTo,
  ) {}

  add(company: string, cells: Cell[]): void {
    const measures = new Map(this.measures.map((measure) => [measure.key, measure]));
    const entries = figuresIn(cells).map((figure) => entryOf(figure, measures.get(figure.metric)!, this.linkTo));
    for (const { period_end } of entries) this.ends.add(period_end);
    this.hasConverted ||= entries.some(({ isConverted }) => isConverted);
    this.shelf.put(company, entries);
  }

  sheet(): WorkbookSheet {
    const ends = [...this.ends].sort();
    return {
      name: this.name,
      rows: [['Company', 'Metric', 'Unit', ...ends.map((date) => ({ date }))]],
      more: this.rows(ends),
      frozen: [1, LABEL_COLUMNS],
      widths: [24, 54, this.hasConverted ? 30 : 11],
    };
  }

  private async *rows(ends: string[]): AsyncGenerator<WorkbookCell[][]> {
    let rowCount = 1;
    for await (const entries of this.shelf.take()) {
      const rows = companyRows(entries[0]!.company, entries, ends, this.measures, rowCount);
      rowCount += rows.length;
      yield rows;
    }
  }
}
