key: surplus_ratio
position: 9
name:
  sv: Överskottsgrad
  en: Surplus ratio
kind: flow
unit: percent
property_only: true
better: higher
definition:
  sv: Driftsöverskott i procent av hyresintäkterna.
  en: Net operating income as a percentage of rental income.
formula: 100 * net_operating_income / rental_income
decimals: 1
labels:
  - driftöverskottsmarginal|driftsöverskottsmarginal
  - överskottsgrad|driftnettomarginal|driftsnettomarginal
  - surplus ratio|margin
  - noi margin
  - net operating income margin
unconfirmed_labels:
  - profit margin
harmless_words: operating property fastigheter
  fastighetsförvaltning management
look_alikes: bostäder lokaler kontor kommersiellt kommersiella residential commercial office retail projekt project
asked_as:
  - noi margin
  - driftnettomarginal*
  - noi (in|as) (a) percent|percentage|share|% of (the|its) rental income
  - noi (in|as) (a) percent|percentage|share|% of (the|its) rent|rents|revenue
  - net operating income (in|as) (a) percent|percentage|share|% of (the|its) rental income
  - driftnetto*|driftsöverskott* i|som procent|andel|% av hyresintäkter*|intäkter*
guardrails:
  per_share: false
range: [5, 100]
