key: noi_yield_pct
position: 109
name:
  sv: Driftnetto av fastighetsvärdet
  en: NOI yield
definition:
  sv: Tolv månaders driftsöverskott, dividerat med fastighetsvärde.
  en: Twelve months' net operating income, divided by property value.
formula: 100 * r12(net_operating_income) / property_value
decimals: 1
kind: balance
unit: percent
better: higher
in_place_of: property_yield
asked_as:
  - comparable yield
  - jämförbar direktavkastning
