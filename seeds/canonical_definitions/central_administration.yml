key: central_administration
position: 54
further: true
name:
  sv: Central administration
  en: Central administration
kind: flow
unit: money
additive: true
property_only: true
volatile: true
definition:
  sv: Kostnader för koncernledning och gemensamma funktioner. En kostnad är negativ.
  en: The costs of group management and shared functions. A cost is negative.
traits: [never_chased]
rows:
  say: [central_administration_row]
  otherwise: [administration_row]
  unless: [one_off_costs, property_costs]
asked_as:
  - central administration|admin
  - centraladministration*
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
