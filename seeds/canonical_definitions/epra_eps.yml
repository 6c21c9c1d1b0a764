key: epra_eps
position: 67
further: true
name:
  sv: EPRA EPS
  en: EPRA EPS
kind: flow
unit: money_per_share
property_only: true
volatile: true
definition:
  sv: EPRA Earnings, förvaltningsresultatet efter dess aktuella skatt, per aktie.
  en: EPRA earnings, which is income from property management after its current tax, per share.
traits: [never_chased]
labels:
  - epra eps|earnings|resultat|vinst|intjäning
harmless_words: eps earnings resultat profit income property management förvaltningsresultat aftertax after efter current
  aktuell tax skatt
fallback_words: diluted
guardrails:
  per_share: true
range: [-100000, 100000]
