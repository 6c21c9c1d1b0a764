key: market_cap
position: 202
name:
  sv: Börsvärde
  en: Market capitalisation
definition:
  sv: Börskursen gånger antalet utestående stamaktier, utan D-aktier och preferensaktier.
  en: The share price times the ordinary shares outstanding, without class D and preference shares.
stands_in: valuation
formula: share_price * shares_outstanding
decimals: 0
kind: balance
unit: money
when_missing:
  shares_outstanding: no_share_count
