// What only breakdowns measure, and the credit measure that a ladder answers.
import type { Measure } from '../catalogue.js';

const balance = (own: Pick<Measure, 'key' | 'unit' | 'name' | 'definition'>): Measure => ({
  position: 1000,
  kind: 'balance',
  additive: false,
  is_derived: true,
  ...own,
});

export const DEBT_DUE = 'debt_due_12m';

export const MEMBER_MEASURES: Measure[] = [
  balance({
    key: 'contracted_rent',
    unit: 'money',
    name: { en: 'Contracted rent', sv: 'Kontraktsvärde' },
    definition: { en: 'The yearly rent of the leases in force.', sv: 'Årshyran enligt gällande hyresavtal.' },
  }),
  balance({
    key: 'share_of_rent',
    unit: 'percent',
    name: { en: 'Share of rent', sv: 'Andel av hyran' },
    definition: { en: "A tenant's share of the contracted rent.", sv: 'En hyresgästs andel av kontraktsvärdet.' },
  }),
];
