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
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
