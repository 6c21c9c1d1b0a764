key: net_debt_to_property_value_pct
position: 103
name:
  sv: Nettoskuld av fastighetsvärdet
  en: Net debt to property value
definition:
  sv: Räntebärande skulder minus likvida medel, dividerat med fastighetsvärde, lika för alla bolag.
  en: Interest-bearing debt less cash, divided by property value, alike for every company.
# Companies define net debt differently, so a company's own is not used.
formula: 100 * (interest_bearing_debt - cash) / property_value
decimals: 1
kind: balance
unit: percent
better: lower
