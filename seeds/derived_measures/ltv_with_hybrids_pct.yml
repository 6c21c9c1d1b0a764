key: ltv_with_hybrids_pct
position: 105
name:
  sv: Belåning med hybrider
  en: Loan-to-value with hybrids
definition:
  sv: Nettoskulden och hälften av hybrid- och preferenskapitalet, dividerat med fastighetsvärde.
  en: Net debt and half of the hybrid and preference equity, divided by property value.
formula: >-
  if(property_value > (total_assets - cash) / 2,
  100 * (interest_bearing_debt - cash + hybrid_and_preference_equity / 2) / property_value)
decimals: 1
kind: balance
unit: percent
better: lower
otherwise: mostly_other_assets
asked_as:
  - ltv|leverage with|including hybrids
  - belåning|belåningsgrad med|inklusive hybrider
