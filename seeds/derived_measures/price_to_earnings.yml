key: price_to_earnings
position: 207
name:
  sv: P/E-tal
  en: Price to earnings
definition:
  sv: Börskursen dividerad med tolv månaders resultat per aktie.
  en: The share price divided by twelve months' earnings per share.
stands_in: valuation
formula: share_price / r12(earnings_per_share)
decimals: 1
kind: balance
unit: multiple
when_missing:
  earnings_per_share: no_year_per_share
