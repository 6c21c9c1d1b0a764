key: cash
position: 42
further: true
name:
  sv: Likvida medel
  en: Cash and cash equivalents
kind: balance
unit: money
traits: [balance_sheet_first]
other_parts: cash_rows
volatile: true
definition:
  sv: Kassa, banktillgodohavanden och likvida placeringar enligt balansräkningen.
  en: Cash, bank balances and cash equivalents, as in the balance sheet.
labels:
  - likvida medel
  - cash equivalents
  - kassa bank
  - cash bank
balance_sheet_labels:
  - cash
  - banktillgodohavanden
harmless_words: balances deposits at
look_alikes: förändring change kursdifferens exchange spärrade restricted outnyttjade unutilised inklusive including
  flow disponibla available
asked_as:
  - cash|kassa|kassan
guardrails:
  per_share: false
range: [0, 200000000000]
share_of_assets: [0, 1]
