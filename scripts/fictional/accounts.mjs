// The books of a made-up property company. A period is its last month, counted as year × 12 + month − 1.
import { randomFrom } from './random.mjs';

const ADDITIVE = [
  'rental_income',
  'net_operating_income',
  'income_from_property_management',
  'property_value_change',
  'net_profit',
  'net_letting',
  'interest',
];

export const FLOWS = [...ADDITIVE, 'ifpm_per_share', 'earnings_per_share', 'surplus_ratio', 'interest_coverage'];

/** Returns `(end, months) => figures`, in base units. Amounts are whole multiples of `precision`, so quarters add up exactly. */
export function accountsOf(seed, { size = 2e10, precision = 1e5 } = {}) {
  const firm = randomFrom(seed);
  const [yieldRate, leverage, pricePerSqm] = [
    firm.between(0.04, 0.06),
    firm.between(0.36, 0.55),
    firm.between(12_000, 45_000),
  ];
  const shares = Math.round(size / firm.between(120, 400));
  const round = (amount) => Math.round(amount / precision) * precision;

  function quarter(end) {
    const luck = randomFrom(seed * 7919 + end);
    const value = size * 1.017 ** ((end - 2025 * 12) / 3) * luck.between(0.996, 1.004);
    const noi = round((value * yieldRate * luck.between(0.93, 1.07)) / 4);
    const [debt, rate] = [round(value * leverage * luck.between(0.95, 1.05)), luck.between(2.4, 3.9)];
    const interest = round((debt * rate) / 400);
    const ifpm = noi - interest - round(noi * 0.07);
    const change = round(value * luck.between(-0.009, 0.012));
    const [assets, tax, derivatives] = [
      round(value * 1.04),
      round(value * 0.075),
      round(value * luck.between(0.002, 0.006)),
    ];
    const equity = assets - debt - tax - derivatives - round(value * 0.02);
    const nrv = equity + tax + derivatives;
    return {
      rental_income: round(noi / luck.between(0.66, 0.76)),
      net_operating_income: noi,
      interest,
      income_from_property_management: ifpm,
      property_value_change: change,
      net_profit: round((ifpm + change) * 0.79),
      net_letting: round(noi * luck.between(-0.05, 0.09)),
      property_value: round(value),
      lettable_area: Math.round(value / pricePerSqm / 1000) * 1000,
      number_of_properties: Math.round(value / 1.1e8) + 12,
      rental_value: round(value * yieldRate * 1.55),
      occupancy_rate: luck.between(88, 97),
      property_yield: (400 * noi) / value,
      valuation_yield: yieldRate * 100 + luck.between(0.3, 0.6),
      lease_duration: luck.between(3, 7),
      ltv: (100 * debt) / value,
      equity_ratio: (100 * equity) / assets,
      average_interest_rate: rate,
      debt_maturity: luck.between(3, 5.5),
      fixed_interest_period: luck.between(1.5, 2.9),
      net_debt_to_ebitda: debt / (3.72 * noi),
      interest_bearing_debt: debt,
      cash: round(value * 0.012),
      total_equity: equity,
      total_assets: assets,
      deferred_tax_liability: tax,
      net_derivatives: derivatives,
      equity_per_share: equity / shares,
      epra_nrv: nrv,
      epra_nrv_per_share: nrv / shares,
      epra_nta_per_share: (nrv - tax / 3) / shares,
      epra_ndv_per_share: (equity * 0.99) / shares,
      shares_outstanding: shares,
    };
  }

  return (end, months = 3) => {
    const quarters = Array.from({ length: months / 3 }, (_, index) => quarter(end - index * 3));
    const sums = Object.fromEntries(ADDITIVE.map((key) => [key, quarters.reduce((total, own) => total + own[key], 0)]));
    return {
      ...quarters[0],
      ...sums,
      ifpm_per_share: sums.income_from_property_management / shares,
      earnings_per_share: sums.net_profit / shares,
      surplus_ratio: (100 * sums.net_operating_income) / sums.rental_income,
      interest_coverage: (sums.income_from_property_management + sums.interest) / sums.interest,
    };
  };
}
