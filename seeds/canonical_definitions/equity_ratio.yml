key: equity_ratio
position: 20
name:
  sv: Soliditet
  en: Equity ratio
kind: balance
unit: percent
better: higher
definition:
  sv: Redovisat eget kapital i procent av balansomslutningen.
  en: Reported equity as a percentage of total assets.
formula: 100 * total_equity / total_assets
decimals: 1
labels:
  - soliditet
  - equity ratio
  - solvency|solidity
  - equity assets
harmless_words: synlig visible assets
look_alikes: hybrid debt skuld return avkastning
asked_as:
  - equity (to) (total) assets ratio
  - equity to (total) assets
  - equity (in|as) (a) percent|percentage|share|% of (the|its) (total) assets
  - eget kapital i|som procent|andel|% av (totala) tillgångar*|balansomslutning*
guardrails:
  per_share: false
range: [-100, 100]
