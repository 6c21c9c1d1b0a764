key: shares_in_associates
position: 65
further: true
name:
  sv: Andelar i intressebolag och joint ventures
  en: Shares in associates and joint ventures
kind: balance
unit: money
property_only: true
volatile: true
definition:
  sv: Bokfört värde av andelar i intressebolag och joint ventures, utan fordringar på dem.
  en: The book value of shares in associates and joint ventures, without receivables from them.
traits: [never_chased]
rows:
  among: assets
  say: [associate]
  unless: [claims_on_associates]
guardrails:
  per_share: false
range: [0, 1000000000000]
