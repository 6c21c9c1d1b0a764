// What can be asked for and shown: the metrics that reports print, and what the mart works out from them.
import type { Catalogue, Measure } from '../catalogue.js';
import { CREDIT_MEASURES } from './credit-measures.js';

export type { Measure };

type Pair = [english: string, swedish: string];

const measure = (key: string, unit: Measure['unit'], name: Pair, definition: Pair): Measure => ({
  key,
  unit,
  position: 1000,
  kind: 'balance',
  additive: false,
  is_derived: true,
  stands_in: 'valuation',
  name: { en: name[0], sv: name[1] },
  definition: { en: definition[0], sv: definition[1] },
});

export const SHARE_PRICE = 'share_price';
export const DISCOUNT = 'nrv_discount_pct';
export const MARKET_CAP = 'market_cap';
export const ENTERPRISE_VALUE = 'enterprise_value';

/** Columns of marts.valuation. */
const VALUATIONS: Measure[] = [
  measure(
    DISCOUNT,
    'percent',
    ['Discount to NRV', 'Substansrabatt'],
    [
      'How far the share price lies below EPRA NRV per share. A premium is negative.',
      'Hur långt börskursen ligger under långsiktigt substansvärde per aktie. En premie är negativ.',
    ],
  ),
  measure(
    MARKET_CAP,
    'money',
    ['Market capitalisation', 'Börsvärde'],
    [
      'The share price times the ordinary shares outstanding, without class D and preference shares.',
      'Börskursen gånger antalet utestående stamaktier, utan D-aktier och preferensaktier.',
    ],
  ),
  measure(
    'price_to_ifpm',
    'multiple',
    ['Price to income from property management', 'Kurs/förvaltningsresultat'],
    [
      "The share price divided by twelve months' income from property management per share.",
      'Börskursen dividerad med tolv månaders förvaltningsresultat per aktie.',
    ],
  ),
  measure(
    'price_to_capacity_ifpm',
    'multiple',
    ['Price to earnings capacity', 'Kurs/intjäningsförmåga'],
    [
      'The share price divided by the earnings capacity per share.',
      'Börskursen dividerad med intjäningsförmågan per aktie.',
    ],
  ),
  measure(
    ENTERPRISE_VALUE,
    'money',
    ['Enterprise value', 'Företagsvärde'],
    [
      'The market capitalisation, plus net debt, hybrids, minorities, and preference and class D shares.',
      'Börsvärdet plus nettoskuld, hybrider, minoriteter, preferensaktier och D-aktier.',
    ],
  ),
  measure(
    'implied_yield_pct',
    'percent',
    ['Implied yield', 'Implicit direktavkastning'],
    [
      "Twelve months' net operating income divided by the enterprise value.",
      'Tolv månaders driftnetto dividerat med företagsvärdet.',
    ],
  ),
  measure(
    'price_to_earnings',
    'multiple',
    ['Price to earnings', 'P/E-tal'],
    [
      "The share price divided by twelve months' earnings per share.",
      'Börskursen dividerad med tolv månaders resultat per aktie.',
    ],
  ),
  measure(
    'dividend_yield_pct',
    'percent',
    ['Dividend yield', 'Aktiens direktavkastning'],
    [
      'The dividend per share for the latest financial year, divided by the share price.',
      'Utdelningen per aktie för det senaste räkenskapsåret, dividerad med börskursen.',
    ],
  ),
];

type Measures = Pick<Catalogue, 'metrics' | 'derived'>;

/** The measures that stand in marts.metric_facts: the printed ones, then the derived. */
export const factMeasuresOf = ({ metrics, derived }: Measures): Measure[] => [...metrics, ...derived];

/** Every measure: printed, derived, the valuations and the credit profile. */
export const measuresOf = (catalogue: Measures): Measure[] => [
  ...factMeasuresOf(catalogue),
  ...VALUATIONS,
  ...CREDIT_MEASURES,
];

type Placed = Pick<Measure, 'key' | 'stands_in'>;

export const isValuation = ({ stands_in }: Placed): boolean => stands_in === 'valuation';

export const isCreditMeasure = ({ stands_in }: Placed): boolean => stands_in === 'credit_profile';

export const restsOnPrice = (measure: Placed): boolean => measure.key === SHARE_PRICE || isValuation(measure);
