// What can be asked for and shown: the metrics that reports print, and what the mart works out from them.
import type { Metric } from '../catalogue.js';

export interface Measure extends Pick<Metric, 'key' | 'name' | 'unit' | 'kind' | 'better' | 'additive'> {
  definition: Metric['definition'];
}

type Pair = [english: string, swedish: string];

const measure = (
  key: string,
  unit: Measure['unit'],
  name: Pair,
  definition: Pair,
  more: Partial<Measure> = {},
): Measure => ({
  key,
  unit,
  kind: 'balance',
  additive: false,
  name: { en: name[0], sv: name[1] },
  definition: { en: definition[0], sv: definition[1] },
  ...more,
});

/** Ratios in marts.metric_facts that are never read from a report. */
export const RATIOS: Measure[] = [
  measure(
    'property_value_per_sqm',
    'count',
    ['Property value per m²', 'Fastighetsvärde per m²'],
    ['Property value divided by lettable area.', 'Fastighetsvärde dividerat med uthyrbar yta.'],
  ),
  measure(
    'property_value_change_pct',
    'percent',
    ['Change in value', 'Värdeförändring'],
    ["The change in value as a share of the properties' value.", 'Värdeförändringen som andel av fastighetsvärdet.'],
    { kind: 'flow', better: 'higher' },
  ),
  measure(
    'net_debt_to_property_value_pct',
    'percent',
    ['Net debt to property value', 'Nettoskuld av fastighetsvärdet'],
    [
      'Net debt divided by property value, alike for every company.',
      'Nettoskuld dividerad med fastighetsvärde, lika för alla bolag.',
    ],
    { better: 'lower' },
  ),
];

export const DISCOUNT = 'nrv_discount_pct';

/** Columns of marts.valuation. */
export const VALUATIONS: Measure[] = [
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
    'market_cap',
    'money',
    ['Market capitalisation', 'Börsvärde'],
    ['The share price times the ordinary shares outstanding.', 'Börskursen gånger antalet utestående stamaktier.'],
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
];

export const VACANCY = measure(
  'vacancy',
  'percent',
  ['Vacancy rate', 'Vakansgrad'],
  ['What the economic occupancy rate leaves of 100%.', 'Det som den ekonomiska uthyrningsgraden lämnar av 100 %.'],
  { better: 'lower' },
);

export const measuresOf = (metrics: Measure[]): Measure[] => [...metrics, ...RATIOS, ...VALUATIONS, VACANCY];

export const isValuation = (key: string): boolean => VALUATIONS.some((own) => own.key === key);
