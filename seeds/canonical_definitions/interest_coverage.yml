key: interest_coverage
position: 10
name:
  sv: Räntetäckningsgrad
  en: Interest coverage ratio
kind: flow
unit: multiple
better: higher
definition:
  sv: Förvaltningsresultat med återläggning av finansiella kostnader, i förhållande till de finansiella kostnaderna.
  en: Income from property management with financial expenses added back, in relation to those financial expenses.
labels:
  - räntetäckningsgrad|räntetäckning|icr
  - interest coverage|cover
harmless_words: multiple
  icr
  senaste past latest
percent_is_multiple: true
sentence_labels:
  - interest covered
  - räntorna|räntekostnaderna täcktes|täcks
asked_as:
  - icr|räntetäckning*
  - interest cover
guardrails:
  per_share: false
range: [-50, 200]
