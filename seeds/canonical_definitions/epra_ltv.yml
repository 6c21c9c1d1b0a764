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
guardrails:
  per_share: false
range: [1, 100]
