key: rental_value
position: 14
name:
  sv: Hyresvärde
  en: Rental value
kind: balance
unit: money
property_only: true
traits: [describes_property, size, lease_term, yearly_rate]
definition:
  sv: Kontrakterad årshyra med tillägg för bedömd marknadshyra för vakanta ytor.
  en: Contracted annual rent with the addition of estimated market rent for vacant space.
labels:
  - hyresvärde
  - rental value
harmless_words: årligt årsbasis årstakt helårsbasis annual annualised basis fastigheter förvaltningsfastigheter fastighetsbestånd
  fastighetsportfölj fastighetsinnehav property portfolio
look_alikes: vakant vacant kontrakterat contracted bostäder lokaler kontor kommersiellt kommersiella residential commercial
  office retail projekt project
guardrails:
  per_share: false
range: [100000, 100000000000]
share_of_assets: [0.0008, 0.4]
