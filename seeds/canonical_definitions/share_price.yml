key: share_price
position: 44
further: true
name:
  sv: Börskurs
  en: Share price
kind: balance
unit: money_per_share
volatile: true
definition:
  sv: Den mest omsatta stamaktiens sista betalkurs vid periodens utgång.
  en: The closing price of the most traded ordinary share at the end of the period.
labels:
  - börskurs|aktiekurs|stängningskurs|slutkurs|betalkurs
  - share|market|closing price
harmless_words: sista senaste last closing paid
  aktiens
look_alikes: högsta lägsta highest lowest high low genomsnittlig average exercise subscription förändring change
asked_as:
  - aktiekurs*|börskurs*|kurs|kursen
  - share|stock price
fallback_words: a
guardrails:
  per_share: true
range: [0.001, 50000]
