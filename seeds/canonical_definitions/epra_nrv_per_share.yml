key: epra_nrv_per_share
position: 33
name:
  sv: Långsiktigt substansvärde per aktie
  en: EPRA NRV per share
kind: balance
unit: money_per_share
property_only: true
better: higher
definition:
  sv: "Eget kapital med återläggning av uppskjuten skatt och derivat, per aktie: dividerat med antalet utestående
    stamaktier."
  en: "Equity, adding back deferred tax liability and derivatives, per share: divided by the number of ordinary shares
    outstanding."
# Total equity may hold minorities and class D shares, so the ordinary shareholders' part is taken per share.
formula: equity_per_share + (deferred_tax_liability + net_derivatives) / shares_outstanding
decimals: 2
labels:
  - nrv
  - långsiktigt substansvärde
  - longterm netassetvalue|nav
  - epra nav
  - reinstatement|reinvestment value
  - återinvesteringsvärde
fallback_labels:
  - substansvärde|netassetvalue|nav
harmless_words: epra nrv nav substansvärde långsiktigt longterm netassetvalue net reinstatement value parentshare
fallback_words: diluted
look_alikes: nta ndv nnnav aktuellt actual current triple tangible disposal avkastning return
asked_as:
  - nav|nrv|substansvärde* (per) share|aktie
guardrails:
  per_share: true
range: [0.05, 20000]
