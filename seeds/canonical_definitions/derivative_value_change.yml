key: derivative_value_change
position: 59
further: true
name:
  sv: Värdeförändringar derivat
  en: Change in value of derivatives
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Realiserade och orealiserade värdeförändringar på derivat.
  en: Realised and unrealised changes in the value of derivatives.
traits: [never_chased]
rows:
  say: [derivatives]
  unless: [not_derivative_value]
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
