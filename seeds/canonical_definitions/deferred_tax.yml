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
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
