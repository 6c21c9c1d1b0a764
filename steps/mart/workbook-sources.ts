// Every figure once, as it is printed.
import type { WorkbookCell, WorkbookSheet } from '../../adapters/workbook.js';
import { notesText } from '../../domain/ask/wording.js';
import { fileName } from '../../domain/display/format.js';
import { type Cell, type Figure, noteOn } from '../../domain/figures/cell.js';
import type { Measure } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { figureCell, figuresIn } from './workbook-cells.js';
import { Shelf } from './workbook-shelf.js';
import type { LinkTo } from './workbook-statements.js';

const COLUMN_WIDTHS = {
  ...{ Company: 24, Metric: 48, Period: 9, Basis: 9, Value: 14, Origin: 12, Report: 34, Page: 6 },
  ...{ Label: 44, Printed: 12, Proof: 11, Flags: 50, 'Price date': 12, Notes: 50 },
};
const inSwedishOrder = new Intl.Collator('sv');

function rowOf(figure: Figure, measure: Measure, linkTo: LinkTo): WorkbookCell[] {
  const { source, price_date, notes } = figure;
  const asPrinted = { ...figure, notes: notes.filter(({ code }) => code !== 'split_adjusted' && code !== 'converted') };
  const printedValue = noteOn(figure, 'split_adjusted')?.as_printed ?? noteOn(figure, 'converted')?.amount;
  return [
    ...[figure.company, measure.name.en, quarterLabel(figure.period_end), figure.basis],
    figureCell(figure, measure, linkTo, printedValue),
    figure.origin,
    source && fileName(source.report),
    source && { value: source.page, format: '0' },
    ...[source?.label ?? null, source?.printed ?? null, figure.proof, figure.flags.join('; ')],
    price_date ? { date: price_date } : null,
    notesText(asPrinted, measure, 'en').join('; '),
  ];
}

/** It is given the companies' cells of all spans, one company at a time. */
export class SourceSheet {
  private readonly shelf = new Shelf<WorkbookCell[]>();

  constructor(
    private readonly measures: Measure[],
    private readonly linkTo: LinkTo,
  ) {}

  add(company: string, cells: Cell[]): void {
    const measures = new Map(this.measures.map((measure) => [measure.key, measure]));
    const bySlot = new Map<string, Figure>();
    for (const figure of figuresIn(cells)) {
      const slot = [figure.period_end, figure.metric, figure.basis].join();
      if (!bySlot.has(slot)) bySlot.set(slot, figure);
    }
    const rows = [...bySlot]
      .sort(([a], [b]) => inSwedishOrder.compare(a, b))
      .map(([, figure]) => rowOf(figure, measures.get(figure.metric)!, this.linkTo));
    this.shelf.put(company, rows);
  }

  sheet(): WorkbookSheet {
    const [head, widths] = [Object.keys(COLUMN_WIDTHS), Object.values(COLUMN_WIDTHS)];
    return { name: 'Sources', rows: [head], more: this.shelf.take(), frozen: [1, 2], widths };
  }
}
