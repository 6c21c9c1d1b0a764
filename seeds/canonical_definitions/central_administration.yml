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
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
