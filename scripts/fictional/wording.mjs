// For each metric: its kind of unit, and ways to word it in Swedish and in English.
const entry = (kind, sv, en) => ({ kind, sv: sv.split('|'), en: en.split('|') });

export const WORDING = {
  rental_income: entry('money', 'Hyresintäkter|Totala hyresintäkter', 'Rental income|Rental revenue|Rent revenues'),
  net_operating_income: entry(
    'money',
    'Driftnetto|Driftsöverskott|Driftöverskott',
    'Net operating income|Operating surplus',
  ),
  income_from_property_management: entry(
    'money',
    'Förvaltningsresultat|Förvaltningsresultat före skatt',
    'Income from property management|Profit from property management',
  ),
  property_value_change: entry(
    'money',
    'Värdeförändringar fastigheter|Värdeförändring förvaltningsfastigheter',
    'Changes in value of properties|Change in fair value of investment properties',
  ),
  net_profit: entry(
    'money',
    'Periodens resultat|Resultat efter skatt',
    'Profit for the period|Net profit for the period|Profit after tax',
  ),
  net_letting: entry('money', 'Nettouthyrning', 'Net letting|Net leasing'),
  ifpm_per_share: entry(
    'perShare',
    'Förvaltningsresultat',
    'Income from property management|Profit from property management',
  ),
  earnings_per_share: entry('perShare', 'Resultat|Periodens resultat|Vinst', 'Earnings|Profit for the period'),
  surplus_ratio: entry('percent', 'Överskottsgrad', 'Surplus ratio|NOI margin'),
  interest_coverage: entry('multiple', 'Räntetäckningsgrad', 'Interest coverage ratio|Interest cover'),
  property_value: entry(
    'money',
    'Fastighetsvärde|Fastigheternas verkliga värde|Marknadsvärde fastigheter vid periodens utgång',
    'Property value|Fair value of properties|Market value of investment properties',
  ),
  lettable_area: entry('area', 'Uthyrbar yta|Uthyrningsbar area', 'Lettable area|Leasable area'),
  number_of_properties: entry('count', 'Antal fastigheter', 'Number of properties|No. of properties'),
  rental_value: entry('money', 'Hyresvärde', 'Rental value'),
  occupancy_rate: entry(
    'percent',
    'Ekonomisk uthyrningsgrad|Uthyrningsgrad',
    'Economic occupancy rate|Occupancy rate|Letting ratio',
  ),
  property_yield: entry('percent', 'Direktavkastning|Fastigheternas direktavkastning', 'Property yield|Yield'),
  valuation_yield: entry(
    'percent',
    'Genomsnittligt avkastningskrav|Direktavkastningskrav',
    'Average valuation yield|Average yield requirement',
  ),
  lease_duration: entry(
    'years',
    'Genomsnittlig återstående kontraktstid|Återstående hyrestid',
    'Average remaining lease term|WAULT',
  ),
  ltv: entry('percent', 'Belåningsgrad|Nettobelåningsgrad', 'Loan-to-value ratio|Net loan-to-value|LTV'),
  equity_ratio: entry('percent', 'Soliditet', 'Equity ratio|Equity/assets ratio'),
  average_interest_rate: entry(
    'percent',
    'Genomsnittlig ränta|Snittränta|Genomsnittlig ränta vid periodens utgång',
    'Average interest rate|Average interest rate at the end of the period',
  ),
  debt_maturity: entry(
    'years',
    'Kapitalbindning|Genomsnittlig kapitalbindningstid',
    'Average debt maturity|Loan maturity',
  ),
  fixed_interest_period: entry(
    'years',
    'Räntebindning|Genomsnittlig räntebindningstid',
    'Average fixed interest period|Fixed-rate period',
  ),
  net_debt_to_ebitda: entry('multiple', 'Nettoskuld/EBITDA', 'Net debt/EBITDA|Net debt to EBITDA'),
  interest_bearing_debt: entry('money', 'Räntebärande skulder', 'Interest-bearing liabilities'),
  cash: entry('money', 'Likvida medel', 'Cash and cash equivalents'),
  total_equity: entry('money', 'Summa eget kapital|Eget kapital', "Total equity|Shareholders' equity"),
  total_assets: entry('money', 'Summa tillgångar', 'Total assets'),
  deferred_tax_liability: entry('money', 'Uppskjuten skatteskuld', 'Deferred tax liabilities'),
  net_derivatives: entry('money', 'Derivat|Räntederivat', 'Derivatives'),
  equity_per_share: entry('perShare', 'Eget kapital', 'Equity'),
  epra_nrv: entry('money', 'Långsiktigt substansvärde|EPRA NRV', 'EPRA NRV|Long-term net asset value'),
  epra_nrv_per_share: entry(
    'perShare',
    'Långsiktigt substansvärde|EPRA NRV',
    'EPRA NRV|Long-term net asset value (EPRA NRV)',
  ),
  epra_nta_per_share: entry('perShare', 'EPRA NTA', 'EPRA NTA'),
  epra_ndv_per_share: entry('perShare', 'EPRA NDV', 'EPRA NDV'),
  shares_outstanding: entry(
    'shares',
    'Antal utestående aktier|Antal aktier vid periodens slut',
    'Number of shares outstanding|Number of shares at the end of the period',
  ),
};

const MONTHS = {
  sv: 'januari februari mars april maj juni juli augusti september oktober november december'.split(' '),
  en: 'January February March April May June July August September October November December'.split(' '),
};

export const monthName = (month, language) => MONTHS[language][month % 12];
export const yearOf = (month) => Math.floor(month / 12);
export const isoDate = (month) => new Date(Date.UTC(yearOf(month), (month % 12) + 1, 0)).toISOString().slice(0, 10);

/** The ways to head a column for a span of months. Each gives its lines, top to bottom. */
export const HEADER_FORMS = {
  yearOverMonths: (column, language) => [yearsOf(column), shortRange(column, language)],
  monthsOverYear: (column, language) => [shortRange(column, language), yearsOf(column)],
  oneLine: (column, language) => [`${shortRange(column, language).replace('–', '-')} ${yearsOf(column)}`],
  dates: ({ end, months }) => [`${isoDate(end - months + 1).slice(0, 8)}01`, isoDate(end)],
  counted: (column, language) => [
    yearsOf(column),
    `${column.months} ${language === 'sv' ? 'mån' : 'months'}`,
    shortRange(column, language),
  ],
  dayRange: (column) => [
    yearsOf(column),
    `1/${((column.end - column.months + 1) % 12) + 1}–${isoDate(column.end).slice(8)}/${(column.end % 12) + 1}`,
  ],
  quarters: ({ end, months }, language) => {
    const last = ((end % 12) + 1) / 3;
    if (months === 12)
      return last === 4
        ? [language === 'sv' ? 'Helår' : 'Full year', `${yearOf(end)}`]
        : ['', language === 'sv' ? 'R12' : 'LTM'];
    const Q = language === 'sv' ? 'Kv ' : 'Q';
    return [months === 3 ? `${Q}${last}` : `${Q}1–${last}`, `${yearOf(end)}`];
  },
};

function shortRange({ end, months }, language) {
  return [end - months + 1, end].map((month) => monthName(month, language).slice(0, 3)).join('–');
}

function yearsOf({ end, months }) {
  return [...new Set([yearOf(end - months + 1), yearOf(end)])].join('/');
}
