// Periods across and metrics down, with each company's margins and growth as formulas over its rows.
import { addressOf, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import { type Cell, type Figure, noteOn } from '../../domain/figures/cell.js';
import { groupBy } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { figureCell, figuresIn, FORMATS, shownValue, unitOf } from './workbook-cells.js';
import { Shelf } from './workbook-shelf.js';
import type { LinkTo } from './workbook-statements.js';

const INCOME = 'rental_income';
const MARGINS = ['net_operating_income', 'income_from_property_management'];
const GROWTH = [INCOME, ...MARGINS, 'ifpm_per_share', 'epra_nrv_per_share', 'property_value'];
const LABEL_COLUMNS = 3;

type Amount = Pick<Figure, 'period_end' | 'value' | 'flags'>;

/** A figure's cell, and as much of the figure as the formulas need. */
interface Entry extends Amount, Pick<Figure, 'company' | 'metric' | 'currency' | 'months'> {
  cell: WorkbookCell;
  unit: string | null;
  isConverted: boolean;
  /** What its yearly change is from. */
  base: Amount | undefined;
}

type Placed = Entry & { address: string };
type Find = (metric: string, end: string | undefined) => Placed | undefined;

function entryOf(figure: Figure, measure: Measure, linkTo: LinkTo): Entry {
  const { company, metric, period_end, value, flags, currency, months } = figure;
  const base = figure.change?.base;
  return {
    company,
    metric,
    period_end,
    value,
    flags,
    currency,
    months,
    cell: figureCell(figure, measure, linkTo),
    unit: unitOf(figure, measure),
    isConverted: Boolean(noteOn(figure, 'converted')),
    base: base && { period_end: base.period_end, value: base.value, flags: base.flags },
  };
}

const ratio = (formula: string, value: number, ...inputs: Amount[]): WorkbookCell => ({
  formula,
  value,
  format: `${inputs.some(({ flags }) => flags.length) ? '[Red]' : ''}${FORMATS.percent}`,
});

function marginCell(part: Placed | undefined, income: Placed | undefined): WorkbookCell {
  if (!part || !income?.value) return null;
  if (part.currency !== income.currency || part.months !== income.months) return null;
  return ratio(`${part.address}/${income.address}`, part.value / income.value, part, income);
}

/** Last year's cell serves unless the report restates it. Then its own comparative stands in the formula. */
function growthCell(now: Placed | undefined, find: Find, measure: Measure): WorkbookCell {
  const base = now?.base;
  if (!base || base.value <= 0 || now.value < 0 || now.isConverted) return null;
  const before = find(measure.key, base.period_end);
  const divisor = before?.value === base.value ? before.address : shownValue(base.value, measure);
  return ratio(`${now.address}/${divisor}-1`, now.value / base.value - 1, now, base);
}

function formulaRows(company: string, ends: string[], find: Find, measures: Measure[]): WorkbookCell[][] {
  const of = (key: string) => measures.find((measure) => measure.key === key)!;
  const row = (name: string, cellAt: (end: string) => WorkbookCell) => [company, name, '%', ...ends.map(cellAt)];
  return [
    ...MARGINS.map((key) => row(`Margin: ${of(key).name.en}`, (end) => marginCell(find(key, end), find(INCOME, end)))),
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
  private readonly filledEnds = new Set<string>();
  private hasConverted = false;

  constructor(
    private readonly name: string,
    private readonly measures: Measure[],
    private readonly linkTo: LinkTo,
  ) {}

  add(company: string, cells: Cell[]): void {
    const measures = new Map(this.measures.map((measure) => [measure.key, measure]));
    const entries = figuresIn(cells).map((figure) => entryOf(figure, measures.get(figure.metric)!, this.linkTo));
    for (const { period_end } of cells) if (period_end) this.ends.add(period_end);
    for (const { period_end } of entries) this.filledEnds.add(period_end);
    this.hasConverted ||= entries.some(({ isConverted }) => isConverted);
    this.shelf.put(company, entries);
  }

  sheet(): WorkbookSheet {
    const filled = [...this.filledEnds].sort();
    const ends = [...this.ends].filter((end) => end >= filled[0]! && end <= filled.at(-1)!).sort();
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
