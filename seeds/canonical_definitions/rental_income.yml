key: rental_income
position: 1
name:
  sv: Hyresintäkter
  en: Rental income
kind: flow
additive: true
unit: money
property_only: true
role: rent
traits: [earned_by_property, tells_owner]
better: higher
definition:
  sv: Hyror som debiterats för perioden, efter avdrag för vakanser, rabatter och hyresförluster.
  en: Rent charged for the period, after deducting vacancies, discounts and rent losses.
labels:
  - hyresintäkter|hyresinkomster
  - rental|rent income|revenue
unconfirmed_labels:
  - intäkter|fastighetsintäkter
  - income|revenue
look_alikes: övriga other koncerninternt koncerninterna intra internal kontrakterade contracted årliga annual net netto
  bostäder lokaler kontor kommersiellt kommersiella residential commercial office retail projekt project
fallback_labels:
  - hyres serviceintäkter
  - rental service income
fallback_words: withservice
sentence_labels:
  - hyrorna|rents
asked_as:
  - rent|rents|revenue|revenues|hyror|hyrorna|intäkter*|omsättning*|hyresintäkt*
  - top line
  - hyra|hyran|hyres
guardrails:
  per_share: false
range: [10000, 100000000000]
share_of_assets: [0.001, 0.6]
