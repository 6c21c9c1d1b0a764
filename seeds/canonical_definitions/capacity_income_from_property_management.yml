key: capacity_income_from_property_management
position: 47
further: true
name:
  sv: Förvaltningsresultat enligt intjäningsförmågan
  en: Income from property management, earnings capacity
kind: balance
unit: money
role: capacity_result
traits: [from_capacity]
property_only: true
definition:
  sv: Förvaltningsresultat på årsbasis i tabellen över aktuell intjäningsförmåga. Inget utfall.
  en: Yearly income from property management in the table of current earnings capacity. It is no outcome.
labels:
  - förvaltningsresultat
  - income|profit|earnings|result property management
fallback_words: parentshare withassociates
look_alikes: aftertax
guardrails:
  per_share: false
range: [-20000000000, 50000000000]
share_of_assets: [0.00008, 0.5]
