key: total_assets
position: 27
name:
  sv: Summa tillgångar
  en: Total assets
kind: balance
unit: money
role: assets
traits: [tells_owner]
definition:
  sv: "Balansomslutningen: summan av koncernens alla tillgångar."
  en: "The balance sheet total: the sum of all the assets of the group."
labels:
  - summa|totala tillgångar
  - balansomslutning
  - total assets
  - balance sheet total
fallback_labels:
  - summa|totalt eget kapital skulder
  - total equity liabilities
harmless_words: shareholders
look_alikes: genomsnittlig average current noncurrent fixed finansiella financial övriga other intangible tangible immateriella
  materiella net
sentence_labels:
  - tillgångarna|assets sammanlagt|total
asked_as:
  - assets|tillgångar|tillgångarna|balansomslutning*
guardrails:
  per_share: false
range: [10000, 2000000000000]
