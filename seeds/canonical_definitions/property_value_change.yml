key: property_value_change
position: 4
name:
  sv: Värdeförändringar fastigheter
  en: Change in property value
kind: flow
additive: true
unit: money
property_only: true
role: value_change
traits: [is_change]
better: higher
volatile: true
definition:
  sv: Realiserade och orealiserade förändringar av fastigheternas verkliga värde under perioden, sammanlagt.
  en: Realised and unrealised changes in the fair value of the properties during the period, taken together.
labels:
  - fair value adjustments property
  - värdeförändringar|värdeförändring|värdejustering
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
  - change|changes|förändring value|värde
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
  - revaluation|omvärdering
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
  - fastighetsvärdeförändringar
labels_under:
  - värdeförändringar|värdeförändring|värdejustering >
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
  - change value >
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio
  - värdeförändringar|värdeförändring|värdejustering
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio >
    summa|totalt
  - change value
    fastigheter|förvaltningsfastigheter|fastighetsbestånd|fastighetsportfölj|fastighetsinnehav|property|portfolio >
    total
harmless_words: increase decrease ökning minskning cost
  effect effekt resultat result gain vinst förlust loss
  investment fair verkligt net netto realisedandunrealised helägda wholly owned onprofit
look_alikes: realiserade orealiserade realised unrealised realized unrealized derivat derivatives finansiella financial före
  before efter after
asked_as:
  - revaluation|revaluations|värdeförändring|värdeförändringen|värdeförändringar|värdeförändringarna
  - '(property) value changes'
  - value change
  - change|changes in value
guardrails:
  per_share: false
range: [-100000000000, 100000000000]
share_of_assets: [0, 2]
