// One sheet's XML, a row at a time.
import { addressOf } from '../../domain/cell-address.js';
import { DECLARATION, escaped, NAMESPACES, Numbering, relationsXml } from './xml.js';

interface NumberCell {
  value: number;
  format: string;
  formula?: string;
  link?: string;
  tip?: string;
}

export type WorkbookCell = string | null | { date: string } | NumberCell;

export interface SheetLayout {
  /** How many rows and columns stay in view. */
  frozen?: [rows: number, columns: number];
  widths: number[];
  /** The first row has Excel's filter buttons. */
  hasFilter?: boolean;
}

const [DAY_MS, UNIX_EPOCH] = [86_400_000, 25_569];
const [NUMBER_WIDTH, CELL_PADDING] = [14, 0.83];
// Excel's limits.
const [MAX_CELL, MAX_TIP, MAX_FORMULA_TEXT, MAX_LINKS] = [32_767, 255, 255, 65_530];

export class Worksheet {
  rowCount = 0;
  private readonly links: string[] = [];
  private readonly targets = new Numbering();

  /** `formats` numbers the whole workbook's number formats. */
  constructor(
    private readonly layout: SheetLayout,
    private readonly columnCount: number,
    private readonly formats: Numbering,
  ) {}

  start(): string {
    const { frozen, widths } = this.layout;
    const pane = frozen
      ? `<pane xSplit="${frozen[1]}" ySplit="${frozen[0]}" topLeftCell="${addressOf(...frozen)}" activePane="bottomRight" state="frozen"/>`
      : '';
    const columns = Array.from({ length: this.columnCount }, (_, at) => {
      const width = (widths[at] ?? NUMBER_WIDTH) + CELL_PADDING;
      return `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`;
    });
    const view = `<sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>`;
    return `${DECLARATION}<worksheet ${NAMESPACES}>${view}${columns.length ? `<cols>${columns.join('')}</cols>` : ''}<sheetData>`;
  }

  row(cells: WorkbookCell[]): string {
    const row = this.rowCount++;
    return `<row r="${row + 1}">${cells.map((cell, column) => this.cell(cell, addressOf(row, column))).join('')}</row>`;
  }

  end(): string {
    const filter = this.filterRange ? `<autoFilter ref="${this.filterRange}"/>` : '';
    const links = this.links.length ? `<hyperlinks>${this.links.join('')}</hyperlinks>` : '';
    return `</sheetData>${filter}${links}</worksheet>`;
  }

  get filterRange(): string | undefined {
    if (!this.layout.hasFilter || this.columnCount === 0) return undefined;
    return `A1:${addressOf(this.rowCount - 1, this.columnCount - 1)}`;
  }

  relations(): string {
    return relationsXml(this.targets.texts.map((target) => ['hyperlink', target]));
  }

  private cell(cell: WorkbookCell, address: string): string {
    if (cell === null) return '';
    if (typeof cell === 'string')
      return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell.slice(0, MAX_CELL))}</t></is></c>`;
    if ('date' in cell)
      return this.cell({ value: Date.parse(cell.date) / DAY_MS + UNIX_EPOCH, format: 'yyyy-mm-dd' }, address);
    if (!Number.isFinite(cell.value)) return `<c r="${address}" t="e"><v>#NUM!</v></c>`;
    const formula = this.link(cell, address);
    const content = `${formula ? `<f>${escaped(formula)}</f>` : ''}<v>${cell.value}</v>`;
    return `<c r="${address}" s="${this.formats.numberOf(cell.format)}">${content}</c>`;
  }

  /** Notes a cell's link, and gives the cell's formula. Past the limit on links the formula is the link, since Excel does not count those. */
  private link({ value, formula, link, tip }: NumberCell, address: string): string | undefined {
    if (!link) return formula;
    if (this.links.length >= MAX_LINKS)
      return link.length > MAX_FORMULA_TEXT
        ? formula
        : `HYPERLINK("${link.replaceAll('"', '""')}",${formula ?? value})`;
    const [target, ...fragment] = link.split('#');
    const location = fragment.length ? ` location="${escaped(fragment.join('#'))}"` : '';
    const tooltip = tip ? ` tooltip="${escaped(tip.slice(0, MAX_TIP))}"` : '';
    this.links.push(`<hyperlink ref="${address}" r:id="rId${this.targets.numberOf(target!)}"${location}${tooltip}/>`);
    return formula;
  }
}
