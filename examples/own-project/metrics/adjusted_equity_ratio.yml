key: adjusted_equity_ratio
position: 1000
name: { sv: Justerad soliditet, en: Adjusted equity ratio }
definition:
  sv: Eget kapital med återläggning av uppskjuten skatt, i procent av balansomslutningen.
  en: Equity with deferred tax added back, as a percentage of total assets.
kind: balance
unit: percent
range: [0, 100]
better: higher
labels:
  - justerad soliditet
  - adjusted equity ratio
  - adjusted equity assets ratio
