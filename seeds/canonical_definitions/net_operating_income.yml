key: net_operating_income
position: 2
name:
  sv: Driftsöverskott
  en: Net operating income
kind: flow
additive: true
unit: money
property_only: true
role: operating_surplus
traits: [earned_by_property, tells_owner]
better: higher
definition:
  sv: Hyresintäkter minus fastighetskostnader såsom drift, underhåll och fastighetsskatt.
  en: Rental income minus property costs such as operations, maintenance and property tax.
labels:
  - driftsöverskott|driftöverskott|driftnetto|driftsnetto|noi
  - net operating|operation income
  - operating|operational surplus
  - net operating profit
  - varav driftsöverskott|driftöverskott|driftnetto|driftsnetto fastighetsförvaltning
  - which net operating income property management
unconfirmed_labels:
  - bruttoresultat fastighetsförvaltning
  - gross profit property management
harmless_words: förvaltning
  noi fastighetsförvaltning management
  net property fastigheter förvaltningsfastigheter investment
look_alikes: marginal margin bostäder lokaler kontor kommersiellt kommersiella residential commercial office retail projekt
  project
asked_as:
  - noi|driftnetto*|driftöverskott*
guardrails:
  per_share: false
range: [-10000000000, 100000000000]
share_of_assets: [0.0003, 0.4]
