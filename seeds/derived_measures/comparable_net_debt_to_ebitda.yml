key: comparable_net_debt_to_ebitda
position: 108
name:
  sv: Jämförbar nettoskuld/EBITDA
  en: Comparable net debt to EBITDA
definition:
  sv: Räntebärande skulder minus likvida medel, dividerat med tolv månaders jämförbar EBITDA.
  en: Interest-bearing debt less cash, divided by twelve months' comparable EBITDA.
formula: (interest_bearing_debt - cash) / r12(comparable_ebitda)
decimals: 1
kind: balance
unit: multiple
better: lower
in_place_of: net_debt_to_ebitda
asked_as:
  - jämförbar skuldkvot
