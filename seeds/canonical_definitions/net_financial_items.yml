key: net_financial_items
position: 37
further: true
name:
  sv: Finansnetto
  en: Net financial items
kind: flow
unit: money
additive: true
traits: [usually_a_cost]
better: higher
definition:
  sv: Finansiella intäkter minus finansiella kostnader, utan värdeförändringar. En kostnad är negativ.
  en: Financial income less financial expenses, without changes in value. A cost is negative.
labels:
  - finansnetto
  - summa|totalt|netto|resultat finansiella poster
  - net|total financial|finance items|result
  - net financial|finance income|expenses|costs
  - financial items
fallback_labels:
  - räntenetto
  - net interest
  - financial|finance income expenses|costs
  - finansiella intäkter kostnader
harmless_words: net netto income expenses costs result resultat total profit loss
look_alikes: efter after före before övriga other rörelseresultat operating paid received
asked_as:
  - net financials
  - finansnetto*
volatile: true
guardrails:
  per_share: false
range: [-50000000000, 50000000000]
share_of_assets: [0, 2]
