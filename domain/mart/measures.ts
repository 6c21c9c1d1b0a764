// What can be asked for and shown: the metrics that reports print, and what the mart works out from them.
import type { Catalogue, Measure } from '../catalogue.js';

export type { Measure };

export const SHARE_PRICE = 'share_price';
export const DISCOUNT = 'nrv_discount_pct';
export const MARKET_CAP = 'market_cap';
export const ENTERPRISE_VALUE = 'enterprise_value';

type Measures = Pick<Catalogue, 'metrics' | 'derived'>;

/** The measures that stand in marts.metric_facts: the printed ones, then the derived. */
export const factMeasuresOf = ({ metrics, derived }: Measures): Measure[] => [...metrics, ...derived];

/** Every measure: printed, derived, the valuations and the credit profile. */
export const measuresOf = (catalogue: Measures & Pick<Catalogue, 'wide'>): Measure[] => [
  ...factMeasuresOf(catalogue),
  ...catalogue.wide,
];

type Placed = Pick<Measure, 'key' | 'stands_in'>;

export const isValuation = ({ stands_in }: Placed): boolean => stands_in === 'valuation';

export const isCreditMeasure = ({ stands_in }: Placed): boolean => stands_in === 'credit_profile';

export const restsOnPrice = (measure: Placed): boolean => measure.key === SHARE_PRICE || isValuation(measure);

/** The measure, defined alike for all, that stands in for a company's own ratio. */
export const comparableTo = <T extends Measure>(key: string, measures: T[]): T | undefined =>
  measures.find(({ in_place_of }) => in_place_of === key);
