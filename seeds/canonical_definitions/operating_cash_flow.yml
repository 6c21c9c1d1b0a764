key: operating_cash_flow
position: 38
further: true
name:
  sv: Kassaflöde från den löpande verksamheten
  en: Operating cash flow
kind: flow
unit: money
additive: true
better: higher
volatile: true
definition:
  sv: Kassaflöde från den löpande verksamheten, efter förändringar av rörelsekapital.
  en: Cash flow from operating activities, after changes in working capital.
labels:
  - kassaflöde|nettokassaflöde löpande verksamhet
  - cash operating activities
  - cash flow operations
harmless_words: den net netto flow used generated provided by efter after förändring förändringar change changes
  rörelsekapital working capital current
look_alikes: före before kvarvarande continuing free
guardrails:
  per_share: false
range: [-100000000000, 100000000000]
share_of_assets: [0, 20]
