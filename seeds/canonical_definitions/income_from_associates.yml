key: income_from_associates
position: 55
further: true
name:
  sv: Resultat från intressebolag och joint ventures
  en: Income from associates and joint ventures
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Andelen av intressebolags och joint ventures resultat, med deras värdeförändringar och skatt.
  en: The share of the profit of associates and joint ventures, with their changes in value and tax.
traits: [never_chased]
rows:
  say: [associate]
  unless: [dealings_with_associates]
asked_as:
  - income|profit from associates
  - resultat från intressebolag|intresseföretag
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
