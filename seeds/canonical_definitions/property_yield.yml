key: property_yield
position: 16
name:
  sv: Direktavkastning
  en: Property yield
kind: balance
unit: percent
property_only: true
traits: [describes_property, yearly_rate, like_share_yield]
better: higher
definition:
  sv: Driftsöverskott på årsbasis i procent av fastigheternas verkliga värde.
  en: Annualised net operating income in relation to the fair value of the properties, as a percentage.
labels:
  - direktavkastning
  - yield
harmless_words: whole
  direct fastigheter förvaltningsfastigheter fastighetsbestånd fastighetsportfölj fastighetsinnehav property portfolio
  investment
fallback_words: genomsnittlig average
look_alikes: aktie share dividend utdelning krav requirement required valuation värdering restvärde exit initial epra
not_under: aktie aktien aktiedata aktierelaterade share värdering värderingsantaganden värderingsmodell fastighetsvärdering
  valuation
asked_as:
  - yield
  - yields|yielden
guardrails:
  per_share: false
range: [0.5, 15]
