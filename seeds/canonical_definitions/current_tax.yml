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
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
