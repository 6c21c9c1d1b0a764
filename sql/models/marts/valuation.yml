description: One row per company and date with a share price, imported or printed. A price is set only against unflagged
  figures in its own currency.
grain: [company_id, price_date]
tested: on_demand
columns:
  company:
    description: The company's name.
    tests: [not_null]
  period_end:
    description: The end of the period whose figures are used, the latest on or before the price's date.
  price_date:
    description: The day of the price.
    tests: [not_null]
  share_price:
    description: The closing price, as traded on that day.
    tests:
      - range:
          min: 0
  currency:
    description: The currency of the price and of the market capitalisation.
  market_cap:
    description: The price times the ordinary shares outstanding.
  nrv_discount_pct:
    description: How far the price lies below NRV per share, in percent. A premium is negative.
  price_to_ifpm:
    description: The price over twelve months' income from property management per share.
  price_to_capacity_ifpm:
    description: The same, by current earnings capacity.
  company_id:
    description: The company's stable key.
  split_adjusted_price:
    description: The price on today's number of shares.
  price_origin:
    description: imported, or printed in a report.
  derived_from:
    description: For each column that has a value, the figures that the price was set against.
