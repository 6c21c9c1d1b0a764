key: capacity_ifpm_per_share
position: 48
further: true
name:
  sv: Förvaltningsresultat per aktie enligt intjäningsförmågan
  en: Income from property management per share, earnings capacity
kind: balance
unit: money_per_share
role: capacity_result_per_share
traits: [from_capacity]
property_only: true
better: higher
definition:
  sv: Förvaltningsresultat per stamaktie på årsbasis i tabellen över aktuell intjäningsförmåga. Inget utfall.
  en: Yearly income from property management per ordinary share in the table of current earnings capacity. It is no
    outcome.
labels:
  - förvaltningsresultat
  - income|profit|earnings|result property management
harmless_words: parentshare afterpreference
fallback_words: diluted
look_alikes: aftertax
guardrails:
  per_share: true
range: [-500, 2000]
