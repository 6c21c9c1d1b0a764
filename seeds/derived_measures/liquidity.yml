key: liquidity
position: 302
name:
  sv: Likviditet
  en: Liquidity
definition:
  sv: Likvida medel plus outnyttjade krediter.
  en: Cash plus unutilised credit.
stands_in: credit_profile
formula: cash + undrawn_credit
kind: balance
unit: money
better: higher
when_missing:
  cash: no_cash
