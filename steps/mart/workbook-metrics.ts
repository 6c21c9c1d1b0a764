// Periods across and metrics down, with each company's margins and growth as formulas over its rows.
import { addressOf, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import { type Cell, type Figure, noteOn } from '../../domain/figures/cell.js';
import { groupBy, unique } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { figureCell, figuresIn, FORMATS, shownValue, unitOf } from './workbook-cells.js';
import type { LinkTo } from './workbook-statements.js';

const INCOME = 'rental_income';
const MARGINS = ['net_operating_income', 'income_from_property_management'];
const GROWTH = [INCOME, ...MARGINS, 'ifpm_per_share', 'epra_nrv_per_share', 'property_value'];
const LABEL_COLUMNS = 3;

/** A figure and where it stands. */
interface Placed {
  figure: Figure;
  address: string;
}

type Find = (metric: string, end: string | undefined) => Placed | undefined;

const ratio = (formula: string, value: number, ...inputs: Figure[]): WorkbookCell => ({
  formula,
  value,
  format: `${inputs.some(({ flags }) => flags.length) ? '[Red]' : ''}${FORMATS.percent}`,
});

function marginCell(part: Placed | undefined, income: Placed | undefined): WorkbookCell {
  if (!part || !income?.figure.value) return null;
  const [own, whole] = [part.figure, income.figure];
  if (own.currency !== whole.currency || own.months !== whole.months) return null;
  return ratio(`${part.address}/${income.address}`, own.value / whole.value, own, whole);
}

/** Last year's cell serves unless the report restates it. Then its own comparative stands in the formula. */
function growthCell(now: Placed | undefined, find: Find, measure: Measure): WorkbookCell {
  const base = now?.figure.change?.base;
  if (!base || base.value <= 0 || now.figure.value < 0 || noteOn(now.figure, 'converted')) return null;
  const before = find(measure.key, base.period_end);
  const divisor = before?.figure.value === base.value ? before.address : shownValue(base.value, measure);
  return ratio(`${now.address}/${divisor}-1`, now.figure.value / base.value - 1, now.figure, base);
}

function formulaRows(company: string, ends: string[], find: Find, measures: Measure[]): WorkbookCell[][] {
  const of = (key: string) => measures.find((measure) => measure.key === key)!;
  const row = (name: string, cellAt: (end: string) => WorkbookCell) => [company, name, '%', ...ends.map(cellAt)];
  return [
    ...MARGINS.map((key) => row(`Margin: ${of(key).name.en}`, (end) => marginCell(find(key, end), find(INCOME, end)))),
    ...GROWTH.map((key) => row(`Growth y/y: ${of(key).name.en}`, (end) => growthCell(find(key, end), find, of(key)))),
  ].filter((cells) => cells.slice(LABEL_COLUMNS).some(Boolean));
}

export function metricSheet(name: string, cells: Cell[], measures: Measure[], linkTo: LinkTo): WorkbookSheet {
  const figures = figuresIn(cells);
  const filled = figures.map(({ period_end }) => period_end).sort();
  const ends = unique(cells.flatMap(({ period_end }) => period_end ?? []))
    .filter((end) => end >= filled[0]! && end <= filled.at(-1)!)
    .sort();
  const rows: WorkbookCell[][] = [['Company', 'Metric', 'Unit', ...ends.map((date) => ({ date }))]];
  const byName = figures.toSorted((a, b) => a.company.localeCompare(b.company, 'sv'));
  for (const own of groupBy(byName, ({ company_id }) => company_id).values()) {
    const { company } = own[0]!;
    const placed = new Map<string, Placed>();
    const byMetric = groupBy(own, ({ metric }) => metric);
    for (const measure of measures)
      // A change of currency starts a new row.
      for (const [unit, series] of groupBy(byMetric.get(measure.key) ?? [], (figure) => unitOf(figure, measure))) {
        const across = ends.map((end, at) => {
          const figure = series.find(({ period_end }) => period_end === end);
          if (figure)
            placed.set(`${measure.key} ${end}`, { figure, address: addressOf(rows.length, LABEL_COLUMNS + at) });
          return figure ? figureCell(figure, measure, linkTo) : null;
        });
        rows.push([company, measure.name.en, unit, ...across]);
      }
    rows.push(...formulaRows(company, ends, (metric, end) => placed.get(`${metric} ${end}`), measures));
  }
  const unitWidth = figures.some((figure) => noteOn(figure, 'converted')) ? 30 : 11;
  return { name, rows, frozen: [1, LABEL_COLUMNS], widths: [24, 54, unitWidth] };
}
