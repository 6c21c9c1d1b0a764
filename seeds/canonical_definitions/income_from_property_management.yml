key: income_from_property_management
position: 3
name:
  sv: Förvaltningsresultat
  en: Income from property management
kind: flow
additive: true
unit: money
property_only: true
better: higher
definition:
  sv: "Resultat före värdeförändringar och skatt: driftsöverskott minus central administration och finansnetto."
  en: "Profit before changes in value and tax: net operating income minus central administration and net financial
    items."
labels:
  - management income
  - förvaltningsresultat
  - income|profit|earnings|result|loss property management
  - management profit|result
  - resultat fastighetsförvaltning
harmless_words: beforetax varav which activities operations loss fastigheter
fallback_words: withassociates parentshare
look_alikes: aftertax värdeförändringar changes efter after skattepliktigt taxable
  fee fees arvode
asked_as:
  - ifpm|pfpm
  - management profit|result
  - fvr
guardrails:
  per_share: false
range: [-20000000000, 50000000000]
share_of_assets: [0.00008, 0.5]
