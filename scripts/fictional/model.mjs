// An analyst's Excel model of a made-up company: history typed in under the analyst's own labels, estimates, and formulas.
import { utils, write } from '@e965/xlsx';
import { yearOf } from './wording.mjs';

const [MONEY, PERCENT, PER_SHARE] = ['#,##0', '0.0%', '0.00'];
const millions = (amountOf) => ({ typed: (own) => amountOf(own) / 1e6, decimals: 0, format: MONEY });
const fraction = (key) => ({ typed: (own) => own[key] / 100, decimals: 3, format: PERCENT });
const perShare = (key) => ({ typed: (own) => own[key], decimals: 2, format: PER_SHARE });

/** From the sheet's third row. In a formula, # stands for its column. `miss` is an estimate over the outcome. */
const ROWS = [
  { label: 'Rents', ...millions((own) => own.rental_income), miss: 0.985 },
  { label: 'Opex', ...millions((own) => own.rental_income - own.net_operating_income), miss: 1.02 },
  { label: 'NOI', formula: '#3-#4', format: MONEY },
  { label: 'NOI margin', formula: '#5/#3', format: PERCENT },
  {
    label: 'Admin',
    ...millions((own) => own.net_operating_income - own.interest - own.income_from_property_management),
    miss: 0.95,
  },
  { label: 'Net financials', ...millions((own) => own.interest), miss: 1.03 },
  { label: 'IFPM', formula: '#5-#7-#8', format: MONEY },
  { label: 'Revaluations', ...millions((own) => own.property_value_change), miss: 0.6 },
  { label: 'Bottom line', ...millions((own) => own.net_profit), miss: 0.8 },
  { label: 'EPS', ...perShare('earnings_per_share'), miss: 0.8 },
  {},
  { label: 'Portfolio', ...millions((own) => own.property_value), miss: 0.997 },
  { label: 'Gross debt', ...millions((own) => own.interest_bearing_debt), miss: 1.01 },
  { label: 'Debt / portfolio', formula: '#15/#14', format: PERCENT },
  { label: 'Occupancy', ...fraction('occupancy_rate'), miss: 1.005 },
  { label: 'NAVPS', ...perShare('epra_nrv_per_share'), miss: 0.99 },
  {
    label: 'My target price',
    typed: (own) => Math.round((own.epra_nrv_per_share * 0.83) / 5) * 5,
    decimals: 0,
    format: MONEY,
    miss: 1,
  },
];

/** Works out a formula of ours, which is one division or some subtractions. */
function resultOf(formula, valueAt) {
  const [first, ...rest] = formula.match(/\d+/g).map((row) => valueAt(Number(row)));
  return formula.includes('/') ? first / rest[0] : rest.reduce((left, own) => left - own, first);
}

function columnOf(figures, letter, isEstimate) {
  const cells = [];
  for (const { typed, decimals, formula, format: z, miss } of ROWS) {
    if (formula)
      cells.push({ t: 'n', z, f: formula.replaceAll('#', letter), v: resultOf(formula, (row) => cells[row - 3].v) });
    else if (typed) cells.push({ t: 'n', z, v: Number((typed(figures) * (isEstimate ? miss : 1)).toFixed(decimals)) });
    else cells.push(null);
  }
  return cells;
}

/** The workbook's bytes. Its last quarter is the estimated one. */
export function modelOf({ company, accounts }, ends) {
  const columns = ends.map((end, at) => {
    const isEstimate = at === ends.length - 1;
    const heading = `Q${((end % 12) + 1) / 3} ${yearOf(end) % 100}${isEstimate ? 'E' : ''}`;
    return [heading, ...columnOf(accounts(end), utils.encode_col(at + 1), isEstimate)];
  });
  const rows = ['SEKm', ...ROWS.map(({ label }) => label)].map((label, at) => [
    label,
    ...columns.map((own) => own[at]),
  ]);
  const sheet = utils.aoa_to_sheet([[`${company} (fictional)`], ...rows]);
  sheet['!cols'] = [{ wch: 28 }];
  return write(
    { SheetNames: ['Model'], Sheets: { Model: sheet } },
    { type: 'buffer', bookType: 'xlsx', compression: true },
  );
}
