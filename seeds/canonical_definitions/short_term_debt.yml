key: short_term_debt
position: 49
further: true
traits: [without_leases]
name:
  sv: Kortfristiga räntebärande skulder
  en: Short-term interest-bearing liabilities
kind: balance
unit: money
property_only: true
other_parts: kinds_of_loan
volatile: true
definition:
  sv: Räntebärande skulder som redovisas som kortfristiga i balansräkningen, utan leasingskulder.
  en: Interest-bearing liabilities that the balance sheet shows as current, without lease liabilities.
labels:
  - kortfristiga interestbearing skulder
  - kortfristiga låneskulder
  - shortterm|current interestbearing liabilities|debt
  - shortterm|current borrowings
labels_under:
  - kortfristiga skulder > interestbearing skulder
  - kortfristiga skulder > låneskulder
  - shortterm|current liabilities > interestbearing liabilities|debt
  - shortterm|current liabilities > borrowings
look_alikes: långfristiga longterm noncurrent net netto övriga other noninterestbearing leasing lease leasingskulder
  förändring change
asked_as:
  - short term|current debt|borrowings
  - kortfristiga lån|låneskulder
guardrails:
  per_share: false
range: [0, 500000000000]
share_of_assets: [0, 1]
