key: ltv
position: 19
name:
  sv: Belåningsgrad
  en: Loan-to-value ratio
kind: balance
unit: percent
property_only: true
better: lower
definition:
  sv: Räntebärande skulder minus likvida medel i procent av fastigheternas verkliga värde eller av
    balansomslutningen.
  en: Interest-bearing liabilities, usually net of cash, as a percentage of the value of the properties or of total
    assets.
labels:
  - belåningsgrad|ltv
fallback_labels:
  - nettoskuld fastighetsvärde
  - nettobelåningsgrad
  - nettoskuld tillgångar
  - net debt assets
unconfirmed_labels:
  - gearing|leverage
harmless_words: ltv debt
fallback_words: net netto tillgångar assets fastigheter förvaltningsfastigheter property investment
look_alikes: epra senior bank
asked_as:
  - leverage|leveraged|levered|gearing|geared|indebted|belåning|belåningen|belånad|belånat|belånade|skuldsatt*
guardrails:
  per_share: false
range: [1, 100]
