key: enterprise_value
position: 205
name:
  sv: Företagsvärde
  en: Enterprise value
definition:
  sv: Börsvärdet plus nettoskuld, hybrider, minoriteter, preferensaktier och D-aktier.
  en: The market capitalisation, plus net debt, hybrids, minorities, and preference and class D shares.
stands_in: valuation
formula: market_cap + other_claims + other_share_classes
decimals: 0
kind: balance
unit: money
