key: nrv_discount_pct
position: 201
name:
  sv: Substansrabatt
  en: Discount to NRV
definition:
  sv: Hur långt börskursen ligger under långsiktigt substansvärde per aktie. En premie är negativ.
  en: How far the share price lies below EPRA NRV per share. A premium is negative.
stands_in: valuation
formula: 100 * (1 - share_price / epra_nrv_per_share)
decimals: 1
kind: balance
unit: percent
when_missing:
  epra_nrv_per_share: no_nrv_per_share
