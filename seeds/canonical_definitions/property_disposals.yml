key: property_disposals
position: 64
further: true
name:
  sv: Försäljningar av fastigheter
  en: Property disposals
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Värdet av de fastigheter som sålts under perioden. Beloppet är positivt.
  en: The value of the properties that were sold in the period. The amount is positive.
traits: [never_chased, outflow]
movement: disposals_row
guardrails:
  per_share: false
range: [0, 1000000000000]
