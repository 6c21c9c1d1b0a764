key: epra_ltv
position: 66
further: true
name:
  sv: EPRA LTV
  en: EPRA LTV
kind: balance
unit: percent
property_only: true
better: lower
definition:
  sv: Belåningsgrad enligt EPRA, med andelen av intressebolagens skulder och fastigheter.
  en: Loan-to-value as EPRA defines it, with the share of associates' debt and properties.
traits: [never_chased, with_associates]
labels:
  - epra ltv|belåningsgrad
harmless_words: ltv belåningsgrad
guardrails:
  per_share: false
range: [1, 100]
