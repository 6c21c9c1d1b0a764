key: dividend_per_share
position: 41
further: true
name:
  sv: Utdelning per aktie
  en: Dividend per share
kind: flow
unit: money_per_share
traits: [for_the_year]
better: higher
volatile: true
definition:
  sv: Föreslagen eller beslutad utdelning per stamaktie för räkenskapsåret.
  en: The dividend proposed or decided for the financial year, per ordinary share.
labels:
  - utdelning|aktieutdelning|dividend
harmless_words: föreslagen föreslagna förslag föreslår föreslås styrelsen styrelsens årsstämman stämman beslutad
  ordinarie kontant proposed proposes proposal board directors ordinary cash annual general meeting agm resolved
  decided approved
look_alikes: utbetald utbetalda betald paid lämnad extra extraordinary special kvartalsvis quarterly
asked_as:
  - dividend|dividends|utdelning|utdelningen
  - dps
guardrails:
  per_share: true
range: [0, 5000]
