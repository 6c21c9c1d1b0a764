key: occupancy_rate
position: 15
name:
  sv: Ekonomisk uthyrningsgrad
  en: Economic occupancy rate
kind: balance
unit: percent
property_only: true
traits: [describes_property]
better: higher
definition:
  sv: Kontrakterade hyresintäkter i procent av hyresvärdet.
  en: Contracted rental income in relation to rental value, as a percentage.
labels:
  - occupancy value
  - ekonomisk|hyresmässig uthyrningsgrad
  - economic|financial occupancy|letting|leasing
fallback_labels:
  - uthyrningsgrad
  - occupancy
  - letting|leasing rate|ratio|level
  - uthyrningsgrad hyra|hyresvärde
unconfirmed_labels:
  - rentability
harmless_words: hela bestånd whole entire
  occupancy level fastigheter förvaltningsfastigheter fastighetsbestånd fastighetsportfölj fastighetsinnehav property
  portfolio
  by rental värde value
  investment förvaltningsportfölj förvaltningsbestånd
look_alikes: ytmässig yta area reell real fysisk physical floor space vakans vacancy bostäder lokaler kontor kommersiellt
  kommersiella residential commercial office retail projekt project
sentence_labels:
  - fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|bestånd|portfölj|property|portfolio|holdings|buildings uthyrt|uthyrda|uthyrd
asked_as:
  - occupancy|uthyrningsgrad*
guardrails:
  per_share: false
  refuse: vacancy vakansgrad vakans
range: [30, 100]
