key: deferred_tax
position: 62
further: true
name:
  sv: Uppskjuten skatt
  en: Deferred tax
kind: flow
unit: money
additive: true
volatile: true
definition:
  sv: Periodens uppskjutna skatt i resultaträkningen. En kostnad är negativ.
  en: The period's deferred tax in the income statement. A cost is negative.
traits: [never_chased]
rows:
  say: [deferred_tax_row]
  unless: [current_tax_row]
split: { of: tax, named: deferred_tax_row }
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
