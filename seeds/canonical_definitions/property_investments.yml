key: property_investments
position: 39
further: true
name:
  sv: Investeringar i fastigheter
  en: Investments in properties
kind: flow
unit: money
additive: true
property_only: true
traits: [outflow, may_hold_acquisitions]
volatile: true
definition:
  sv: Investeringar i befintliga fastigheter och projekt, utan förvärv. Beloppet är positivt.
  en: Capital spent on existing properties and projects, without acquisitions. The amount is positive.
labels:
  - investeringar fastigheter|förvaltningsfastigheter|fastighetsbestånd|property|portfolio
  - investeringar ombyggnad|ombyggnation|ombyggnader
  - investeringar befintlig|befintligt|befintliga bestånd|portfölj
labels_under:
  - fastigheter|förvaltningsfastigheter|fastighetsbestånd|property|portfolio > investeringar
  - fastigheter|förvaltningsfastigheter|fastighetsbestånd|property|portfolio > ombyggnad
harmless_words: befintliga egna existing own investment ny till nybyggnation nyproduktion nybyggnad projekt project
  holdings ombyggnad ombyggnation fastigheter property
look_alikes: förvärv acquisitions netto net försäljning sale kvarstående remaining
asked_as:
  - capex|investments|investeringar|investeringarna
guardrails:
  per_share: false
range: [0, 100000000000]
share_of_assets: [0, 1]
