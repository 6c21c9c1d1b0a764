key: epra_nta_per_share
position: 34
name:
  sv: EPRA NTA per aktie
  en: EPRA NTA per share
kind: balance
unit: money_per_share
property_only: true
better: higher
definition:
  sv: Eget kapital utan goodwill och derivat, med avdrag för bedömd verklig uppskjuten skatt, per aktie.
  en: Equity without goodwill, intangible assets and derivatives, less the deferred tax expected to be paid, per share.
labels:
  - nta
  - net tangible assets
harmless_words: epra nta aktuellt substansvärde actual current netassetvalue nav net tangible assets value
fallback_words: diluted
look_alikes: avkastning return
asked_as:
  - '(epra) nta'
guardrails:
  per_share: true
range: [0.05, 20000]
