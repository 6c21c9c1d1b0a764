key: epra_ndv_per_share
position: 35
name:
  sv: EPRA NDV per aktie
  en: EPRA NDV per share
kind: balance
unit: money_per_share
property_only: true
better: higher
definition:
  sv: Värdet för aktieägarna vid en avyttring, med full uppskjuten skatt och derivat avdragna, per aktie. Hette EPRA
    NNNAV före 2020.
  en: The value left to shareholders on a disposal, with deferred tax and derivatives deducted in full, per share.
    Called EPRA NNNAV before 2020.
labels:
  - ndv
  - disposal value
  - avyttringsvärde
fallback_labels:
  - nnnav
harmless_words: epra ndv nnnav aktuellt substansvärde actual current triple netassetvalue nav net disposal value avyttringsvärde
fallback_words: diluted
look_alikes: avkastning return
asked_as:
  - '(epra) ndv'
guardrails:
  per_share: true
range: [0.05, 20000]
