// The tables of a made-up report, as data for the typesetter. `printed` collects what they print for the report's own period.
import { FLOWS } from './accounts.mjs';
import { HEADER_FORMS, isoDate, monthName, WORDING, yearOf } from './wording.mjs';

/** The part of a fictional company's loans that is secured. */
export const SECURED_SHARE = 0.6;

export const KEY_FIGURES = {
  property: [
    'property_value',
    'lettable_area',
    'number_of_properties',
    'rental_value',
    'occupancy_rate',
    'surplus_ratio',
    'property_yield',
    'valuation_yield',
    'lease_duration',
    'net_letting',
  ],
  financial: [
    'ltv',
    'equity_ratio',
    'interest_coverage',
    'average_interest_rate',
    'debt_maturity',
    'fixed_interest_period',
    'net_debt_to_ebitda',
    'epra_nrv',
  ],
  share: [
    'ifpm_per_share',
    'earnings_per_share',
    'equity_per_share',
    'epra_nrv_per_share',
    'epra_nta_per_share',
    'epra_ndv_per_share',
  ],
};

export class Tables {
  printed = new Set();

  constructor(style, accounts, end, intoYear) {
    Object.assign(this, { style, accounts, end, intoYear });
  }

  say = (sv, en) => (this.style.language === 'sv' ? sv : en);

  number(value, decimals) {
    const { thousands, decimal, minus } = this.style;
    const [whole, part] = Math.abs(value).toFixed(decimals).split('.');
    const digits = whole.replace(/\B(?=(\d{3})+$)/g, thousands) + (part ? decimal + part : '');
    return value < 0 && /[1-9]/.test(digits) ? minus + digits : digits;
  }

  money = (amount) => this.number(amount / this.style.scale, this.style.moneyDecimals);

  cell(key, value) {
    const { unitsInCells, areaInThousands } = this.style;
    const { kind } = WORDING[key];
    if (kind === 'money') return this.money(value);
    if (kind === 'area') return this.number(areaInThousands ? value / 1000 : value, 0);
    const suffix = unitsInCells ? ({ percent: '%', multiple: 'x' }[kind] ?? '') : '';
    return this.number(value, { perShare: 2, count: 0, shares: 0 }[kind] ?? 1) + suffix;
  }

  name(key) {
    const names = WORDING[key][this.style.language];
    return names[(this.style.wording + key.length) % names.length];
  }

  label(key, { withMoney = false, underPerShare = false } = {}) {
    const { moneyUnit, currencyWord, unitsInCells, areaInThousands, brackets } = this.style;
    const { kind } = WORDING[key];
    if (kind === 'perShare')
      return underPerShare
        ? this.name(key)
        : `${this.name(key)} ${this.say('per aktie', 'per share')}, ${currencyWord}`;
    const unit = {
      money: withMoney && moneyUnit,
      percent: !unitsInCells && '%',
      multiple: !unitsInCells && this.say('ggr', 'times'),
      years: this.say('år', 'years'),
      area: areaInThousands ? this.say('tkvm', 'thousand sq.m.') : this.say('kvm', 'sq.m.'),
    }[kind];
    return unit ? `${this.name(key)}${brackets ? ` (${unit})` : `, ${unit}`}` : this.name(key);
  }

  /** Quarter and year to date for two years, in the style's order, then perhaps a rolling and a full year. */
  get flowColumns() {
    const { end, intoYear, style } = this;
    const lengths = [...new Set(style.yearFirst ? [intoYear, 3] : [3, intoYear])];
    const ends = style.oldestFirst ? [end - 12, end] : [end, end - 12];
    const columns = style.groupedByYear
      ? ends.flatMap((own) => lengths.map((months) => ({ end: own, months })))
      : lengths.flatMap((months) => ends.map((own) => ({ end: own, months })));
    if (intoYear === 12) return columns;
    return [
      ...columns,
      ...(style.rolling ? [{ end, months: 12 }] : []),
      ...(style.fullYear ? [{ end: end - intoYear, months: 12 }] : []),
    ];
  }

  headers = (columns) => columns.map((column) => HEADER_FORMS[this.style.headerForm](column, this.style.language));

  row(key, columns, label = this.label(key), accounts = this.accounts) {
    const isFlow = FLOWS.includes(key);
    const cells = columns.map(({ end, months }) => {
      if (!isFlow && this.style.blankBalances && months === 3 && this.intoYear > 3 && columns.length < 7) return '';
      if (end === this.end && accounts === this.accounts) {
        const bases = isFlow ? [months === 3 && 'quarter', months === this.intoYear && 'ytd'] : ['instant'];
        for (const basis of bases.filter(Boolean)) this.printed.add(`${key} ${basis}`);
      }
      return this.cell(key, accounts(end, months)[key]);
    });
    return { label, cells };
  }

  frame(title, columns, rows, headers = this.headers(columns)) {
    const { moneyUnit, table } = this.style;
    return { ...table, title, corner: moneyUnit, headers, rows };
  }

