key: net_debt_to_property_value_pct
position: 103
name:
  sv: Nettoskuld av fastighetsvärdet
  en: Net debt to property value
definition:
  sv: Räntebärande skulder minus likvida medel, dividerat med fastighetsvärde, lika för alla bolag.
  en: Interest-bearing debt less cash, divided by property value, alike for every company.
# Companies define net debt differently, so a company's own is not used.
formula: if(property_value > (total_assets - cash) / 2, 100 * (interest_bearing_debt - cash) / property_value)
otherwise: mostly_other_assets
decimals: 1
kind: balance
unit: percent
better: lower
in_place_of: ltv
asked_as:
  - comparable ltv|leverage
  - comparable loan-to-value
  - comparable loan to value
  - jämförbar belåning|belåningsgrad
  - net debt (in|as) (a) percent|percentage|share|% of (the|its) property value
  - net debt to|over property value
  - nettoskuld* i|som procent|andel|% av fastighetsvärde*
  - nettoskuld* genom fastighetsvärde*
