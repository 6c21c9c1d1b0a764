// Companies down and their latest valuation and key figures across, as in Peers.
import { addressOf, type WorkbookCell, type WorkbookSheet } from '../../adapters/workbook.js';
import { notesText } from '../../domain/ask/wording.js';
import { unitLabel } from '../../domain/display/format.js';
import { type Figure, type Figures, isFigure, noteOn, withCaveatsAlone } from '../../domain/figures/cell.js';
import { unique } from '../../domain/lists.js';
import type { Measure } from '../../domain/mart/measures.js';
import { quarterLabel } from '../../domain/periods.js';
import { figureCell, FORMATS, shownValue, withMarks } from './workbook-cells.js';
import type { LinkTo } from './workbook-statements.js';

const SHOWN = [
  ...['share_price', 'market_cap', 'enterprise_value', 'nrv_discount_pct', 'price_to_ifpm', 'price_to_earnings'],
  ...['implied_yield_pct', 'dividend_yield_pct', 'property_value', 'rental_income', 'surplus_ratio', 'occupancy_rate'],
  ...['ltv', 'interest_coverage', 'net_debt_to_ebitda', 'average_interest_rate', 'debt_maturity', 'liquidity_cover'],
  ...[
    'net_debt_to_property_value_pct',
    'ltv_with_hybrids_pct',
    'comparable_interest_coverage',
    'comparable_net_debt_to_ebitda',
  ],
  ...['noi_yield_pct', 'return_on_equity_pct'],
];
const HEAD = ['Company', 'Report', 'Price date', 'Note'];
const HEAD_ROWS = 2;

/** Amounts may differ in currency from row to row, so each shows its own. */
function formatOf({ unit }: Measure, currency: string | null): string {
  return unit.startsWith('money') && currency ? `${FORMATS[unit]} "${unitLabel(unit, currency)}"` : FORMATS[unit];
}

/** `found` is a peer table on rolling twelve months. A median's formula names just the cells that may enter it. */
export function comparablesSheet(found: Figures, measures: Measure[], linkTo: LinkTo): WorkbookSheet {
  const { companies, summaries } = found;
  const figures = found.cells.filter(isFigure);
  const shown = SHOWN.flatMap((key) => measures.find((measure) => measure.key === key) ?? []);
  const figureOf = (id: string, { key }: Measure): Figure | undefined =>
    figures.find(({ company_id, metric }) => company_id === id && metric === key);

  const rows = companies.map(({ company_id, company, latest, is_stale }): WorkbookCell[] => {
    const own = shown.map((measure) => figureOf(company_id, measure));
    const day = own.find((figure) => figure?.price_date)?.price_date;
    const otherSpans = shown.filter((_, at) => own[at] && noteOn(own[at], 'other_span')).map(({ name }) => name.en);
    const caveats = own.flatMap((figure, at) =>
      (figure ? notesText(withCaveatsAlone(figure), shown[at]!, 'en') : []).map(
        (text) => `${shown[at]!.name.en}: ${text}`,
      ),
    );
    const notes = [
      is_stale && (own.some((figure) => figure?.is_in_median) ? 'Stale' : 'Stale: in no median'),
      found.left_out.some((one) => one.company_id === company_id && one.because === 'not_property') &&
        'Not a property company: in no median',
      ...shown
        .filter((_, at) => own[at]?.flags.length)
        .map(({ name }) => `${name.en} is flagged, and not in its median`),
      ...otherSpans.map((name) => `${name} is of a shorter span`),
      ...caveats,
    ];
    const cells = own.map((figure, at) => {
      if (!figure) return null;
      const format = `${figure.flags.length ? '[Red]' : ''}${formatOf(shown[at]!, figure.currency)}`;
      return { ...figureCell(figure, shown[at]!, linkTo), format };
    });
    return [
      company,
      latest && quarterLabel(latest),
      day ? { date: day } : null,
      unique(notes.filter(Boolean)).join('; '),
      ...cells,
    ];
  });
  const medians = shown.map((measure, column): WorkbookCell => {
    const summary = summaries.find(({ metric }) => metric === measure.key);
    if (!summary || measure.key === 'share_price') return null;
    const counted = companies.flatMap(({ company_id }, row) =>
      figureOf(company_id, measure)?.is_in_median ? addressOf(HEAD_ROWS + row, HEAD.length + column) : [],
    );
    const format = withMarks(formatOf(measure, summary.currency), summary.marks);
    return { formula: `MEDIAN(${counted.join()})`, value: shownValue(summary.median, measure), format };
  });
  const blank = HEAD.slice(1).map(() => null);
  return {
    name: 'Comparables',
    rows: [
      [...HEAD, ...shown.map(({ name }) => name.en)],
      [null, ...blank, ...shown.map(({ kind }) => (kind === 'flow' ? 'Rolling 12 months' : null))],
      ...rows,
      ['Median', ...blank, ...medians],
    ],
    frozen: [HEAD_ROWS, 1],
    widths: [28, 9, 12, 20, ...shown.map(({ name }) => Math.max(18, name.en.length))],
  };
}
