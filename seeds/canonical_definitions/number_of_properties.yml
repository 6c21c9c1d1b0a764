key: number_of_properties
position: 13
name:
  sv: Antal fastigheter
  en: Number of properties
kind: balance
unit: count
property_only: true
traits: [describes_property, size]
definition:
  sv: Antalet fastigheter som koncernen äger vid periodens utgång.
  en: How many properties the group owns at the end of the period.
labels:
  - antal fastigheter|förvaltningsfastigheter
  - number|no property
harmless_words: investment ägda owned helägda
look_alikes: förvärvade sålda avyttrade acquired sold divested bostäder lokaler kontor kommersiellt kommersiella residential
  commercial office retail projekt project
asked_as:
  - how many properties
  - hur många fastigheter
labels_under:
  - fastighetsbestånd|fastighetsportfölj|fastighetsinnehav > antal
guardrails:
  per_share: false
range: [1, 20000]
