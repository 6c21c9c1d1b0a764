key: realised_value_change
position: 58
further: true
name:
  sv: Realiserade värdeförändringar fastigheter
  en: Realised change in property value
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Vinst eller förlust på sålda förvaltningsfastigheter.
  en: The gain or loss on investment properties that were sold.
traits: [never_chased]
rows:
  say: [realised, properties]
  unless: [unrealised, not_investment_properties]
split: { of: value_change, named: realised_part }
asked_as:
  - realised|realized (property) value change|changes
  - realiserad* värdeförändring*
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