  /** Adds the style's column of note numbers or of changes in percent. */
  decorated(table) {
    const { noteColumn, changeColumn } = this.style;
    const lastLine = (text) => [...Array(table.headers[0].length - 1).fill(''), text];
    const insert = (list, at, value) => list.toSpliced(at, 0, value);
    const [at, header, cellOf] = noteColumn
      ? [0, this.say('Not', 'Note'), (index) => (index % 2 ? '' : `${index + 2}`)]
      : [2, this.say('Förändr. %', 'Change %'), (index) => `${index * 3 + 2}`];
    if (!noteColumn && !changeColumn) return table;
    const rows = table.rows.map((row, index) => ({ ...row, cells: row.cells && insert(row.cells, at, cellOf(index)) }));
    return { ...table, rows, headers: insert(table.headers, at, lastLine(header)) };
  }

  income(title = this.say('Koncernens resultaträkning', 'Consolidated income statement'), accounts = this.accounts) {
    const columns = this.flowColumns;
    const row = (key, label) => this.row(key, columns, label, accounts);
    const other = (label, amountOf) => ({
      label,
      cells: columns.map(({ end, months }) => this.money(amountOf(accounts(end, months)))),
    });
    const change = this.style.subHeadings
      ? [
          { label: this.say('Värdeförändringar', 'Changes in value') },
          row('property_value_change', this.say('Fastigheter', 'Properties')),
        ]
      : [row('property_value_change')];
    const rows = [
      row('rental_income'),
      other(this.say('Fastighetskostnader', 'Property costs'), (own) => own.net_operating_income - own.rental_income),
      { ...row('net_operating_income'), bold: true },
      other(
        this.say('Central administration', 'Central administration'),
        (own) => own.income_from_property_management + own.interest - own.net_operating_income,
      ),
      other(this.say('Finansnetto', 'Net financial items'), (own) => -own.interest),
      { ...row('income_from_property_management'), bold: true, mark: this.style.mark },
      ...change,
      other(
        this.say('Resultat före skatt', 'Profit before tax'),
        (own) => own.income_from_property_management + own.property_value_change,
      ),
      other(
        this.say('Uppskjuten skatt', 'Deferred tax'),
        (own) => own.net_profit - own.income_from_property_management - own.property_value_change,
      ),
      { ...row('net_profit'), bold: true },
    ];
    return this.decorated(this.frame(title, columns, rows));
  }

  balance(title = this.say('Koncernens balansräkning', 'Consolidated balance sheet'), accounts = this.accounts) {
    const columns = [...new Set([this.end, this.end - 12, this.end - this.intoYear])].map((end) => ({ end }));
    const row = (key, label) => this.row(key, columns, label, accounts);
    const other = (label, amountOf) => ({
      label,
      cells: columns.map(({ end }) => this.money(amountOf(accounts(end)))),
    });
    const rows = [
      { label: this.say('Tillgångar', 'Assets') },
      row('property_value', this.say('Förvaltningsfastigheter', 'Investment properties')),
      other(this.say('Övriga tillgångar', 'Other assets'), (own) => own.total_assets - own.property_value - own.cash),
      row('cash'),
      { ...row('total_assets'), bold: true },
      { label: this.say('Eget kapital och skulder', 'Equity and liabilities') },
      ...['total_equity', 'deferred_tax_liability', 'interest_bearing_debt', 'net_derivatives'].map((key) => row(key)),
      other(
        this.say('Övriga skulder', 'Other liabilities'),
        (own) =>
          own.total_assets -
          own.total_equity -
          own.deferred_tax_liability -
          own.interest_bearing_debt -
          own.net_derivatives,
      ),
      {
        ...other(this.say('Summa eget kapital och skulder', 'Total equity and liabilities'), (own) => own.total_assets),
        bold: true,
      },
    ];
    const dated = ({ end }) =>
      this.style.isoDates
        ? [isoDate(end)]
        : [`${isoDate(end).slice(8)} ${monthName(end, this.style.language).slice(0, 3)}`, `${yearOf(end)}`];
    return this.frame(title, columns, rows, columns.map(dated));
  }

  keyFigures(title = this.say('Nyckeltal', 'Key figures'), columns = this.flowColumns, groups = KEY_FIGURES) {
    const { subHeadings, currencyWord, mark } = this.style;
    const rowsOf = (keys, options) =>
      keys.map((key) => this.row(key, columns, this.label(key, { withMoney: true, ...options })));
    const heading = (sv, en) => (subHeadings ? [{ label: this.say(sv, en) }] : []);
    const [ltv, ...financial] = rowsOf(groups.financial);
    const variant = (label, key, factor) => ({
      label,
      cells: columns.map(({ end, months }) => this.cell(key, this.accounts(end, months)[key] * factor)),
    });
    const rows = [
      ...heading('Fastighetsrelaterade', 'Property-related'),
      ...rowsOf(groups.property),
      ...heading('Finansiella', 'Financial'),
      { ...ltv, mark },
      variant(this.say('Säkerställd belåningsgrad, %', 'Secured loan-to-value ratio, %'), 'ltv', SECURED_SHARE),
      variant(this.say('Justerad soliditet, %', 'Adjusted equity ratio, %'), 'equity_ratio', 1.15),
      ...financial,
      ...rowsOf(['shares_outstanding']),
      ...heading(`Data per aktie, ${currencyWord}`, `Per share, ${currencyWord}`),
      ...rowsOf(groups.share, { underPerShare: subHeadings }),
    ];
    return { ...this.frame(title, columns, rows), corner: '' };
  }
}
