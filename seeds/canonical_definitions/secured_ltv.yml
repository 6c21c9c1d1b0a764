key: secured_ltv
position: 51
further: true
name:
  sv: Säkerställd belåningsgrad
  en: Secured loan-to-value ratio
kind: balance
unit: percent
property_only: true
better: lower
definition:
  sv: Skulder med säkerhet i procent av fastigheternas verkliga värde eller av balansomslutningen.
  en: Secured debt as a percentage of the value of the properties or of total assets.
labels:
  - säkerställd belåningsgrad|ltv
  - secured ltv
harmless_words: ltv debt skuld lån loans
fallback_words: net netto
look_alikes: epra
asked_as:
  - secured ltv|leverage
guardrails:
  per_share: false
range: [0, 100]
