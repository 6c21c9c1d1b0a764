key: property_expenses
position: 53
further: true
name:
  sv: Fastighetskostnader
  en: Property expenses
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: De uthyrda fastigheternas kostnader, som dras från intäkterna för att ge driftnettot. En kostnad är negativ.
  en: The costs of the let properties, which are taken from their income to give net operating income. A cost is negative.
traits: [never_chased]
rows:
  costs_of: operating_surplus
  say: [property_expenses_row]
  unless: [central_administration_row, other_business]
  unclear: [property_costs]
asked_as:
  - property expenses|costs
  - fastighetskostnad*
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
