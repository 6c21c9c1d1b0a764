key: property_acquisitions
position: 63
further: true
name:
  sv: Förvärv av fastigheter
  en: Property acquisitions
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Värdet av de fastigheter som förvärvats under perioden. Beloppet är positivt.
  en: The value of the properties that were acquired in the period. The amount is positive.
traits: [never_chased]
movement: acquisitions
guardrails:
  per_share: false
range: [0, 1000000000000]
