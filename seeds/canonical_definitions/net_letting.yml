key: net_letting
position: 6
name:
  sv: Nettouthyrning
  en: Net letting
kind: flow
additive: true
unit: money
property_only: true
traits: [is_change]
better: higher
volatile: true
definition:
  sv: Årshyra i nytecknade hyresavtal minus årshyra i avtal som sagts upp för avflyttning under perioden.
  en: Annual rent of new leases signed minus annual rent of leases terminated for vacating during the period.
labels:
  - nettouthyrning
  - net letting|leasing|lease
labels_under:
  - nettouthyrning > netto
  - net letting|leasing > net
look_alikes: brutto gross ack
  förvaltningsportfölj förvaltningsbestånd
harmless_words: årshyra årshyresvärde annual rent
guardrails:
  per_share: false
range: [-3000000000, 3000000000]
share_of_assets: [0, 0.08]
