/** A relation between figures of one period. `ratio` gets their values in the order of `metrics`. */
export interface Identity {
  /** Its code in seeds/reasons. */
  code: string;
  metrics: string[];
  ratio: (values: number[], years: number) => number;
  /** Inside this range the identity confirms its figures. */
  holds?: [number, number];
  /** Outside this range one of them must be wrong. */
  possible?: [number, number];
  /** The figure to blame when the evidence for all of them is equal. */
  suspect?: string;
  /** The suspect is blamed however well it is printed: a missing unit is missing every time. */
  isAlwaysBlamed?: boolean;
}

const quotient = ([a, b]: number[]): number => a! / b!;
const percentOf = ([percent, part, whole]: number[]): number => percent! / ((100 * part!) / whole!);
const perShare = ([each, shares, total]: number[]): number => (each! * shares!) / total!;

export const IDENTITIES: Identity[] = [
  {
    code: 'equity_ratio_fits',
    metrics: ['equity_ratio', 'total_equity', 'total_assets'],
    ratio: percentOf,
    holds: [0.98, 1.02],
    possible: [0.6, 1.35],
  },
  {
    code: 'surplus_ratio_fits',
    metrics: ['surplus_ratio', 'net_operating_income', 'rental_income'],
    ratio: percentOf,
    holds: [0.985, 1.015],
    possible: [0.7, 1.3],
  },
  {
    code: 'eps_fits',
    metrics: ['earnings_per_share', 'shares_outstanding', 'net_profit'],
    ratio: perShare,
    holds: [0.96, 1.04],
  },
  {
    code: 'ifpm_per_share_fits',
    metrics: ['ifpm_per_share', 'shares_outstanding', 'income_from_property_management'],
    ratio: perShare,
    holds: [0.96, 1.04],
    possible: [-20, 20],
  },
  {
    code: 'equity_per_share_fits',
    metrics: ['equity_per_share', 'shares_outstanding', 'total_equity'],
    ratio: perShare,
    holds: [0.98, 1.02],
    possible: [0.05, 3],
    suspect: 'shares_outstanding',
  },
  {
    code: 'nrv_per_share_fits',
    metrics: ['epra_nrv_per_share', 'shares_outstanding', 'epra_nrv'],
    ratio: perShare,
    holds: [0.98, 1.02],
    possible: [0.3, 3],
    suspect: 'shares_outstanding',
  },
  {
    code: 'ltv_fits',
    metrics: ['ltv', 'interest_bearing_debt', 'property_value'],
    ratio: percentOf,
    holds: [0.98, 1.02],
  },
  { code: 'equity_within_assets', metrics: ['total_equity', 'total_assets'], ratio: quotient, possible: [-20, 1] },
  {
    code: 'debt_within_assets',
    metrics: ['interest_bearing_debt', 'total_assets'],
    ratio: quotient,
    possible: [0, 1.5],
  },
  {
    code: 'properties_within_assets',
    metrics: ['property_value', 'total_assets'],
    ratio: quotient,
    possible: [0.002, 1.5],
  },
  {
    code: 'deferred_tax_within_assets',
    metrics: ['deferred_tax_liability', 'total_assets'],
    ratio: quotient,
    possible: [0, 0.4],
  },
  { code: 'nrv_near_equity', metrics: ['epra_nrv', 'total_equity'], ratio: quotient, possible: [0.15, 4] },
  {
    code: 'noi_within_rent',
    metrics: ['net_operating_income', 'rental_income'],
    ratio: quotient,
    possible: [-2, 1.6],
  },
  {
    code: 'ifpm_near_rent',
    metrics: ['income_from_property_management', 'rental_income'],
    ratio: quotient,
    possible: [-10, 5],
  },
  {
    code: 'net_letting_small',
    metrics: ['net_letting', 'property_value'],
    ratio: quotient,
    possible: [-0.05, 0.05],
  },
  {
    code: 'rental_value_fits',
    metrics: ['rental_value', 'property_value'],
    ratio: quotient,
    possible: [0.005, 0.3],
  },
  {
    code: 'value_per_sqm_plausible',
    metrics: ['property_value', 'lettable_area'],
    ratio: quotient,
    possible: [200, 400_000],
    suspect: 'lettable_area',
  },
  {
    code: 'rent_fits_value',
    metrics: ['rental_income', 'property_value'],
    ratio: (values, years) => quotient(values) / years,
    possible: [0.001, 1],
  },
  {
    code: 'equity_per_share_plausible',
    metrics: ['total_equity', 'shares_outstanding'],
    ratio: quotient,
    possible: [-5000, 20_000],
    suspect: 'shares_outstanding',
    isAlwaysBlamed: true,
  },
  {
    code: 'shares_fit_eps',
    metrics: ['earnings_per_share', 'shares_outstanding', 'net_profit'],
    ratio: (values) => (values[0] ? Math.abs(perShare(values)) : NaN),
    possible: [0.004, 250],
    suspect: 'shares_outstanding',
    isAlwaysBlamed: true,
  },
];

/** What sizes are measured against: the first of these that the report has. */
export const SIZE_REFERENCES = ['total_assets', 'property_value'];

export const isWithin = (value: number, [low, high]: [number, number]): boolean => value >= low && value <= high;
