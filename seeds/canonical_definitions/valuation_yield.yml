key: valuation_yield
position: 17
name:
  sv: Genomsnittligt avkastningskrav
  en: Average valuation yield
kind: balance
unit: percent
property_only: true
traits: [describes_property]
definition:
  sv: Det vägda genomsnittliga direktavkastningskrav som använts i värderingen av fastigheterna.
  en: The weighted average required yield, or capitalisation rate, used in valuing the properties.
labels:
  - avkastningskrav|direktavkastningskrav|värderingsyield
  - yield requirement|required|valuation
  - capitalisation|capitalization|cap rate
  - värderingsavkastningskrav
  - exit yield
  - direktavkastning värdering
  - direktavkastning restvärde
  - yield residual value
labels_under:
  - värderingsantaganden|värdering|fastighetsvärdering|valuation > genomsnittlig|average direktavkastning|yield
harmless_words: genomsnittligt vägt vägd viktat viktad snitt average weighted värdering valuation bedömning restvärde exit used använt
  fastigheter förvaltningsfastigheter fastighetsbestånd fastighetsportfölj fastighetsinnehav property portfolio
  genomsnitt bestånd portfölj whole entire
  direct external externa applied tillämpat investment förvaltningsportfölj förvaltningsbestånd
  marknadsmässigt marknadsmässiga
look_alikes: kalkylränta discount eget equity bostäder lokaler kontor kommersiellt kommersiella residential commercial office
  retail projekt project
asked_as:
  - '(genomsnittlig*) avkastningskrav*|direktavkastningskrav*|värderingsyield*'
  - valuation yield|yields
  - cap|capitalisation rate
fallback_words: withoutprojects
guardrails:
  per_share: false
range: [1.5, 15]
