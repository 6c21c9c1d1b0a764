key: price_to_capacity_ifpm
position: 204
name:
  sv: Kurs/intjäningsförmåga
  en: Price to earnings capacity
definition:
  sv: Börskursen dividerad med intjäningsförmågan per aktie.
  en: The share price divided by the earnings capacity per share.
stands_in: valuation
formula: share_price / capacity_ifpm_per_share
decimals: 1
kind: balance
unit: multiple
when_missing:
  capacity_ifpm_per_share: no_capacity_per_share
