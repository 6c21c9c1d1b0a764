key: current_tax
position: 61
further: true
name:
  sv: Aktuell skatt
  en: Current tax
kind: flow
unit: money
additive: true
volatile: true
definition:
  sv: Skatt att betala på periodens resultat. En kostnad är negativ.
  en: Tax to be paid on the period's profit. A cost is negative.
traits: [never_chased]
rows:
  say: [current_tax_row]
  unless: [deferred_tax_row, property_costs]
  unclear: [tax]
split: { of: tax, named: current_tax_row }
asked_as:
  - current tax
  - aktuell skatt
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
