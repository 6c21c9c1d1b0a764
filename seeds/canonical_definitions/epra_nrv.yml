key: epra_nrv
position: 32
name:
  sv: Långsiktigt substansvärde
  en: EPRA NRV
kind: balance
unit: money
property_only: true
definition:
  sv: Stamaktieägarnas eget kapital med återläggning av uppskjuten skatt och derivat. Hette EPRA NAV före 2020.
  en: Equity of ordinary shareholders, adding back deferred tax liability and derivatives. Called EPRA NAV before 2020.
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
look_alikes: nta ndv nnnav aktuellt actual current triple tangible disposal avkastning return
asked_as:
  - nav|nrv|substansvärde|substansvärdet
  - net asset value
  - substans
guardrails:
  per_share: false
range: [1000000, 1000000000000]
share_of_assets: [0.005, 3]
