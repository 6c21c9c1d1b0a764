key: capacity_rental_income
position: 45
further: true
name:
  sv: Hyresintäkter enligt intjäningsförmågan
  en: Rental income, earnings capacity
kind: balance
unit: money
traits: [from_capacity]
property_only: true
definition:
  sv: Hyresintäkter på årsbasis i tabellen över aktuell intjäningsförmåga. Inget utfall.
  en: Yearly rental income in the table of current earnings capacity. It is no outcome.
labels:
  - hyresintäkter|hyresinkomster
  - rental income|revenue
look_alikes: övriga other
guardrails:
  per_share: false
range: [10000, 100000000000]
share_of_assets: [0.001, 0.6]
