key: lettable_area
position: 12
name:
  sv: Uthyrbar yta
  en: Lettable area
kind: balance
unit: sqm
property_only: true
traits: [describes_property, size, lease_term]
definition:
  sv: Fastighetsbeståndets totala yta som går att hyra ut, i kvadratmeter.
  en: The total floor area of the property portfolio that can be let, in square metres.
labels:
  - uthyrbar|uthyrningsbar yta|area|lokalarea|lokalyta
  - lettable|leasable|rentable|letting area|space
  - gla
fallback_labels:
  - yta|area|totalyta
harmless_words: gross floor gla fastigheter förvaltningsfastigheter fastighetsbestånd fastighetsportfölj fastighetsinnehav property
  portfolio
look_alikes: vakant vacant uthyrd leased tidsvägd miljöcertifierad certified bostäder lokaler kontor kommersiellt kommersiella
  residential commercial office retail projekt project
sentence_labels:
  - fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|bestånd|portfölj|property|portfolio|holdings|buildings omfattar|omfattade|comprises|comprised|covers|covered
asked_as:
  - area|yta|ytan
guardrails:
  per_share: false
range: [1000, 30000000]
