// The headings that a company's sheet and charts stand under.
import { isCreditMeasure, isValuation } from '../../../domain/mart/measures.js';
import type { MetricInfo } from '../../figures.js';
import { say } from '../../words.js';

const KEYS = {
  earnings: `rental_income like_for_like_rent_growth net_operating_income surplus_ratio net_financial_items
    income_from_property_management property_value_change net_profit operating_cash_flow`,
  properties: `property_value property_value_change_pct property_value_per_sqm property_investments lettable_area
    number_of_properties rental_value occupancy_rate vacancy net_letting lease_duration property_yield valuation_yield`,
  financing: `interest_bearing_debt short_term_debt cash net_debt unutilised_credit ltv secured_ltv net_debt_to_ebitda
    interest_coverage average_interest_rate fixed_rate_share debt_maturity fixed_interest_period`,
  balance: `total_assets total_equity equity_ratio hybrid_and_preference_equity deferred_tax_liability net_derivatives epra_nrv`,
  share: `ifpm_per_share earnings_per_share dividend_per_share equity_per_share epra_nrv_per_share epra_nta_per_share
    epra_ndv_per_share shares_outstanding share_price`,
  capacity: `capacity_rental_income capacity_net_operating_income capacity_income_from_property_management capacity_ifpm_per_share`,
  comparable: `net_debt_to_property_value_pct ltv_with_hybrids_pct comparable_ebitda comparable_interest_coverage
    comparable_net_debt_to_ebitda noi_yield_pct return_on_equity_pct`,
  valuation: '',
  other: '',
};
const HEADINGS = Object.keys(KEYS) as (keyof typeof KEYS)[];
const keysOf = (heading: keyof typeof KEYS): string[] => KEYS[heading].split(/\s+/);
const ORDER = HEADINGS.flatMap(keysOf);

/** A measure that is not listed, such as a user's own, comes last under its heading. */
const placeOf = ({ key }: MetricInfo): number => (ORDER.includes(key) ? ORDER.indexOf(key) : ORDER.length);

function headingOf(measure: MetricInfo): keyof typeof KEYS {
  const { key, unit } = measure;
  if (isValuation(measure)) return 'valuation';
  if (isCreditMeasure(measure)) return 'financing';
  return HEADINGS.find((heading) => keysOf(heading).includes(key)) ?? (unit === 'money_per_share' ? 'share' : 'other');
}

export const underHeadings = (measures: MetricInfo[]): [heading: string, measures: MetricInfo[]][] =>
  HEADINGS.flatMap((heading) => {
    const own = measures.filter((measure) => headingOf(measure) === heading).sort((a, b) => placeOf(a) - placeOf(b));
    return own.length ? [[say(`heading_${heading}`), own]] : [];
  });
