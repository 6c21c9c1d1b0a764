key: dividend_yield_pct
position: 208
name:
  sv: Aktiens direktavkastning
  en: Dividend yield
definition:
  sv: Utdelningen per aktie för det senaste räkenskapsåret, dividerad med börskursen.
  en: The dividend per share for the latest financial year, divided by the share price.
stands_in: valuation
formula: 100 * r12(dividend_per_share) / share_price
decimals: 2
kind: balance
unit: percent
when_missing:
  dividend_per_share: no_dividend_known
