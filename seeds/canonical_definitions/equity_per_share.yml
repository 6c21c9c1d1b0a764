key: equity_per_share
position: 31
name:
  sv: Eget kapital per aktie
  en: Equity per share
kind: balance
unit: money_per_share
better: higher
definition:
  sv: Eget kapital som tillkommer stamaktieägarna, dividerat med antalet utestående stamaktier vid periodens utgång.
  en: Equity that belongs to ordinary shareholders, divided by the number of ordinary shares outstanding at the end of
    the period.
labels:
  - eget kapital
  - equity
  - book value
harmless_words: shareholders parentshare
  utestående outstanding
fallback_words: diluted
look_alikes: avkastning return cash flow genomsnittligt average
guardrails:
  per_share: true
range: [-10000, 100000]
