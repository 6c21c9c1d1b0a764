key: profit_before_tax
position: 60
further: true
name:
  sv: Resultat före skatt
  en: Profit before tax
kind: flow
unit: money
additive: true
volatile: true
definition:
  sv: Periodens resultat före aktuell och uppskjuten skatt.
  en: Profit for the period before current and deferred tax.
traits: [never_chased]
rows:
  among: before_tax
  say: [before_tax]
asked_as:
  - profit|result|earnings before tax
  - pre tax profit|result
  - resultat|resultatet|vinst före skatt
guardrails:
  per_share: false
range: [-1000000000000, 1000000000000]
