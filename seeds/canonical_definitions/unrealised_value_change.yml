key: unrealised_value_change
position: 57
further: true
name:
  sv: Orealiserade värdeförändringar fastigheter
  en: Unrealised change in property value
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Omvärderingen av de förvaltningsfastigheter som ägs vid periodens slut.
  en: The revaluation of the investment properties that are held at the end of the period.
traits: [never_chased]
rows:
  say: [unrealised, properties]
  unless: [realised, not_investment_properties]
split: { of: value_change, named: unrealised }
asked_as:
  - unrealised|unrealized (property) value change|changes
  - orealiserad* värdeförändring*
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
