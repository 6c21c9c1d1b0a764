// The columns of marts.credit_profile, and what only breakdowns measure.
import type { Measure } from '../catalogue.js';

const balance = (own: Pick<Measure, 'key' | 'unit' | 'name' | 'definition' | 'better'>): Measure => ({
  position: 1000,
  kind: 'balance',
  additive: false,
  is_derived: true,
  ...own,
});

export const DEBT_DUE = 'debt_due_12m';

export const CREDIT_MEASURES: Measure[] = [
  balance({
    key: DEBT_DUE,
    unit: 'money',
    better: 'lower',
    name: { en: 'Debt due within a year', sv: 'Skuld som förfaller inom ett år' },
    definition: {
      en: "Drawn debt that falls due within twelve months, by the maturity ladder or else the balance sheet's short-term debt.",
      sv: 'Utnyttjade lån som förfaller inom tolv månader, enligt förfallotabellen eller annars balansräkningens kortfristiga lån.',
    },
  }),
  balance({
    key: 'liquidity',
    unit: 'money',
    better: 'higher',
    name: { en: 'Liquidity', sv: 'Likviditet' },
    definition: { en: 'Cash plus unutilised credit.', sv: 'Likvida medel plus outnyttjade krediter.' },
  }),
  balance({
    key: 'liquidity_cover',
    unit: 'multiple',
    better: 'higher',
    name: { en: 'Liquidity cover', sv: 'Likviditetstäckning' },
    definition: {
      en: 'Liquidity divided by the debt that is due within twelve months.',
      sv: 'Likviditet dividerad med skulden som förfaller inom tolv månader.',
    },
  }),
  balance({
    key: 'interest_coverage_after_100bp',
    unit: 'multiple',
    better: 'higher',
    name: { en: 'Stressed interest coverage', sv: 'Stressad räntetäckningsgrad' },
    definition: {
      en: 'Interest coverage after a rise of one percentage point in the floating rate.',
      sv: 'Räntetäckningsgrad efter att den rörliga räntan stigit en procentenhet.',
    },
  }),
  balance({
    key: 'value_fall_to_ltv_60_pct',
    unit: 'percent',
    better: 'higher',
    name: { en: 'Value fall to 60% LTV', sv: 'Värdefall till 60 % belåning' },
    definition: {
      en: 'The fall in value that takes loan-to-value to 60%. It is negative when the ratio is already higher.',
      sv: 'Det värdefall som tar belåningsgraden till 60 %. Det är negativt när den redan är högre.',
    },
  }),
].map((measure): Measure => ({ ...measure, stands_in: 'credit_profile' }));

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
