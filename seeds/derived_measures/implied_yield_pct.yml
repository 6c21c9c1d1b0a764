key: implied_yield_pct
position: 206
name:
  sv: Implicit direktavkastning
  en: Implied yield
definition:
  sv: Tolv månaders driftnetto dividerat med företagsvärdet.
  en: Twelve months' net operating income divided by the enterprise value.
stands_in: valuation
formula: 100 * r12(net_operating_income) / enterprise_value
decimals: 2
kind: balance
unit: percent
when_missing:
  net_operating_income: no_year_of_noi
