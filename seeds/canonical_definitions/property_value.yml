key: property_value
position: 11
name:
  sv: Fastighetsvärde
  en: Property value
kind: balance
unit: money
property_only: true
traits: [tells_owner, describes_property, size]
definition:
  sv: Förvaltningsfastigheternas verkliga värde, alltså marknadsvärdet, vid periodens utgång.
  en: The fair value, or market value, of the investment properties at the end of the period.
labels:
  - carrying property
  - fastighetsvärde|förvaltningsfastigheter
  - investment property
  - värde|marknadsvärde|value|valued|värderades
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
fallback_labels:
  - market value
  - marknadsvärde
labels_under:
  - fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio >
    verkligt|bokfört|redovisat|fair|book|carrying värde|value|amount
balance_sheet_labels:
  - fastigheter|property
harmless_words: verkligt bokfört bokförda redovisat marknadsvärde värde fair market book carrying value investment förvaltningsfastigheter
  portfolio fastigheter bedömda bedömt recognised assessed
look_alikes: change changes förändring värdeförändringar investeringar förvärv acquisitions försäljning sale sold held
  exploateringsfastigheter development antal number bostäder lokaler kontor kommersiellt kommersiella residential
  commercial office retail projekt project
not_under: värdeförändringar|värdeförändring|värdejustering change changes investeringar skatt tax säkerheter pledged
sentence_labels:
  - värt|bokfört|bokförda fastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|bestånd
  - värd|värda|värde|marknadsvärde|värderades|värderas|värderat|worth|value|valued fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|bestånd|portfölj|property|portfolio|holdings|buildings
asked_as:
  - '(property) portfolio|portfolios (value|size)'
  - fastighetsbestånd*|bestånd|beståndet|fastighetsportfölj*
  - value of (the|its|their) (property) portfolio|properties
  - portfolio|properties worth
  - fastigheter|fastigheterna värda
guardrails:
  per_share: false
range: [1000000, 1000000000000]
share_of_assets: [0.002, 2.5]
