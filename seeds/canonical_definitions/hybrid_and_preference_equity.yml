key: hybrid_and_preference_equity
position: 30
name:
  sv: Hybrid- och preferenskapital
  en: Hybrid and preference equity
kind: balance
unit: money
volatile: true
definition:
  sv: Den del av eget kapital som tillhör innehavare av hybridobligationer och preferensaktier.
  en: The part of equity that belongs to holders of hybrid bonds and preference shares.
labels:
  - hybridkapital|preferenskapital
  - hybrid|preference|preferred capital|equity
balance_sheet_labels:
  - hybridobligationer|hybridlån
  - hybrid bonds
harmless_words: hybrid preference preferenskapital hybridkapital varav which attributable shareholders share investors
look_alikes: ränta interest utdelning dividend emission issue återköp
guardrails:
  per_share: false
range: [100000, 100000000000]
share_of_assets: [0.0005, 1]
