description: One row per company and date with a share price, imported or printed. A price is set only against unflagged
  figures, which are converted at its day's rate if they are in another currency.
grain: [company_id, price_date]
tested: on_demand
columns:
  company:
    description: The company's name.
    tests: [not_null]
  period_end:
    description: The end of the period whose figures are used. For an imported price it is the latest that was public, if under
      fifteen months old, and for a printed one the report's own.
  price_date:
    description: The day of the price.
    tests: [not_null]
  share_price:
    description: The ordinary share's closing price, as it was imported or printed. `notes` says if it was already adjusted for a split.
    tests:
      - range:
          min: 0
  currency:
    description: The currency of the price, the market capitalisation and the enterprise value.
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
  enterprise_value:
    description: The market capitalisation, plus net debt, hybrids, minorities, and preference and class D shares.
  implied_yield_pct:
    description: Twelve months' net operating income over the enterprise value, in percent.
  price_to_earnings:
    description: The price over twelve months' earnings per share. Null for a loss.
  dividend_yield_pct:
    description: The dividend per share for the latest financial year over the price, in percent.
  notes:
    description: Why figures are missing, and what was adjusted, converted or assumed. Null if there is nothing to say.
  missing_because:
    description: For each measure that has no value, the reason.
  is_last_of_month:
    description: It is the company's last price of its month.
  is_first_of_period:
    description: It is the first price that met its period's figures.
  has_other_classes:
    description: The company has class D or preference shares, which are in the enterprise value and not in the market capitalisation.
  missing_codes:
    description: For each measure that has no value, the code of the reason.
  note_codes:
    description: The codes of what was adjusted, converted or assumed.
