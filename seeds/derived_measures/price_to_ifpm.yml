key: price_to_ifpm
position: 203
name:
  sv: Kurs/förvaltningsresultat
  en: Price to income from property management
definition:
  sv: Börskursen dividerad med tolv månaders förvaltningsresultat per aktie.
  en: The share price divided by twelve months' income from property management per share.
stands_in: valuation
formula: share_price / r12(ifpm_per_share)
decimals: 1
kind: balance
unit: multiple
when_missing:
  ifpm_per_share: no_year_per_share
