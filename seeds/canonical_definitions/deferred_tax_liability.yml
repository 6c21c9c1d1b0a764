key: deferred_tax_liability
position: 28
name:
  sv: Uppskjuten skatteskuld
  en: Deferred tax liability
kind: balance
unit: money
definition:
  sv: Skatt som skjutits upp till senare perioder och redovisas som skuld i balansräkningen.
  en: Tax that is put off to later periods and carried as a liability in the balance sheet.
labels:
  - uppskjuten|uppskjutna skatteskuld
  - deferred tax liability
  - avsättning uppskjuten|uppskjutna skatt
  - provision deferred tax
balance_sheet_labels:
  - uppskjuten|uppskjutna skatt
  - deferred tax
fallback_words: netto net
look_alikes: skattefordran asset återläggning reversal
guardrails:
  per_share: false
range: [0, 200000000000]
share_of_assets: [0.0001, 0.4]
