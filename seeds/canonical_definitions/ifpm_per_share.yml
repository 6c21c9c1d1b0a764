key: ifpm_per_share
position: 7
name:
  sv: Förvaltningsresultat per aktie
  en: Income from property management per share
kind: flow
unit: money_per_share
property_only: true
better: higher
definition:
  sv: Förvaltningsresultat dividerat med genomsnittligt antal utestående stamaktier, per aktie.
  en: Income from property management divided by the average number of ordinary shares outstanding, per share.
labels:
  - förvaltningsresultat
  - income|profit|earnings|result|loss property management
  - management profit|result
  - resultat fastighetsförvaltning
harmless_words: beforetax activities loss parentshare
  afterpreference
fallback_words: diluted
look_alikes: aftertax eps epra skatt tax
asked_as:
  - ifpm|fvr (per) share|aktie
guardrails:
  per_share: true
range: [-500, 2000]
